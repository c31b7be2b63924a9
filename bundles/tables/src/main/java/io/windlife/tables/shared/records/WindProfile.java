package io.windlife.tables.shared.records;

import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.tables.Levels;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The heights at which the wind is recorded, and the power law by which its speed is extrapolated
 * from them to hub height.
 *
 * @param levels in the order in which the study lists them
 * @param hubHeight in m; that of the highest level if the study has no turbine
 * @param shearExponent the exponent that the study gives for a single level
 */
public record WindProfile(List<Level> levels, double hubHeight, OptionalDouble shearExponent) {
  /** In m/s. In lighter wind the shear and the intensity of a single record are erratic. */
  public static final double STEADY_WIND = 3;

  /** The heights of the hub and of the nearest level should differ by no more than this factor. */
  private static final double FURTHEST_EXTRAPOLATION = 1.5;

  /**
   * One height at which the wind is recorded.
   *
   * @param height in m
   * @param place where the study gives that height
   * @param turbulence the standard deviation of the speed, or its turbulence intensity
   */
  public record Level(double height, Place place, Column speed, Optional<Column> turbulence) {
    public Stream<Column> columns() {
      return Stream.concat(Stream.of(speed), turbulence.stream());
    }
  }

  /** Declares the option {@code levels}, with the help texts of the list and of a height. */
  public static Option option(String help, String heightHelp) {
    return Option.group(
            "levels",
            help,
            Option.number("height", heightHelp).in("m").between(1, 1000).required(),
            Option.text("speed", "The column of mean speed.").required(),
            Option.text("sd", "The column of its standard deviation."),
            Option.text("intensity", "The column of its turbulence intensity."))
        .list()
        .required();
  }

  /** Binds {@code levels} and {@code shear_exponent}. */
  public static WindProfile of(Options options, Units units, Turbine turbine) {
    List<Level> levels =
        options.list("levels", Options.class).stream().map(level -> level(level, units)).toList();
    double hubHeight =
        turbine.hubHeight().orElse(levels.stream().mapToDouble(Level::height).max().orElseThrow());
    Levels.requireOneShear(options, hubHeight);
    return new WindProfile(levels, hubHeight, options.optionalNumber("shear_exponent"));
  }

  /** Returns the first level that repeats the height of an earlier one. */
  public Optional<Level> repeatedLevel() {
    Set<Double> heights = new HashSet<>();
    return levels.stream().filter(level -> !heights.add(level.height)).findFirst();
  }

  /** Returns the levels by their distance from the hub. Of two as near, the higher comes first. */
  public List<Level> nearestFirst() {
    return levels.stream()
        .sorted(
            Comparator.<Level>comparingDouble(level -> Math.abs(level.height - hubHeight))
                .thenComparingDouble(level -> -level.height))
        .toList();
  }

  /** Returns the level whose speed is extrapolated, which is the nearest to the hub. */
  public Level reference() {
    return nearestFirst().get(0);
  }

  /** Returns the nearest level that records turbulence, which is taken as unchanged at the hub. */
  public Optional<Level> turbulenceLevel() {
    return nearestFirst().stream().filter(level -> level.turbulence.isPresent()).findFirst();
  }

  /** Returns the height of the hub over that of the reference level. */
  public double heightRatio() {
    return hubHeight / reference().height;
  }

  /**
   * Extrapolates wind speeds from the reference level to hub height.
   *
   * @param measuredExponents gives the shear exponent of each record; it is asked only if there are
   *     several levels
   */
  public double[] toHub(double[] speeds, Supplier<double[]> measuredExponents) {
    double[] exponents =
        levels.size() > 1
            ? measuredExponents.get()
            : DoubleStream.generate(() -> shearExponent.orElse(0)).limit(speeds.length).toArray();
    double ratio = heightRatio();
    return IntStream.range(0, speeds.length)
        .mapToDouble(i -> speeds[i] * Math.pow(ratio, exponents[i]))
        .toArray();
  }

  /**
   * Warns if the hub is far above or below the reference level.
   *
   * @param inverseRatio the inverse of {@link #heightRatio}, whose rounding decides for a level at
   *     exactly 1.5 times the height of the hub
   */
  public void warnIfFar(double inverseRatio, Findings.Builder findings) {
    if (Math.max(heightRatio(), inverseRatio) > FURTHEST_EXTRAPOLATION) {
      findings.warn(
          "The speed is carried from "
              + Wording.number(reference().height)
              + " m to the hub at "
              + Wording.number(hubHeight)
              + " m. A power law is uncertain over such a distance.");
    }
  }

  private static Level level(Options level, Units units) {
    if (level.isGiven("sd") && level.isGiven("intensity")) {
      throw level.error("intensity", "this level has both sd and intensity", "Keep one.");
    }
    return new Level(
        level.number("height"),
        level.place("height"),
        Column.of(level, "speed", Quantity.SPEED, units).orElseThrow(),
        Column.of(level, "sd", Quantity.SD, units)
            .or(() -> Column.of(level, "intensity", Quantity.INTENSITY, units)));
  }
}
