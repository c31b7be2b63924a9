package io.windlife.numerics.probability;

import io.windlife.numerics.Stats;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** A two-parameter Weibull distribution fitted by maximum likelihood. */
public record WeibullFit(double scale, double shape) {
  private static final double LEAST_SHAPE = 0.02;
  private static final double GREATEST_SHAPE = 1000;

  /** Fits the values above zero; empty if there are none, or if they hardly vary. */
  public static Optional<WeibullFit> of(double[] values) {
    double[] logs = Arrays.stream(values).filter(v -> v > 0).map(Math::log).toArray();
    if (logs.length < 2) {
      return Optional.empty();
    }
    double top = Stats.max(logs);
    double meanLog = Stats.mean(logs);
    DoubleUnaryOperator score =
        shape -> {
          double sum = 0;
          double weighted = 0;
          for (double log : logs) {
            double power = Math.exp(shape * (log - top));
            sum += power;
            weighted += power * log;
          }
          return weighted / sum - meanLog - 1 / shape;
        };
    if (score.applyAsDouble(LEAST_SHAPE) >= 0 || score.applyAsDouble(GREATEST_SHAPE) <= 0) {
      return Optional.empty();
    }
    double shape =
        new BrentSolver(1e-11).solve(200, score::applyAsDouble, LEAST_SHAPE, GREATEST_SHAPE, 2);
    double meanPower =
        Arrays.stream(logs).map(log -> Math.exp(shape * (log - top))).average().orElseThrow();
    return Optional.of(new WeibullFit(Math.exp(top + Math.log(meanPower) / shape), shape));
  }

  public Marginal marginal() {
    return Marginals.weibull(scale, shape);
  }
}
