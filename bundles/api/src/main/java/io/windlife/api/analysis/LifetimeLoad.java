package io.windlife.api.analysis;

import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The lifetime damage-equivalent load (DEL) of one channel at one site, by one method. Loads are
 * ranges at 1 Hz, in the channel's unit. The table {@code lifetime_loads} shows these values.
 */
@ConsumerType
public interface LifetimeLoad {
  /** The name of the site. */
  String site();

  /** The name of the channel. */
  String channel();

  /** The name of the surrogate, or the type of the {@link LoadEstimator}. */
  String method();

  /** The best estimate of the DEL. */
  double del();

  /** The lower end of the 95 % interval of the DEL that endless runs would give. */
  double low();

  /** The upper end of that interval. */
  double high();

  /**
   * Bootstrap draws of the DEL, or none if there was no bootstrap. The array is shared, and must
   * not be written to.
   *
   * <p>A surrogate's draws are paired: at every site, the same position holds the DEL by the same
   * {@link LoadModel.Resample}, so the error that two sites share cancels in the ratio of their
   * draws. They hold only the error of the fit, whereas the interval also covers the integration
   * and any {@link LoadCorrection}. An estimator's draws come from resampling its points, and are
   * not paired.
   */
  default double[] draws() {
    return new double[0];
  }

  /** The share of the damaging time that lies beyond the conditions of the runs. */
  double timeOutside();

  /**
   * The share of the damage that arises beyond them. It is empty for an estimator, which does not
   * extrapolate.
   */
  OptionalDouble damageOutside();
}
