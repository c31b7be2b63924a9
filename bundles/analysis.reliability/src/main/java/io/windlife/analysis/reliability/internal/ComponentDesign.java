package io.windlife.analysis.reliability.internal;

import io.windlife.api.InputException;
import io.windlife.api.Wording;
import io.windlife.api.loads.Channel;
import io.windlife.limitstate.shared.AnnualIndex;
import io.windlife.numerics.Stats;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;

/**
 * A component whose strength is set so that it just meets the target under the design load, or has
 * a stated damage there.
 *
 * @param nominalDamage over the life at the design load, with every factor at 1 and log K at its
 *     mean
 * @param greatestPassingRatio 1, unless the damage is stated, or the sites carry an uncertainty
 *     that the design load did not
 */
record ComponentDesign(
    Channel channel,
    LimitState limitState,
    int life,
    double targetBeta,
    double nominalDamage,
    double greatestPassingRatio) {
  /** In years: how far ahead the life at the target is sought. */
  static final int HORIZON = 200;

  /**
   * At m = 10 the index is nearly flat, and may be lowest before the last year. A dip this small
   * does not show at two decimals.
   */
  static final double NOTABLE_DIP = 0.005;

  /** An index this close has reached the target, even if it then turns back up. */
  private static final double ON_TARGET = 1e-8;

  /**
   * The outcome at one site.
   *
   * @param annual the failure probability of each year of the life
   * @param cumulative up to the end of each year
   * @param lifeAtTarget in years: until the annual index first falls below the target, at most the
   *     horizon
   * @param equivalentLife in years: until the damage is that of the design's whole life, at most
   *     the horizon
   */
  record Outcome(
      double loadRatio,
      boolean meetsTarget,
      double[] annual,
      double[] cumulative,
      double lifeAtTarget,
      double equivalentLife) {
    /** For a year counted from 0. */
    double beta(int year) {
      return AnnualIndex.of(annual[year]);
    }

    double lowestBeta() {
      return AnnualIndex.of(Stats.max(annual));
    }
  }

  /** Sizes a channel's component to the design basis. */
  static ComponentDesign calibrate(
      DesignBasis basis, ChannelModel model, Uncertainties uncertainties) {
    Channel channel = model.channel();
    LimitState limitState = model.limitState(uncertainties);
    double passing = damageAtTarget(basis, limitState, channel);
    Double stated = basis.damages().get(channel.name());
    // Design loads are free of the surrogate's error (Slot eq. 8), but a design site is known only
    // through the surrogate.
    double damage =
        stated != null
            ? stated
            : basis.site(channel).isEmpty() && uncertainties.surrogateCov() > 0
                ? damageAtTarget(basis, model.limitState(uncertainties.withoutSurrogate()), channel)
                : passing;
    return new ComponentDesign(
        channel,
        limitState,
        basis.life(),
        basis.targetBeta(),
        damage,
        Math.pow(passing / damage, 1 / channel.wohlerExponent()));
  }

  Uncertainties uncertainties() {
    return limitState.uncertainties();
  }

  /** For a channel with an S-N curve: the DEL that does the {@link #nominalDamage}. */
  Optional<Double> loadByCurve() {
    double share = limitState.name().equals(LimitState.SLOT) ? uncertainties().ofDesignCurve() : 1;
    return channel.strength().map(strength -> strength.del(nominalDamage / share, life));
  }

  /** Whether a random factor on the load acts with the first slope of two, which is too little. */
  boolean understatesLoadFactors() {
    return channel.hasTwoSlopes()
        && (limitState.name().equals(LimitState.FORMULA)
            || uncertainties().loadCov() + uncertainties().scfCov() > 0);
  }

  /** The nominal one. */
  double damagePerYear(double loadRatio) {
    return nominalDamage / life * Math.min(1e100, Math.pow(loadRatio, channel.wohlerExponent()));
  }

  /** The index falls with the load on the safe branch, and no design beyond that branch passes. */
  boolean passes(double loadRatio) {
    return loadRatio <= greatestPassingRatio;
  }

  Outcome assess(double loadRatio) {
    double perYear = damagePerYear(loadRatio);
    double[] annual =
        IntStream.rangeClosed(1, life)
            .mapToDouble(year -> limitState.curve().annual(perYear, year))
            .toArray();
    double[] cumulative =
        IntStream.rangeClosed(1, life)
            .mapToDouble(year -> limitState.curve().cumulative(perYear * year))
            .toArray();
    return new Outcome(
        loadRatio,
        passes(loadRatio),
        annual,
        cumulative,
        lifeAtTarget(
            perYear,
            passes(loadRatio) && AnnualIndex.of(Stats.max(annual)) >= targetBeta - NOTABLE_DIP
                ? life
                : 1),
        Math.min(HORIZON, nominalDamage / perYear));
  }

  private double lifeAtTarget(double perYear, int firstYear) {
    UnivariateFunction margin =
        age -> AnnualIndex.of(limitState.curve().annual(perYear, age)) - targetBeta;
    if (margin.value(firstYear) < ON_TARGET) {
      return margin.value(firstYear) < -ON_TARGET ? 0 : firstYear;
    }
    for (int year = firstYear + 1; year <= HORIZON; year++) {
      double left = margin.value(year);
      if (left < ON_TARGET) {
        return left < 0 ? DamageCurve.root(margin, year - 1, year) : year;
      }
    }
    return HORIZON;
  }

  private static double damageAtTarget(DesignBasis basis, LimitState limitState, Channel channel) {
    return limitState
        .curve()
        .calibrate(basis.targetBeta(), basis.life())
        .orElseThrow(
            () ->
                new InputException(
                    basis.targetPlace(),
                    "no design of "
                        + channel.name()
                        + " has an annual index of "
                        + Wording.number(basis.targetBeta())
                        + " in year "
                        + basis.life()
                        + ", since weaker ones fail earlier",
                    "Raise the target; 3.3 is usual."));
  }
}
