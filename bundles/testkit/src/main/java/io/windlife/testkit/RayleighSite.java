package io.windlife.testkit;

import io.windlife.api.Variables;
import io.windlife.api.analysis.LoadModel;
import io.windlife.api.climate.Climate;
import io.windlife.api.climate.Site;
import io.windlife.numerics.probability.ChainClimate;
import io.windlife.numerics.probability.Marginals;
import java.util.List;
import org.apache.commons.math3.special.Gamma;

/**
 * A site with closed forms: any direction, a Rayleigh speed, and a lognormal turbulence whose mean
 * is a share of the speed.
 */
public record RayleighSite(double scale, double intensity, double cov) {
  /** A DEL of 1000 x the turbulence. */
  public static final LoadModel LOAD =
      new GivenStudy.ExactLoad((speed, turbulence) -> 1000 * turbulence, Double.POSITIVE_INFINITY);

  public Site site() {
    Climate climate =
        new ChainClimate(
            List.of(
                ChainClimate.Link.independent(Variables.WIND_DIRECTION, Marginals.uniform(0, 360)),
                ChainClimate.Link.independent(Variables.WIND_SPEED, Marginals.weibull(scale, 2)),
                new ChainClimate.Link(
                    Variables.TURBULENCE,
                    x -> Marginals.lognormal(intensity * x[1], cov * intensity * x[1]))));
    return new Site(toString(), climate, climate);
  }

  /** The mean of {@link #LOAD}^m over a range of speeds, which is an incomplete gamma function. */
  public double damage(double m, double from, double to) {
    double a = 1 + m / 2;
    double speeds =
        Math.pow(scale, m)
            * Gamma.gamma(a)
            * (Gamma.regularizedGammaP(a, Math.pow(to / scale, 2))
                - Gamma.regularizedGammaP(a, Math.pow(from / scale, 2)));
    return Math.pow(1000 * intensity, m) * speeds * Math.pow(1 + cov * cov, m * (m - 1) / 2);
  }

  /** From 4 to 25 m/s, where the logarithm of the load has this sd from seed to seed. */
  public double lifetimeDel(double m, double scatter) {
    return Math.pow(damage(m, 4, 25), 1 / m) * Math.exp(0.5 * m * scatter * scatter);
  }
}
