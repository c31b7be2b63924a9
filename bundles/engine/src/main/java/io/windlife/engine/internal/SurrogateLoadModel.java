package io.windlife.engine.internal;

import io.windlife.api.Samples;
import io.windlife.api.analysis.LoadModel;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A channel's load from one surrogate per regime. A prediction below zero counts as zero. */
record SurrogateLoadModel(List<String> variables, Map<Regime, Training.Outcome> byRegime)
    implements LoadModel {
  @Override
  public double[] del(Samples conditions) {
    Samples points = conditions.select(variables);
    double[] del = new double[points.size()];
    byRegime.forEach(
        (regime, outcome) -> {
          int[] rows = regime.rowsOf(points);
          double[] predicted = outcome.surrogate().predict(points.rows(rows));
          for (int i = 0; i < rows.length; i++) {
            del[rows[i]] = Math.max(0, predicted[i]);
          }
        });
    return del;
  }

  @Override
  public List<BitSet> outside(Samples conditions) {
    Samples points = conditions.select(variables);
    List<BitSet> outside = Stream.generate(BitSet::new).limit(variables.size()).toList();
    byRegime.forEach(
        (regime, outcome) -> {
          int[] rows = regime.rowsOf(points);
          List<BitSet> own = outcome.surrogate().domain().outside(points.rows(rows));
          for (int j = 0; j < own.size(); j++) {
            own.get(j).stream().map(i -> rows[i]).forEach(outside.get(j)::set);
          }
        });
    return outside;
  }

  /** That of operation. */
  @Override
  public double nrmse() {
    return byRegime.values().iterator().next().validation().nrmse();
  }
}
