package io.windlife.api.analysis;

import io.windlife.api.Samples;
import io.windlife.api.surrogate.Correction;
import io.windlife.api.surrogate.SobolIndices;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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

  /** The mean squared error of points that are left out in turn, over the load's variance. */
  double leaveOneOutError();

  /**
   * The coefficient of variation of the DEL from seed to seed; empty if the runs do not show it.
   */
  default Optional<double[]> seedScatter(Samples conditions) {
    return Optional.empty();
  }

  /**
   * The DEL by a fit to a random part of the runs.
   *
   * @param scale its difference from the whole fit, times this, is a draw of the whole fit's error
   */
  record Resample(Function<Samples, double[]> del, double scale) {}

  /**
   * The bootstrap; empty if the user has turned it off. It is fitted when it is first asked for.
   */
  default List<Resample> resamples() {
    return List.of();
  }

  /** Of a multi-fidelity surrogate. Its error is not in the {@link #resamples}. */
  default Optional<Correction> correction() {
    return Optional.empty();
  }

  /** Over the domain of operation, if the method knows them exactly. */
  default Optional<SobolIndices> domainIndices() {
    return Optional.empty();
  }

  /**
   * The points of that domain at which the variables lie at these shares of the way between their
   * bounds, indexed by variable and then by point.
   */
  default Optional<Samples> inDomain(double[][] shares) {
    return Optional.empty();
  }
}
