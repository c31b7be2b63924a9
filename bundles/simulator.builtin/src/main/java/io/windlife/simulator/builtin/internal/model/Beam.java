package io.windlife.simulator.builtin.internal.model;

import io.windlife.simulator.builtin.internal.math.Curve;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;

/**
 * A cantilever that bends in two directions. Its curves run over the share of its length.
 *
 * @param elements how many equal pieces it is cut into, each with the properties of its middle
 * @param mass in kg/m
 */
public record Beam(double length, int elements, Curve mass, Bending first, Bending second) {
  /** The stiffness in N·m2, and the modes that are free. */
  public record Bending(Curve stiffness, List<Mode> modes) {}

  /**
   * An assumed shape.
   *
   * @param shape over the share of the length
   * @param damping the share of critical damping, of the beam alone and at rest
   * @param tuner a factor on the stiffness
   */
  public record Mode(PolynomialFunction shape, double damping, double tuner) {}

  /** The middle of each element, as a share of the length. */
  public double[] middles() {
    return IntStream.range(0, elements).mapToDouble(i -> (i + 0.5) / elements).toArray();
  }

  /** Over the length, of a function of the share of it. */
  public double integral(DoubleUnaryOperator integrand) {
    return Arrays.stream(middles()).map(integrand).sum() * length / elements;
  }

  /** The modal mass between two shapes. */
  public double mass(PolynomialFunction a, PolynomialFunction b) {
    return integral(s -> mass.at(s) * a.value(s) * b.value(s));
  }

  /** The modal stiffness between two modes of one direction. */
  public double stiffness(Bending bending, Mode a, Mode b) {
    PolynomialFunction curvatureA = curvature(a);
    PolynomialFunction curvatureB = curvature(b);
    return Math.sqrt(a.tuner * b.tuner)
        * integral(s -> bending.stiffness.at(s) * curvatureA.value(s) * curvatureB.value(s));
  }

  /** The modal damping of the second mode's motion on the first, in proportion to the stiffness. */
  public double damping(Bending bending, Mode a, Mode b) {
    return 2
        * b.damping
        * stiffness(bending, a, b)
        / Math.sqrt(stiffness(bending, b, b) / mass(b.shape, b.shape));
  }

  /** In 1/m2 for a unit of the shape, over the share of the length. */
  public PolynomialFunction curvature(Mode mode) {
    return scaled(mode.shape.polynomialDerivative().polynomialDerivative(), 1 / (length * length));
  }

  /** The sum of shapes, each times its amount. */
  public static PolynomialFunction combine(List<Mode> modes, double[] amounts) {
    return IntStream.range(0, amounts.length)
        .mapToObj(k -> scaled(modes.get(k).shape, amounts[k]))
        .reduce(PolynomialFunction::add)
        .orElseThrow();
  }

  private static PolynomialFunction scaled(PolynomialFunction polynomial, double factor) {
    return polynomial.multiply(new PolynomialFunction(new double[] {factor}));
  }
}
