package io.windlife.regression.kriging;

import io.windlife.api.Samples;
import io.windlife.api.surrogate.ModelData;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.regression.chaos.ChaosBasis;
import io.windlife.regression.chaos.PceModel;
import io.windlife.regression.chaos.PceSettings;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The terms of a sparse expansion as the mean of the process (Dimitrov 4.2). */
record ChaosTrend(ChaosBasis basis) implements Trend {
  static final String DEGREES = "degrees";

  /** Each term needs so many points, or nothing is left from which to fit the process. */
  private static final int POINTS_PER_TERM = 3;

  static ChaosTrend of(Observations data, List<String> names, PceSettings settings) {
    ChaosBasis all =
        PceModel.fit(new TrainingSet(new Samples(names, data.x()), data.y()), settings).basis();
    return new ChaosTrend(
        all.only(
            IntStream.range(0, Math.min(all.size(), data.size() / POINTS_PER_TERM)).toArray()));
  }

  static ChaosTrend load(ModelData data, int dimension) {
    return new ChaosTrend(ChaosBasis.load(data, dimension));
  }

  @Override
  public int size() {
    return basis.size();
  }

  @Override
  public double[][] evaluate(double[][] points) {
    return basis.evaluate(Samples.unnamed(points));
  }

  @Override
  public Trend only(int[] positions) {
    return new ChaosTrend(basis.only(positions));
  }

  @Override
  public void save(Map<String, double[]> arrays) {
    basis.save(arrays);
  }
}
