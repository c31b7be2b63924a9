package io.windlife.engine.internal.surrogate;

import io.windlife.api.Samples;
import io.windlife.api.analysis.LoadModel;
import io.windlife.api.surrogate.SobolIndices;
import io.windlife.regression.SeedMeans;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A channel's load, with what is known of its errors. */
final class SurrogateLoadModel implements LoadModel {
  private final RegimeSurrogates surrogates;
  private final Validation validation;
  private final Map<Regime, SeedMeans> seeds;
  private final Supplier<List<Resample>> bootstrap;
  private @Nullable List<Resample> resamples;

  /** The validation is that of operation. The bootstrap is asked for once, when it is needed. */
  SurrogateLoadModel(
      RegimeSurrogates surrogates,
      Validation validation,
      Map<Regime, SeedMeans> seeds,
      Supplier<List<Resample>> bootstrap) {
    this.surrogates = surrogates;
    this.validation = validation;
    this.seeds = seeds;
    this.bootstrap = bootstrap;
  }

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
    return surrogates.outside(conditions);
  }

  @Override
  public double nrmse() {
    return validation.nrmse();
  }

  @Override
  public double leaveOneOutError() {
    return validation.leaveOneOut().orElse(1 - validation.explained());
  }

  @Override
  public Optional<double[]> seedScatter(Samples conditions) {
    return seeds
        .values()
        .iterator()
        .next()
        .scatter()
        .map(
            unused ->
                Regime.each(
                    seeds,
                    conditions.select(variables()),
                    (surrogate, points) ->
                        surrogate
                            .scatter()
                            .map(scatter -> scatter.at(points))
                            .orElse(new double[points.size()])));
  }

  @Override
  public synchronized List<Resample> resamples() {
    if (resamples == null) {
      resamples = bootstrap.get();
    }
    return resamples;
  }

  @Override
  public Optional<SobolIndices> domainIndices() {
    return surrogates.operating().model().sobolIndices();
  }

  @Override
  public Optional<Samples> inDomain(double[][] shares) {
    return Optional.of(
        new Samples(variables(), surrogates.operating().domain().fromShares(shares)));
  }
}
