package io.windlife.climate.mast.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.numerics.Stats;
import io.windlife.numerics.probability.Marginal;
import io.windlife.numerics.probability.Marginals;
import io.windlife.numerics.probability.WeibullFit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;

/**
 * The distributions of one sector, or of all directions together.
 *
 * @param calmShare the share of its records at a speed of zero, which the Weibull fit leaves out
 * @param bins all that hold a record, accepted or not
 * @param ownWeibull false if the Weibull fit is that of all directions
 * @param ownExtrapolation false if eq. 1 to 3 are those of all directions
 */
record SectorFit(
    int records,
    double calmShare,
    WeibullFit weibull,
    SortedMap<Integer, Bin> bins,
    SparseBinModel extrapolation,
    boolean ownWeibull,
    boolean ownExtrapolation) {
  private static final int MOST_GROUPS = 10;

  /** If fewer than three bins are accepted, the lines go through groups of equal count instead. */
  static SectorFit overall(HubRecords records, Place levels) {
    int[] rows = records.all();
    WeibullFit weibull =
        WeibullFit.of(records.speed())
            .orElseThrow(
                () ->
                    new InputException(
                        levels,
                        "the wind speed hardly varies, so no Weibull distribution fits it",
                        "Check the speed column."));
    SortedMap<Integer, Bin> bins = Bin.split(records, rows);
    Optional<SparseBinModel> fitted = extrapolation(records, bins);
    SparseBinModel extrapolation = fitted.orElseGet(() -> SparseBinModel.through(groups(records)));
    if (records.hasShear() && extrapolation.shear().isEmpty()) {
      throw new InputException(
          levels,
          "too few records have wind at two levels for the shear to be fitted",
          "Check the speed columns, or keep one level and give shear_exponent.");
    }
    return new SectorFit(
        rows.length,
        calmShare(records.speed()),
        weibull,
        bins,
        extrapolation,
        true,
        fitted.isPresent());
  }

  /** What a sector has too few records for, it borrows from all directions. */
  static SectorFit of(HubRecords records, int[] rows, SectorFit overall) {
    double[] speeds = Stats.pick(records.speed(), rows);
    Optional<WeibullFit> weibull =
        Arrays.stream(speeds).filter(speed -> speed > 0).count() >= Bin.FEWEST_RECORDS
            ? WeibullFit.of(speeds)
            : Optional.empty();
    SortedMap<Integer, Bin> bins = Bin.split(records, rows);
    // Turbulence that falls with wind speed is a trait of a few low bins, and unsafe to extrapolate
    // to cut-out.
    Optional<SparseBinModel> fitted =
        extrapolation(records, bins).filter(lines -> lines.turbulenceMean().slope() >= 0);
    return new SectorFit(
        rows.length,
        calmShare(speeds),
        weibull.orElse(overall.weibull),
        bins,
        fitted.orElse(overall.extrapolation),
        weibull.isPresent(),
        fitted.isPresent());
  }

  Marginal speed() {
    return Marginals.withZeros(calmShare, weibull.marginal());
  }

  Bin.Moments turbulence(double speed) {
    Bin bin = bins.get(Bin.indexOf(speed));
    return bin != null && bin.isAccepted() ? bin.turbulence() : extrapolation.turbulence(speed);
  }

  Bin.Moments shear(double speed, int quintile) {
    Bin bin = bins.get(Bin.indexOf(speed));
    return bin != null && bin.isAccepted() && !bin.shear().isEmpty()
        ? bin.shear().get(quintile)
        : extrapolation.shear(speed, quintile);
  }

  long acceptedBins() {
    return bins.values().stream().filter(Bin::isAccepted).count();
  }

  /** The calm bin takes no part: its turbulence is that of a cup at rest. */
  private static Optional<SparseBinModel> extrapolation(
      HubRecords records, SortedMap<Integer, Bin> bins) {
    List<Bin> accepted = bins.tailMap(1).values().stream().filter(Bin::isAccepted).toList();
    return Optional.of(accepted)
        .filter(all -> all.size() >= SparseBinModel.FEWEST_BINS)
        .map(SparseBinModel::through)
        .filter(lines -> !records.hasShear() || !lines.shear().isEmpty());
  }

  private static List<Bin> groups(HubRecords records) {
    int[] bySpeed =
        Arrays.stream(records.all())
            .boxed()
            .sorted(Comparator.comparingDouble(row -> records.speed()[row]))
            .mapToInt(row -> row)
            .toArray();
    int count = Math.min(MOST_GROUPS, bySpeed.length / Bin.FEWEST_RECORDS);
    return IntStream.range(0, count)
        .mapToObj(
            g ->
                Bin.of(
                    records,
                    Arrays.copyOfRange(
                        bySpeed, g * bySpeed.length / count, (g + 1) * bySpeed.length / count)))
        .toList();
  }

  private static double calmShare(double[] speeds) {
    return Arrays.stream(speeds).map(speed -> speed == 0 ? 1 : 0).average().orElse(0);
  }
}
