package io.windlife.engine.internal.surrogate;

import io.windlife.api.Samples;
import io.windlife.api.analysis.LoadModel;
import io.windlife.api.surrogate.Correction;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * A channel's load by a multi-fidelity surrogate. The scatter between seeds and the bootstrap are
 * those of the cheap runs; the error of the correction is told apart.
 */
record CorrectedLoadModel(RegimeSurrogates surrogates, Validation validation, LoadModel cheap)
    implements LoadModel, Correction {
  @Override
  public List<String> variables() {
    return surrogates.variables();
  }

  @Override
  public double[] del(Samples conditions) {
    return surrogates.loads(conditions);
  }

  @Override
  public List<BitSet> outside(Samples conditions) {
    return cheap.outside(conditions);
  }

  @Override
  public double nrmse() {
    return validation.nrmse();
  }

  @Override
  public double leaveOneOutError() {
    return cheap.leaveOneOutError();
  }

  @Override
  public Optional<double[]> seedScatter(Samples conditions) {
    return cheap.seedScatter(conditions);
  }

  @Override
  public Optional<Samples> inDomain(double[][] shares) {
    return cheap.inDomain(shares);
  }

  @Override
  public List<Resample> resamples() {
    return cheap.resamples().stream()
        .map(
            resample ->
                new Resample(
                    conditions -> {
                      double[] loads = del(conditions);
                      double[] whole = cheap.del(conditions);
                      double[] part = resample.del().apply(conditions);
                      Arrays.setAll(
                          loads, i -> whole[i] > 0 ? loads[i] * part[i] / whole[i] : loads[i]);
                      return loads;
                    },
                    resample.scale()))
        .toList();
  }

  @Override
  public Optional<Correction> correction() {
    return Optional.of(this);
  }

  @Override
  public double[] uncorrected(Samples conditions) {
    return cheap.del(conditions);
  }

  /** The errors of two regimes are independent. */
  @Override
  public double[][] covariance(Samples conditions) {
    Samples points = conditions.select(variables());
    double[][] all = new double[points.size()][points.size()];
    surrogates
        .byRegime()
        .forEach(
            (regime, surrogate) -> {
              int[] rows = regime.rowsOf(points);
              double[][] ofRegime =
                  rows.length == 0
                      ? new double[0][]
                      : surrogate.model().correction().orElseThrow().covariance(points.rows(rows));
              for (int i = 0; i < rows.length; i++) {
                for (int j = 0; j < rows.length; j++) {
                  all[rows[i]][rows[j]] = ofRegime[i][j];
                }
              }
            });
    return all;
  }

  @Override
  public double[] noise(Samples conditions) {
    return Regime.each(
        surrogates.byRegime(),
        conditions.select(variables()),
        (surrogate, points) -> surrogate.model().correction().orElseThrow().noise(points));
  }
}
