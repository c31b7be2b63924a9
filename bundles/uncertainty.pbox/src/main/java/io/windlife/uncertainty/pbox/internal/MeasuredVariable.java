package io.windlife.uncertainty.pbox.internal;

import io.windlife.api.Variables;
import io.windlife.api.climate.Measurements;
import io.windlife.api.option.Range;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Stats;
import io.windlife.numerics.Vectors;
import io.windlife.numerics.fitting.BinnedFit;
import io.windlife.numerics.fitting.Fit;
import io.windlife.numerics.probability.Normal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A measured variable, with the band of each model in each of its bins. */
final class MeasuredVariable {
  /** Hübler's section 2.3. Another variable's cap is this many of its standard deviations. */
  private static final Map<String, Double> CAPS =
      Map.of(Variables.WIND_SPEED, 5.0, Variables.WAVE_HEIGHT, 2.0, Variables.WAVE_PERIOD, 3.0);

  private static final double CAP_IN_SDS = 1.5;

  final BinnedFit fit;

  /** For each bin, the number of independent records that would say as much as its own. */
  final double[] effective;

  private final List<Map<UncertaintyModel, Band>> bands;

  MeasuredVariable(Measurements measurements, PboxSettings settings) {
    fit = BinnedFit.of(measurements, settings.place());
    effective =
        fit.bins().stream()
            .mapToDouble(bin -> effectiveSize(bin, measurements.values().length))
            .toArray();
    double cap =
        settings
            .caps()
            .getOrDefault(
                name(), CAPS.getOrDefault(name(), CAP_IN_SDS * Stats.sd(measurements.values())));
    bands =
        Parallel.map(
            effective.length,
            bin ->
                bands(
                    fit.bins().get(bin),
                    settings.effectiveSize() ? effective[bin] : fit.bins().get(bin).values().length,
                    cap,
                    settings));
  }

  String name() {
    return fit.measurements().variable();
  }

  Band band(UncertaintyModel model, int bin) {
    return Objects.requireNonNull(bands.get(bin).get(model));
  }

  private Map<UncertaintyModel, Band> bands(
      BinnedFit.Bin bin, double records, double cap, PboxSettings settings) {
    double[] sorted = Arrays.stream(bin.values()).sorted().toArray();
    Range possible = fit.measurements().possible();
    double significance = settings.significance();
    Fit best = bin.fits().get(0);
    double errors = -Normal.quantile(significance / 2) * Math.sqrt(sorted.length / records);
    Map<UncertaintyModel, Band> byModel = new EnumMap<>(UncertaintyModel.class);
    byModel.put(UncertaintyModel.EMP, new Band.Empirical(sorted, 0, 0, possible));
    byModel.put(UncertaintyModel.THEO, Band.Envelope.of(List.of(best.marginal())));
    byModel.put(
        UncertaintyModel.EMP_INT,
        new Band.Empirical(sorted, Band.Empirical.distance(records, significance), cap, possible));
    byModel.put(
        UncertaintyModel.PARAM_INT,
        Band.Envelope.of(
            Stream.concat(Stream.of(best.marginal()), best.corners(errors).stream()).toList()));
    byModel.put(
        UncertaintyModel.DISTR_INT,
        Band.Envelope.of(
            bin.fits().stream().limit(settings.distributions()).map(Fit::marginal).toList()));
    return byModel;
  }

  /**
   * By batch means of the ranks within the bin: their sums over stretches of time scatter more than
   * those of independent records would, by the factor that the count must be divided by.
   */
  private static double effectiveSize(BinnedFit.Bin bin, int allRecords) {
    int count = bin.values().length;
    int length = (int) (2 * Math.sqrt(allRecords));
    double[] sorted = Arrays.stream(bin.values()).sorted().toArray();
    // Equal values share a rank.
    double[] ranks =
        Arrays.stream(bin.values()).map(value -> Arrays.binarySearch(sorted, value)).toArray();
    double mean = Stats.mean(ranks);
    double[] sums = new double[allRecords / length + 1];
    IntStream.range(0, count).forEach(i -> sums[bin.rows()[i] / length] += ranks[i] - mean);
    return Math.max(
        1, count / Math.max(1, Vectors.dot(sums, sums) / (count * Math.pow(Stats.sd(ranks), 2))));
  }
}
