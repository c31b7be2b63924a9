package io.windlife.api.loads;

import io.windlife.api.Samples;
import java.util.Collection;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** The probability density from which the points of a set of runs were drawn. */
@ConsumerType
public interface DesignDensity {
  /** Those that have a density. Any other was held, or its distribution is not known. */
  List<String> variables();

  /**
   * The product, over some of the {@link #variables}, of each one's density given those before it.
   *
   * @param points with all the variables of the runs
   */
  double[] at(Samples points, Collection<String> chosen);

  /** Whether the design gave a variable one value at each wind speed. */
  default boolean holds(String variable) {
    return !variables().contains(variable);
  }
}
