package io.windlife.analysis.process.internal;

import io.windlife.api.Samples;
import io.windlife.api.Variables;
import io.windlife.api.climate.Site;
import io.windlife.api.climate.Turbine;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Vectors;
import io.windlife.numerics.design.Domain;
import io.windlife.numerics.probability.NormalStream;
import io.windlife.numerics.probability.WithinSpeeds;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * The bracket of Wilkie's eq. 4, by plain Monte Carlo as in the paper, which keeps it an
 * independent check of the lifetime loads. The process knows only operation, so any idling comes
 * from the surrogate.
 *
 * @param error the standard error of the sampling
 * @param bySurrogate on the same samples
 * @param belowZero the share of the operating time in which the process gives a negative damage
 * @param outside the share of it that lies beyond the training points
 */
record MonteCarloDamage(
    double damage, double error, double bySurrogate, double belowZero, double outside) {
  private static final int BLOCK = 16_384;

  private record Sums(
      double damage,
      double squares,
      double bySurrogate,
      long operating,
      long belowZero,
      long outside) {}

  /** The function gives the damage by the study's surrogate. */
  static MonteCarloDamage of(
      Site site,
      Turbine turbine,
      ProcessVariant.Fitted process,
      Samples training,
      Function<Samples, double[]> surrogate,
      int samples,
      long seed) {
    WithinSpeeds climate = new WithinSpeeds(site.climate(), turbine.damaging());
    if (climate.share() == 0) {
      return new MonteCarloDamage(0, 0, 0, 0, 0);
    }
    Domain domain = Domain.of(training);
    List<NormalStream> streams = new NormalStream(seed).split((samples + BLOCK - 1) / BLOCK);
    List<Sums> blocks =
        Parallel.map(
            streams.size(),
            b -> {
              double[][] normal = new double[climate.variables().size()][];
              Arrays.setAll(normal, j -> streams.get(b).next(Math.min(BLOCK, samples - b * BLOCK)));
              Samples conditions = climate.fromNormal(normal);
              double[] damage = surrogate.apply(conditions);
              double bySurrogate = Arrays.stream(damage).sum();
              int[] rows =
                  turbine
                      .operating()
                      .orElseThrow()
                      .indicesIn(conditions.column(Variables.WIND_SPEED));
              Samples operating = conditions.select(training.names()).rows(rows);
              double[] predicted = process.predict(operating);
              for (int i = 0; i < rows.length; i++) {
                damage[rows[i]] = predicted[i];
              }
              return new Sums(
                  Arrays.stream(damage).sum(),
                  Vectors.dot(damage, damage),
                  bySurrogate,
                  rows.length,
                  Arrays.stream(predicted).filter(value -> value < 0).count(),
                  Domain.inAny(domain.outside(operating)).cardinality());
            });
    ToDoubleFunction<ToDoubleFunction<Sums>> mean =
        part -> blocks.stream().mapToDouble(part).sum() / samples;
    double damage = mean.applyAsDouble(Sums::damage);
    double operating = Math.max(Double.MIN_NORMAL, mean.applyAsDouble(Sums::operating));
    return new MonteCarloDamage(
        climate.share() * damage,
        climate.share()
            * Math.sqrt(Math.max(0, mean.applyAsDouble(Sums::squares) - damage * damage) / samples),
        climate.share() * mean.applyAsDouble(Sums::bySurrogate),
        mean.applyAsDouble(Sums::belowZero) / operating,
        mean.applyAsDouble(Sums::outside) / operating);
  }
}
