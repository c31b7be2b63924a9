package io.windlife.numerics.probability;

import io.windlife.api.Wording;
import io.windlife.numerics.Stats;
import io.windlife.numerics.Vectors;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.GumbelDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;

/**
 * The families of distributions. {@code mean} and {@code sd} are those of the variable itself, and
 * an {@code sd} of 0 gives a constant. Parameters that give no distribution throw {@link
 * IllegalArgumentException} with a phrase that a user can read.
 */
public final class Marginals {
  private static final double LEAST_WEIBULL_SHAPE = 0.05;
  private static final double GREATEST_WEIBULL_SHAPE = 1e5;

  private Marginals() {}

  public static Marginal constant(double value) {
    return new Constant(finite("value", value));
  }

  public static Marginal normal(double mean, double sd) {
    return isConstant(mean, sd) ? constant(mean) : new Gaussian(mean, sd);
  }

  public static Marginal lognormal(double mean, double sd) {
    if (isConstant(mean, sd)) {
      return constant(mean);
    }
    double variance = Stats.logVariance(sd / positive("mean", mean));
    return new Lognormal(new Gaussian(Math.log(mean) - variance / 2, Math.sqrt(variance)));
  }

  /** From the mean and the sd of its natural logarithm. */
  public static Marginal lognormalByLog(double logMean, double logSd) {
    return isConstant(logMean, logSd)
        ? constant(Math.exp(logMean))
        : new Lognormal(new Gaussian(logMean, logSd));
  }

  public static Marginal weibull(double scale, double shape) {
    return new Continuous(
        WeibullDistribution.of(positive("shape", shape), positive("scale", scale)));
  }

  public static Marginal weibullByMoments(double mean, double sd) {
    if (isConstant(mean, sd)) {
      return constant(mean);
    }
    double target = Stats.logVariance(sd / positive("mean", mean));
    DoubleUnaryOperator excess =
        shape -> Gamma.logGamma(1 + 2 / shape) - 2 * Gamma.logGamma(1 + 1 / shape) - target;
    if (excess.applyAsDouble(GREATEST_WEIBULL_SHAPE) >= 0) {
      return constant(mean);
    }
    double shape =
        Math.exp(
            new BrentSolver(1e-14, 1e-12, 0)
                .solve(
                    200,
                    log -> excess.applyAsDouble(Math.exp(log)),
                    Math.log(LEAST_WEIBULL_SHAPE),
                    Math.log(GREATEST_WEIBULL_SHAPE)));
    return weibullByMean(mean, shape);
  }

  public static Marginal weibullByMean(double mean, double shape) {
    return weibull(positive("mean", mean) / Gamma.gamma(1 + 1 / positive("shape", shape)), shape);
  }

  /** The distribution of maxima. */
  public static Marginal gumbel(double mean, double sd) {
    double scale = sd * Math.sqrt(6) / Math.PI;
    return isConstant(mean, sd)
        ? constant(mean)
        : new Continuous(GumbelDistribution.of(mean - Gamma.GAMMA * scale, scale));
  }

  public static Marginal gamma(double mean, double sd) {
    return isConstant(mean, sd)
        ? constant(mean)
        : new Continuous(
            GammaDistribution.of(Math.pow(positive("mean", mean) / sd, 2), sd * sd / mean));
  }

  public static Marginal exponential(double mean) {
    return weibull(positive("mean", mean), 1);
  }

  /** It starts at the mean less the sd. */
  public static Marginal shiftedExponential(double mean, double sd) {
    return isConstant(mean, sd) ? constant(mean) : new Shifted(exponential(sd), mean - sd);
  }

  public static Marginal uniform(double min, double max) {
    positive("max - min", finite("max", max) - finite("min", min));
    return new Continuous(UniformContinuousDistribution.of(min, max));
  }

  /** Zero with the given probability, and otherwise the given positive variable. */
  public static Marginal withZeros(double share, Marginal positive) {
    return share == 0 ? positive : new WithZeros(share, positive);
  }

  /** The variable given that it lies below its value at a standard normal one. */
  public static Marginal truncatedAbove(Marginal whole, double normalLimit) {
    return whole instanceof Constant
        ? whole
        : TruncatedMarginal.ofRanks(whole, Double.NEGATIVE_INFINITY, normalLimit);
  }

  /** The variable given that it lies between two values, which may be infinite. */
  public static Marginal truncated(Marginal whole, double min, double max) {
    if (whole instanceof Constant constant && constant.value >= min && constant.value <= max) {
      return whole;
    }
    return TruncatedMarginal.ofValues(whole, min, max);
  }

  /** Whether the variable has only one value. */
  public static boolean isConstant(Marginal marginal) {
    return marginal instanceof Constant;
  }

  /** The same variable for large batches, whose z is then kept to 1e-10. */
  public static Marginal forBatches(Marginal marginal) {
    return marginal instanceof Constant
            || marginal instanceof Gaussian
            || marginal instanceof Lognormal
        ? marginal
        : new TabulatedMarginal(marginal, false);
  }

  /** The same for single values too, for a variable that is asked many thousand times. */
  public static Marginal tabulated(Marginal marginal) {
    return new TabulatedMarginal(marginal, true);
  }

  /** One variable with a probability, and otherwise another. */
  public static Marginal mixture(double share, Marginal first, Marginal second) {
    return new MixedMarginal(share, first, second);
  }

  private static boolean isConstant(double mean, double sd) {
    finite("mean", mean);
    if (finite("sd", sd) < 0) {
      throw new IllegalArgumentException(
          "sd is " + Wording.number(sd) + " and must not be negative");
    }
    return sd == 0;
  }

  private static double finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(name + " is " + value);
    }
    return value;
  }

  private static double positive(String name, double value) {
    if (finite(name, value) <= 0) {
      throw new IllegalArgumentException(
          name + " is " + Wording.number(value) + " and must be above 0");
    }
    return value;
  }

  private record Constant(double value) implements Marginal {
    @Override
    public double fromNormal(double z) {
      return value;
    }

    @Override
    public double toNormal(double x) {
      return 0;
    }

    @Override
    public double density(double x) {
      return 1;
    }
  }

  private record Gaussian(double mean, double sd) implements Marginal {
    @Override
    public double fromNormal(double z) {
      return mean + sd * z;
    }

    @Override
    public void fromNormal(double[] values, int count) {
      for (int i = 0; i < count; i++) {
        values[i] = mean + sd * values[i];
      }
    }

    @Override
    public double toNormal(double x) {
      return (x - mean) / sd;
    }

    @Override
    public double density(double x) {
      return Normal.density(toNormal(x)) / sd;
    }
  }

  private record Lognormal(Gaussian log) implements Marginal {
    @Override
    public double fromNormal(double z) {
      return Math.exp(log.fromNormal(z));
    }

    @Override
    public void fromNormal(double[] values, int count) {
      log.fromNormal(values, count);
      Vectors.exp(values, count);
    }

    @Override
    public double toNormal(double x) {
      return x > 0 ? log.toNormal(Math.log(x)) : Normal.quantile(0);
    }

    @Override
    public double density(double x) {
      return x > 0 ? log.density(Math.log(x)) / x : 0;
    }
  }

  /** Each half goes through its own tail, so that 1 - p is never formed. */
  private record Continuous(ContinuousDistribution distribution) implements Marginal {
    @Override
    public double fromNormal(double z) {
      return z <= 0
          ? distribution.inverseCumulativeProbability(Normal.cdf(z))
          : distribution.inverseSurvivalProbability(Normal.cdf(-z));
    }

    @Override
    public double toNormal(double x) {
      double below = distribution.cumulativeProbability(x);
      return below <= 0.5
          ? Normal.quantile(below)
          : -Normal.quantile(distribution.survivalProbability(x));
    }

    @Override
    public double density(double x) {
      return distribution.density(x);
    }
  }

  private record Shifted(Marginal unshifted, double shift) implements Marginal {
    @Override
    public double fromNormal(double z) {
      return shift + unshifted.fromNormal(z);
    }

    @Override
    public double toNormal(double x) {
      return unshifted.toNormal(x - shift);
    }

    @Override
    public double density(double x) {
      return unshifted.density(x - shift);
    }
  }

  private record WithZeros(double share, Marginal positive) implements Marginal {
    @Override
    public double fromNormal(double z) {
      double above = Normal.cdf(-z) / (1 - share);
      return above < 1 ? positive.fromNormal(-Normal.quantile(above)) : 0;
    }

    @Override
    public double toNormal(double x) {
      return x > 0
          ? -Normal.quantile((1 - share) * Normal.cdf(-positive.toNormal(x)))
          : Normal.quantile(share / 2);
    }

    @Override
    public double density(double x) {
      return x == 0 ? share : (1 - share) * positive.density(x);
    }
  }
}
