package io.windlife.climate.mast.internal;

import io.windlife.api.Variables;
import io.windlife.api.Wording;
import io.windlife.api.climate.Measurements;
import io.windlife.api.climate.Sectors;
import io.windlife.api.option.Range;
import io.windlife.api.result.Findings;
import io.windlife.numerics.Stats;
import io.windlife.tables.shared.records.Column;
import io.windlife.tables.shared.records.Quantity;
import io.windlife.tables.shared.records.Readings;
import io.windlife.tables.shared.records.WindProfile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The records at hub height, in the order of time. An array is empty if the mast does not measure
 * its variable. Shear and density are NaN where a record lacks them.
 */
record HubRecords(
    double[] speed, int[] sector, double[] turbulence, double[] shear, double[] density) {
  /** In m/s: more than the windiest sites have. */
  private static final double GREATEST_MEAN_SPEED = 15;

  /** This many records at a column's greatest value show the limit of a logger. */
  private static final int SATURATED = 10;

  /** The speeds of the kept records at one height. */
  private record Anemometer(double height, double[] speeds) {}

  static HubRecords of(Mast mast, Readings readings, int[] kept, Findings.Builder findings) {
    Function<Column, double[]> column = c -> Stats.pick(readings.of(c).values(), kept);
    int[] sector =
        mast.direction()
            .map(column)
            .map(directions -> sectors(directions, findings))
            .orElse(new int[0]);
    List<Anemometer> anemometers =
        mast.levels().stream()
            .map(level -> new Anemometer(level.height(), column.apply(level.speed())))
            .toList();
    double[] shear =
        anemometers.size() == 1
            ? new double[0]
            : IntStream.range(0, kept.length)
                .mapToDouble(i -> shear(anemometers, i, StuckSensors.CALM))
                .toArray();
    if (shear.length > 0 && Stats.finite(shear).length < Bin.FEWEST_RECORDS) {
      throw mast.keys()
          .error(
              "levels",
              "fewer than "
                  + Bin.FEWEST_RECORDS
                  + " records have wind at two levels, so there is no shear to fit",
              "Check the speed columns, or keep one level and give shear_exponent.");
    }
    WindProfile profile = mast.profile();
    double[] speed =
        profile.toHub(
            column.apply(profile.reference().speed()),
            () -> shearExponents(anemometers, sector, shear));
    profile.warnIfFar(1 / profile.heightRatio(), findings);
    if (Stats.mean(speed) > GREATEST_MEAN_SPEED) {
      findings.warn(
          "The mean wind speed is "
              + Wording.number(Stats.mean(speed))
              + " m/s, which few sites reach. Check speed_unit.");
    }
    double[] turbulence =
        profile
            .turbulenceLevel()
            .map(level -> turbulence(level, column, findings))
            .orElse(new double[0]);
    return new HubRecords(
        speed, sector, turbulence, shear, mast.density().map(column).orElse(new double[0]));
  }

  /** Over all directions, with turbulence and shear in bins of 1 m/s. */
  List<Measurements> measurements() {
    List<Measurements> all =
        new ArrayList<>(
            List.of(
                new Measurements(
                    Variables.WIND_SPEED, speed, Optional.empty(), Mast.possible(Quantity.SPEED))));
    if (hasTurbulence()) {
      all.add(bySpeed(Variables.TURBULENCE, turbulence, Mast.possible(Quantity.SD)));
    }
    if (hasShear()) {
      all.add(bySpeed(Variables.SHEAR, shear, Range.ANY));
    }
    return all;
  }

  private Measurements bySpeed(String variable, double[] values, Range possible) {
    int[] known = IntStream.range(0, size()).filter(i -> Double.isFinite(values[i])).toArray();
    return new Measurements(
        variable,
        Stats.pick(values, known),
        Optional.of(
            new Measurements.Bins(
                Variables.WIND_SPEED, Stats.pick(speed, known), 1, Bin.FEWEST_RECORDS)),
        possible);
  }

  int size() {
    return speed.length;
  }

  boolean hasSectors() {
    return sector.length > 0;
  }

  boolean hasTurbulence() {
    return turbulence.length > 0;
  }

  boolean hasShear() {
    return shear.length > 0;
  }

  int[] all() {
    return IntStream.range(0, size()).toArray();
  }

  int[] inSector(int index) {
    return IntStream.range(0, size()).filter(i -> sector[i] == index).toArray();
  }

  private static int[] sectors(double[] directions, Findings.Builder findings) {
    Vane vane = Vane.of(directions);
    if (!vane.isFine()) {
      findings.warn(
          "The vane has only "
              + vane.steps()
              + " steps. Each step's records are spread over its "
              + Wording.number(vane.width())
              + " degrees, and a stuck vane cannot be told from a steady wind.");
    }
    return vane.sectors(directions);
  }

  /** The slope of ln speed on ln height, over the levels with more wind than the threshold. */
  private static double shear(List<Anemometer> anemometers, int record, double threshold) {
    SimpleRegression profile = new SimpleRegression();
    for (Anemometer anemometer : anemometers) {
      double speed = anemometer.speeds[record];
      if (speed > threshold) {
        profile.addData(Math.log(anemometer.height), Math.log(speed));
      }
    }
    return profile.getSlope();
  }

  /**
   * Returns the exponent by which each record is extrapolated: the measured one in steady wind, and
   * otherwise the median of those of its sector.
   */
  private static double[] shearExponents(
      List<Anemometer> anemometers, int[] sector, double[] shear) {
    double[] exponents = new double[shear.length];
    double[] measured =
        IntStream.range(0, exponents.length)
            .mapToDouble(i -> shear(anemometers, i, WindProfile.STEADY_WIND))
            .toArray();
    IntUnaryOperator sectorOf = i -> sector.length == 0 ? 0 : sector[i];
    double overall = medianOr(measured, medianOr(shear, 0));
    double[] typical =
        IntStream.range(0, Sectors.COUNT)
            .mapToDouble(
                s ->
                    medianOr(
                        IntStream.range(0, measured.length)
                            .filter(i -> sectorOf.applyAsInt(i) == s)
                            .mapToDouble(i -> measured[i])
                            .toArray(),
                        overall))
            .toArray();
    Arrays.setAll(
        exponents,
        i -> Double.isFinite(measured[i]) ? measured[i] : typical[sectorOf.applyAsInt(i)]);
    return exponents;
  }

  private static double medianOr(double[] values, double fallback) {
    double[] finite = Stats.finite(values);
    return finite.length >= Bin.FEWEST_RECORDS ? Stats.median(finite) : fallback;
  }

  /** The standard deviation is taken to be the same at the hub as at its level. */
  private static double[] turbulence(
      WindProfile.Level level, Function<Column, double[]> column, Findings.Builder findings) {
    Column source = level.turbulence().orElseThrow();
    double[] values = column.apply(source);
    double greatest = Stats.max(values);
    long atGreatest = Arrays.stream(values).filter(v -> v == greatest).count();
    if (atGreatest >= SATURATED && greatest > 2 * Stats.median(values)) {
      findings.warn(
          atGreatest
              + " records hold exactly the greatest value of "
              + Wording.quote(source.name())
              + ", which suggests the limit of the logger. They are kept; to drop them, list the value under missing_values.");
    }
    if (source.quantity() == Quantity.INTENSITY) {
      double[] speed = column.apply(level.speed());
      Arrays.setAll(values, i -> speed[i] == 0 ? 0 : values[i] * speed[i]);
    }
    return values;
  }
}
