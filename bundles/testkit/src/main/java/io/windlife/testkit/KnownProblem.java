package io.windlife.testkit;

import io.windlife.api.Place;
import io.windlife.limitstate.problem.FormulaProblem;
import io.windlife.limitstate.problem.JointDistribution;
import io.windlife.limitstate.problem.RandomVariable;
import io.windlife.numerics.formula.Formula;
import io.windlife.numerics.probability.Normal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A limit state whose probability of failure is known. */
public record KnownProblem(String name, List<RandomVariable> variables, String formula, double pf) {
  /**
   * Problems of the otbenchmark collection. Each probability is derived beside it, with phi and Phi
   * for the standard normal density and distribution. The integrals are by SciPy's quadrature.
   */
  public static final List<KnownProblem> PUBLISHED =
      List.of(
          // r - s is normal with mean 2 and variance 2, so pf = Phi(-sqrt(2)).
          new KnownProblem(
              "r-s",
              List.of(moments("r", "normal", 4, 1), moments("s", "normal", 2, 1)),
              "r - s",
              7.86496e-2),
          // With v = (x1 - x2) / sqrt(2), pf is the integral of phi(v) Phi(-2.5 - 0.2 v^2).
          standard("parabola", 2, "2.5 - (x1 + x2)/sqrt(2) + 0.1*(x1 - x2)^2", 4.2073e-3),
          // With the same v, pf is 2 Phi(-3.5) plus the integral of 2 phi(v) Phi(-3 - 0.2 v^2) from
          // -3.5 to 3.5.
          standard(
              "four-branch",
              2,
              "min(3 + 0.1*(x1 - x2)^2 - (x1 + x2)/sqrt(2), 3 + 0.1*(x1 - x2)^2 + (x1 + x2)/sqrt(2), x1 - x2 + 7/sqrt(2), x2 - x1 + 7/sqrt(2))",
              2.2228e-3),
          // There is no closed form. A numerical convolution of the six densities gives 7.90e-4,
          // within 0.2 % of this value.
          new KnownProblem(
              "frame",
              IntStream.rangeClosed(1, 6)
                  .mapToObj(
                      j ->
                          moments(
                              "x" + j,
                              "lognormal",
                              j < 5 ? 120 : j == 5 ? 50 : 40,
                              j < 5 ? 12 : j == 5 ? 10 : 8))
                  .toList(),
              "x1 + 2*x2 + 2*x3 + x4 - 5*x5 - 5*x6",
              7.91e-4),
          // pf is the integral, over the density of x1, of P(x2 < 146.14 / x1).
          new KnownProblem(
              "product",
              List.of(
                  moments("x1", "normal", 78064, 11710), moments("x2", "normal", 0.0104, 0.00156)),
              "x1*x2 - 146.14",
              1.4533e-7),
          // The sum is a gamma variable of shape 20, and pf is its distribution at 8.951.
          new KnownProblem(
              "exponentials",
              each(20, "exponential", Map.of("mean", 1.0)),
              sum(1, 20, "x#") + " - 8.951",
              9.906e-4),
          // x1 x2 has the density K0(|z|) / pi, and pf is its integral from 3 upwards.
          standard("saddle", 2, "3 - x1*x2", 9.8193e-3),
          // The sum is normal with variance 10, so pf = Phi(-5).
          standard("sum", 10, "5*sqrt(10) - " + sum(1, 10, "x#"), 2.8665e-7));

  /**
   * Made to be hard. A probability that is no closed form here is from SciPy 1.10: its chi-squared,
   * noncentral chi-squared or gamma distribution, or its quadrature over one variable.
   */
  public static final List<KnownProblem> HARD =
      List.of(
          // The slope at the origin leads to the mode that matters least.
          standard("decoy", 2, "min(6 - x1, 1000*(4.8 + x2))", either(tail(6), tail(4.8))),
          standard(
              "hidden-decoy",
              2,
              "exp(min(6 - x1, 1000*(4.8 + x2), 7)) - 1",
              either(tail(6), tail(4.8))),
          standard("plateau", 3, "exp(min(0, 5 - x1 + 0*x2*x3)) - exp(-0.1)", tail(5.1)),
          standard("four-lobes", 2, "12.5 - abs(x1*x2)", 8.035086e-7),
          standard(
              "forty-faces",
              20,
              "30.25 - exp(log(max(" + terms(1, 20, "x#^2", ", ") + ")))",
              -Math.expm1(20 * Math.log1p(-2 * tail(5.5)))),
          standard("corner", 3, "max(2.6 - x1, 2.6 - x2, 2.6 - x3)", Math.pow(tail(2.6), 3)),
          standard("kink", 2, "4.5 - x1 + 3*sqrt(x2^2)", 1.838704e-7),
          standard("wedge", 2, "max(x1^2 - 8*x2 + 16, x2 - 16*x1 + 32)", 4.148566e-5),
          standard("needle", 2, "4 - x1 + 20*x2^2", 2.385342e-6),
          standard("concave", 2, "8 - x1 - 0.4*(x2 - 0.1)^2", 2.004825e-5),
          standard("waves", 2, "5.5 - x1 + sin(5*x2)", 6.331890e-7),
          standard("island", 2, "(x1 - 3)^2 + (x2 - 4)^2 - 0.04", 8.337649e-8),
          standard(
              "speck-and-coast",
              2,
              "((x1 + 3)^2 + (x2 - 2)^2 - 0.0001)*(5.2 - x1)",
              7.518230e-8 + tail(5.2)),
          standard(
              "slab",
              5,
              "(" + sum(1, 5, "x#") + "/sqrt(5) - 4)^2 - 1e-6",
              Normal.between(3.999, 4.001)),
          standard(
              "ring",
              2,
              "(x1^2 + x2^2 - 25)*(x1^2 + x2^2 - 5.01^2)",
              Math.exp(-12.5) - Math.exp(-5.01 * 5.01 / 2)),
          standard("circle", 2, "32 - x1^2 - x2^2", Math.exp(-16)),
          standard("sphere-10", 10, "52 - " + sum(1, 10, "x#^2"), 1.141115e-7),
          standard("sphere-50", 50, "120 - " + sum(1, 50, "x#^2"), 1.095881e-7),
          standard("core", 10, sum(1, 10, "x#^2") + " - 0.3", 5.585808e-7),
          standard("dome-30", 30, "3 - x1 + 0.1*" + sum(2, 30, "x#^2"), 2.455533e-7),
          // The origin fails, and yet failure is rare.
          standard("bowl-100", 100, "0.1*" + sum(2, 100, "x#^2") + " - 4.5 - x1", 3.769436e-4),
          standard("plane-200", 200, "5.2*sqrt(200) - " + sum(1, 200, "x#"), tail(5.2)),
          standard("far-plane", 2, "8*sqrt(2) - x1 - x2", tail(8)),
          new KnownProblem(
              "far-gamma",
              each(2, "gamma", Map.of("mean", 2.0, "sd", Math.sqrt(2))),
              "45 - x1 - x2",
              4.650448e-16),
          new KnownProblem(
              "uniform-corner",
              each(3, "uniform", Map.of("min", 0.0, "max", 1.0)),
              "2.99 - x1 - x2 - x3",
              1e-6 / 6));

  /** The one of that name. */
  public static KnownProblem named(String name) {
    return Stream.concat(PUBLISHED.stream(), HARD.stream())
        .filter(known -> known.name.equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Of standard normal variables x1, x2 and so on. */
  public static KnownProblem standard(String name, int dimension, String formula, double pf) {
    return new KnownProblem(
        name, each(dimension, "normal", Map.of("mean", 0.0, "sd", 1.0)), formula, pf);
  }

  /** A formula of such variables. */
  public static FormulaProblem standard(int dimension, String formula) {
    return standard(formula, dimension, formula, Double.NaN).problem();
  }

  public static RandomVariable moments(String name, String type, double mean, double sd) {
    return RandomVariable.of(name, type, Map.of("mean", mean, "sd", sd));
  }

  public FormulaProblem problem() {
    JointDistribution joint = JointDistribution.independent(variables);
    return new FormulaProblem(joint, Formula.parse(formula, joint.names(), Place.of(name)));
  }

  @Override
  public String toString() {
    return name;
  }

  private static List<RandomVariable> each(int count, String type, Map<String, Double> parameters) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(j -> RandomVariable.of("x" + j, type, parameters))
        .toList();
  }

  private static String sum(int first, int last, String pattern) {
    return "(" + terms(first, last, pattern, " + ") + ")";
  }

  private static String terms(int first, int last, String pattern, String between) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(j -> pattern.replace("#", Integer.toString(j)))
        .collect(Collectors.joining(between));
  }

  private static double tail(double z) {
    return Normal.cdf(-z);
  }

  private static double either(double a, double b) {
    return a + b - a * b;
  }
}
