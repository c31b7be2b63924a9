package io.windlife.api.analysis;

import io.windlife.api.Samples;
import io.windlife.api.loads.Statistic;
import java.util.BitSet;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** A {@link Statistic}, averaged over seeds, as a function of the conditions at damaging speeds. */
@ProviderType
public interface Response {
  double[] at(Samples conditions);

  /** For each variable of the runs, the points at which it lies beyond them. */
  List<BitSet> outside(Samples conditions);

  /** Empty if the source does not know it. */
  String unit();
}
