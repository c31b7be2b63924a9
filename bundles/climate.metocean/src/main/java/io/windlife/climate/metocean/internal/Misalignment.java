package io.windlife.climate.metocean.internal;

import io.windlife.api.Variables;
import io.windlife.api.climate.Measurements;
import io.windlife.numerics.Stats;
import io.windlife.numerics.Vectors;
import io.windlife.numerics.fitting.Binning;
import io.windlife.numerics.probability.Marginal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The angle from the wind's direction to the waves', anticlockwise, from kernel densities of the
 * two.
 */
final class Misalignment {
  /** In degrees. On average no sea runs further against the wind than this. */
  private static final double CONTRARY = 120;

  /** In s: the width of the bins of period on which the waves' direction depends. */
  private static final double PERIOD_BIN = 2;

  /** In the records that have both directions, from -180 to 180. */
  final double[] recorded;

  private final Binning bySpeed;
  private final Binning byHeight;
  private final List<Binning> byPeriod = new ArrayList<>();

  /**
   * By the bins of speed, of height and of period. The joint density has one of each of the last
   * two.
   */
  private final List<List<List<CircularDensity>>> densities;

  Misalignment(FitSettings settings, Sea sea) {
    int[] both =
        IntStream.range(0, sea.direction().length)
            .filter(i -> Double.isFinite(sea.direction()[i] + sea.windDirection()[i]))
            .toArray();
    if (both.length < Records.FEWEST) {
      throw settings
          .keys()
          .error(
              "wave_direction",
              "only " + both.length + " sea states have both directions",
              "Check the columns, or give misalignment under the site's 'fixed'.");
    }
    double[] wind = Stats.pick(sea.windDirection(), both);
    double[] waves = Stats.pick(sea.direction(), both);
    double[] speed = Stats.pick(sea.windSpeed(), both);
    recorded =
        Arrays.stream(Vectors.plus(wind, -1, waves))
            .map(angle -> Math.IEEEremainder(angle, 360))
            .toArray();
    double[] mean = CircularDensity.meanVector(recorded);
    double usual = Math.abs(Math.toDegrees(Math.atan2(mean[1], mean[0])));
    if (usual > CONTRARY && !settings.waveSenseStated()) {
      throw settings
          .keys()
          .error(
              "wave_direction",
              "on average the waves run " + Math.round(usual) + " degrees from the wind",
              "If the column holds where they travel to, set wave_direction_is to 'to'; otherwise to 'from'.");
    }
    int fewest = settings.fewestRecords();
    bySpeed =
        Binning.of(new Measurements.Bins(Variables.WIND_SPEED, speed, settings.speedBin(), fewest));
    if (settings.jointDirections()) {
      byHeight = Binning.WHOLE;
      byPeriod.add(Binning.WHOLE);
      densities =
          each(bySpeed, speed, recorded).stream()
              .map(density -> List.of(List.of(density)))
              .toList();
      return;
    }
    double[] height = Stats.pick(sea.height(), both);
    byHeight =
        Binning.of(
            new Measurements.Bins(Variables.WAVE_HEIGHT, height, settings.heightBin(), fewest));
    List<List<CircularDensity>> ofWaves = new ArrayList<>();
    for (int bin = 0; bin < byHeight.size(); bin++) {
      int[] rows = byHeight.rows(height, bin);
      double[] period = Stats.pick(Stats.pick(sea.period(), both), rows);
      byPeriod.add(
          Binning.of(new Measurements.Bins(Variables.WAVE_PERIOD, period, PERIOD_BIN, fewest)));
      ofWaves.add(each(byPeriod.get(bin), period, Stats.pick(waves, rows)));
    }
    densities =
        each(bySpeed, speed, wind).stream()
            .map(
                ofWind ->
                    ofWaves.stream().map(row -> row.stream().map(ofWind::minus).toList()).toList())
            .toList();
  }

  Marginal at(double speed, double height, double period) {
    int bin = byHeight.binOf(height);
    return densities.get(bySpeed.binOf(speed)).get(bin).get(byPeriod.get(bin).binOf(period));
  }

  private static List<CircularDensity> each(Binning binning, double[] given, double[] angles) {
    return IntStream.range(0, binning.size())
        .mapToObj(bin -> CircularDensity.of(Stats.pick(angles, binning.rows(given, bin))))
        .toList();
  }
}
