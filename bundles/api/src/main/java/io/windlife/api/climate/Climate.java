package io.windlife.api.climate;

import io.windlife.api.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The joint distribution of the conditions at a site, as a chain: each variable is conditional on
 * those before it. Immutable and safe for many threads.
 *
 * <p>The Rosenblatt transform leads to independent standard normal variables, because uniform ones
 * lose the upper tail, where fatigue damage lies. Every method also accepts just the leading
 * variables of the chain, and then speaks of their marginal distribution.
 */
@ConsumerType
public interface Climate {
  /**
   * The order of conditioning: {@code wind_direction} if there is one, {@code wind_speed}, the
   * rest.
   */
  List<String> variables();

  /** The conditions for standard normal values, indexed by variable and then by point. */
  Samples fromNormal(double[][] normal);

  /** The inverse of {@link #fromNormal}. A variable that the earlier ones determine gives 0. */
  double[][] toNormal(Samples conditions);

  /** The joint density. A variable that the earlier ones determine is left out of it. */
  double[] density(Samples conditions);

  /** Independent random conditions. */
  default Samples sample(int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] normal = new double[variables().size()][count];
    for (double[] column : normal) {
      Arrays.setAll(column, i -> random.nextGaussian());
    }
    return fromNormal(normal);
  }
}
