package io.windlife.simulator.builtin.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.RunContext;
import io.windlife.api.Variables;
import io.windlife.api.Wording;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.series.TimeSeriesFormat;
import io.windlife.simulator.builtin.internal.model.Monopile;
import io.windlife.simulator.builtin.internal.sea.Elevation;
import io.windlife.simulator.builtin.internal.sea.Jonswap;
import io.windlife.simulator.builtin.internal.sea.WaterColumn;
import io.windlife.simulator.builtin.internal.sea.WaveRecord;
import io.windlife.simulator.builtin.internal.sea.Waves;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;

/** Where the runs' waves come from: a file, or the spectrum of each case's sea state. */
final class SeaSource {
  static final List<String> VARIABLES =
      List.of(Variables.WAVE_HEIGHT, Variables.WAVE_PERIOD, Variables.MISALIGNMENT);

  private static final String USUAL_CHANNEL = "Wave1Elev";

  /** In s. A short run takes part of a longer sea, since few waves cannot show a spectrum. */
  private static final double SHORTEST_PERIOD = 200;

  /** So much of a record's variance may lie in waves that are too short, without a warning. */
  private static final double NOTABLE_LOSS = 0.05;

  /** Keeps the phases of the waves apart from those of the wind. */
  private static final long STREAM = 0x5EA5EED;

  final WaterColumn column;
  private final Monopile.Water water;
  private final double period;
  private final Optional<Path> file;
  private final Optional<WaveRecord> record;
  private final List<String> fileWarnings = new ArrayList<>();

  /** The pile stands in water. */
  SeaSource(
      BuiltinSettings settings, Monopile pile, double gravity, TimeGrid clock, RunContext context) {
    water = pile.water().orElseThrow();
    file = settings.sea().file();
    String idle = file.isPresent() ? "peak_shape" : "wave_channel";
    if (settings.keys().isGiven(idle)) {
      throw settings
          .keys()
          .error(
              idle,
              "this has no effect " + (file.isPresent() ? "with" : "without") + " wave_file",
              "Remove it.");
    }
    record = file.map(path -> read(path, settings, clock, context));
    period =
        record
            .map(given -> given.elevation().period())
            .orElse(Math.max(SHORTEST_PERIOD, clock.kept()));
    column = new WaterColumn(pile, gravity, period);
  }

  Waves waves(Conditions conditions, long seed) {
    return column.waves(
        record
            .map(WaveRecord::elevation)
            .orElseGet(
                () ->
                    Elevation.of(
                        Jonswap.of(
                            conditions.waveHeight(), conditions.wavePeriod(), water.peakShape()),
                        period,
                        water.frequencies(),
                        new SplittableRandom(seed ^ STREAM).nextLong())));
  }

  /** The variables that act on the loads. */
  List<String> variables() {
    return file.isPresent() ? List.of(Variables.MISALIGNMENT) : VARIABLES;
  }

  void describe(Set<String> given, Findings.Builder findings) {
    fileWarnings.forEach(findings::warn);
    findings.convention(
        "Waves are linear and long-crested, and load the pile up to still water by Morison's equation"
            + (water.diffraction() ? ", with the inertia force of MacCamy and Fuchs. " : ". ")
            + "Those shorter than "
            + Wording.format("%.1f", 2 * Math.PI / water.frequencies().max())
            + " s are left out. "
            + file.map(path -> "The elevation is that of " + path + ".")
                .orElse("Their spectrum is JONSWAP's, with fixed amplitudes and random phases."));
    List<String> unused =
        VARIABLES.stream()
            .filter(variable -> given.contains(variable) && !variables().contains(variable))
            .toList();
    if (!unused.isEmpty()) {
      findings.warn(
          "wave_file sets the waves, so " + String.join(" and ", unused) + " can have no effect.");
    }
    record
        .filter(WaveRecord::repeats)
        .ifPresent(
            waves ->
                findings.warn(
                    "The waves of wave_file repeat every "
                        + TimeSeries.seconds(period)
                        + ", which is less than the run."));
    record
        .filter(waves -> waves.lost() > NOTABLE_LOSS)
        .ifPresent(
            waves ->
                findings.warn(
                    Wording.percent(waves.lost())
                        + " of the variance of wave_file lies in waves that are too short, and is left out."));
  }

  private WaveRecord read(Path path, BuiltinSettings settings, TimeGrid clock, RunContext context) {
    TimeSeriesFormat format =
        context.providers(TimeSeriesFormat.class, candidate -> candidate.accepts(path)).stream()
            .findFirst()
            .orElseThrow(
                () ->
                    settings
                        .keys()
                        .error(
                            "wave_file",
                            "no installed format reads a file of this name",
                            "Give a .csv file with the columns Time and " + USUAL_CHANNEL + "."));
    TimeSeries series = format.read(Options.of(format, Map.of()), path);
    fileWarnings.addAll(series.warnings());
    int channel =
        series.headings().size() == 2 && settings.sea().channel().isEmpty()
            ? 1
            : series.find(
                settings.sea().channel().orElse(USUAL_CHANNEL),
                settings.keys().place("wave_channel"));
    String unit = series.headings().get(channel).unit();
    if (!unit.matches("(?i)|-|m|met(er|re)s?")) {
      throw new InputException(
          Place.of(path), "the elevation is in " + Wording.quote(unit), "Give it in m.");
    }
    return WaveRecord.of(
        series.time(),
        series.values(channel),
        clock.duration() - clock.kept(),
        clock.duration(),
        water.frequencies(),
        Place.of(path));
  }
}
