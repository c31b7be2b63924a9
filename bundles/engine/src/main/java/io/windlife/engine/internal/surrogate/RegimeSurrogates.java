package io.windlife.engine.internal.surrogate;

import io.windlife.api.Samples;
import io.windlife.api.analysis.Response;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * An output as a function of the conditions, from one surrogate per regime. Operation comes first.
 */
record RegimeSurrogates(List<String> variables, Map<Regime, Surrogate> byRegime, String unit)
    implements Response {
  @Override
  public double[] at(Samples conditions) {
    return Regime.each(byRegime, conditions.select(variables), Surrogate::predict);
  }

  @Override
  public List<BitSet> outside(Samples conditions) {
    Samples points = conditions.select(variables);
    List<BitSet> outside = Stream.generate(BitSet::new).limit(variables.size()).toList();
    byRegime.forEach(
        (regime, surrogate) -> {
          int[] rows = regime.rowsOf(points);
          List<BitSet> inRegime = surrogate.domain().outside(points.rows(rows));
          for (int j = 0; j < inRegime.size(); j++) {
            inRegime.get(j).stream().map(i -> rows[i]).forEach(outside.get(j)::set);
          }
        });
    return outside;
  }

  Surrogate operating() {
    return byRegime.values().iterator().next();
  }

  /** As DELs, for which a prediction below zero counts as zero. */
  double[] loads(Samples conditions) {
    double[] loads = at(conditions);
    Arrays.setAll(loads, i -> Math.max(0, loads[i]));
    return loads;
  }
}
