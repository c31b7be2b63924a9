package io.windlife.analysis.blade.internal.loads;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.climate.SpeedRange;
import io.windlife.api.climate.Turbine;
import io.windlife.api.result.Findings;
import io.windlife.numerics.shared.lifetime.OperatingRegime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The wind speeds that each run stands for: those nearer to its own than to another's, within its
 * regime.
 */
final class SpeedBins {
  /** In m/s: a run that stands for speeds farther from its own makes the integral doubtful. */
  private static final double WIDEST_REACH = 2;

  /** In m/s: the idling runs beyond cut-out lie so far apart. */
  private static final double STORM_STEP = 3;

  private static final int STORM_RUNS = 3;

  private final SortedMap<Double, SpeedRange> bins = new TreeMap<>();
  private final SpeedRange operating;

  SpeedBins(Turbine turbine, Collection<Double> speeds, Place place) {
    operating = operating(turbine, place);
    List<Double> sorted = speeds.stream().sorted().distinct().toList();
    for (OperatingRegime damaging : OperatingRegime.damaging(operating, turbine.idling())) {
      SpeedRange regime = damaging.speeds(operating);
      List<Double> within = sorted.stream().filter(regime::contains).toList();
      if (within.isEmpty()) {
        throw new InputException(
            place,
            "no run lies between "
                + Wording.number(regime.low())
                + " and "
                + Wording.number(regime.high())
                + " m/s, where the turbine takes damage",
            "Add one.");
      }
      for (int i = 0; i < within.size(); i++) {
        bins.put(
            within.get(i),
            new SpeedRange(
                i == 0 ? regime.low() : (within.get(i - 1) + within.get(i)) / 2,
                i + 1 == within.size() ? regime.high() : (within.get(i) + within.get(i + 1)) / 2));
      }
    }
    for (double speed : sorted) {
      if (!bins.containsKey(speed)) {
        throw new InputException(
            place,
            Wording.number(speed)
                + " m/s lies outside cut-in to cut-out, where time does no damage",
            "Remove it, or set turbine.idling.");
      }
    }
  }

  /**
   * The middles of so many equal bins from cut-in to cut-out, and some idling speeds if those
   * count.
   */
  static List<Double> even(Turbine turbine, int count, Place place) {
    SpeedRange range = operating(turbine, place);
    List<Double> speeds = new ArrayList<>();
    IntStream.range(0, count)
        .forEach(
            i ->
                speeds.add(
                    Math.round(
                            1e3 * (range.low() + (range.high() - range.low()) * (i + 0.5) / count))
                        / 1e3));
    if (turbine.idling()) {
      DoubleStream.of(range.low() * 2 / 3).filter(speed -> speed > 0).forEach(speeds::add);
      IntStream.range(0, STORM_RUNS)
          .forEach(i -> speeds.add(range.high() + STORM_STEP * (i + 0.5)));
    }
    return speeds;
  }

  List<Double> speeds() {
    return List.copyOf(bins.keySet());
  }

  SpeedRange of(double speed) {
    return Objects.requireNonNull(bins.get(speed));
  }

  void report(Findings.Builder findings) {
    double reach =
        bins.entrySet().stream()
            .filter(bin -> operating.contains(bin.getKey()))
            .mapToDouble(
                bin ->
                    Math.max(
                        bin.getKey() - bin.getValue().low(), bin.getValue().high() - bin.getKey()))
            .max()
            .orElseThrow();
    if (reach > WIDEST_REACH) {
      findings.notice(
          "The blade's runs stand for wind speeds up to "
              + Wording.number(reach)
              + " m/s from their own, so its lifetime damage is rough. Add runs at more speeds.");
    }
    findings.convention(
        "Each of the blade's runs stands for the wind speeds nearest to its own. Cycles between one wind speed and another, starts and stops are not counted.");
  }

  private static SpeedRange operating(Turbine turbine, Place place) {
    return turbine
        .operating()
        .orElseThrow(
            () ->
                new InputException(
                    place,
                    "the blade's life needs the turbine's range of operation",
                    "Add turbine.cut_in and turbine.cut_out."));
  }
}
