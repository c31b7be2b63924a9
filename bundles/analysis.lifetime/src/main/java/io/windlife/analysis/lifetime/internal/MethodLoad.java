package io.windlife.analysis.lifetime.internal;

import io.windlife.api.analysis.LifetimeLoad;
import io.windlife.api.loads.Channel;
import java.util.OptionalDouble;

/**
 * The lifetime load by a surrogate or by an estimator, as it is published.
 *
 * @param definition the channel, with its exponent, unit and strength
 * @param timeShare the share of all time that does damage
 * @param samples the points of a surrogate's integral, or the runs of an estimator
 * @param effectiveSamples for an estimator, the number of points of equal weight that would be as
 *     good
 */
record MethodLoad(
    String site,
    Channel definition,
    String method,
    double del,
    Interval interval,
    double[] draws,
    double timeOutside,
    OptionalDouble damageOutside,
    double timeShare,
    int samples,
    OptionalDouble effectiveSamples)
    implements LifetimeLoad {

  static MethodLoad of(SurrogateLoad load) {
    return new MethodLoad(
        load.site().name(),
        load.channel(),
        load.surrogate(),
        load.estimate().del(),
        load.intervals().truth(),
        load.intervals().draws(),
        load.outside().any(),
        OptionalDouble.of(load.damageOutside()),
        load.timeShare(),
        load.estimate().points(),
        OptionalDouble.empty());
  }

  /** The share is that of the site's damaging time which the study's own runs do not reach. */
  static MethodLoad of(RunEstimate estimate, double timeOutside) {
    return new MethodLoad(
        estimate.site().name(),
        estimate.channel(),
        estimate.estimator(),
        estimate.del(),
        estimate.bootstrap(),
        estimate.draws(),
        estimate.runs().atTheSite() ? 0 : timeOutside,
        OptionalDouble.empty(),
        estimate.timeShare(),
        estimate.runs().weights().length,
        OptionalDouble.of(estimate.effectiveRuns()));
  }

  @Override
  public String channel() {
    return definition.name();
  }

  @Override
  public double low() {
    return interval.low();
  }

  @Override
  public double high() {
    return interval.high();
  }
}
