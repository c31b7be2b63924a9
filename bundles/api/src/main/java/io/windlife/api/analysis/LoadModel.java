package io.windlife.api.analysis;

import io.windlife.api.Samples;
import java.util.BitSet;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A channel's 10-minute DEL as a function of the conditions, at every wind speed that does damage.
 * Conditions are matched by name, and every site of the study has those that are needed.
 */
@ConsumerType
public interface LoadModel {
  /** Above this share of the damaging time spent {@link #outside}, a load deserves doubt. */
  double NOTABLE_TIME_OUTSIDE = 0.01;

  /** The same, for the share of the damage that arises there. */
  double NOTABLE_DAMAGE_OUTSIDE = 0.1;

  /** The conditions on which the load depends. */
  List<String> variables();

  /** Load ranges at 1 Hz: finite and not negative. */
  double[] del(Samples conditions);

  /** For each of the {@link #variables}, the points at which it lies beyond the training data. */
  List<BitSet> outside(Samples conditions);

  /** The error on points that the fit did not see, over the mean load. */
  double nrmse();
}
