package io.windlife.uncertainty.pbox.internal;

import io.windlife.api.Samples;
import io.windlife.api.Variables;
import io.windlife.api.climate.Measurements;
import io.windlife.api.climate.Site;
import io.windlife.numerics.Vectors;
import io.windlife.numerics.probability.Sobol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The coordinates in which a site's loads are bounded: first the measured variables that matter, in
 * their own units, and then the standard normal value of each other random variable that does.
 */
final class ClimateCoordinates {
  private static final int PROBES = 64;

  /** A value at this normal rank lies beyond the end of a climate's distribution. */
  private static final double BEYOND = 37;

  final List<MeasuredVariable> measured;

  /**
   * For each of those, the position of the one in whose bins it is fitted; its own if there is
   * none.
   */
  final int[] parents;

  private final Site site;
  private final List<String> chain;
  private final List<String> coordinates = new ArrayList<>();

  /** The loads depend on the given variables. */
  ClimateCoordinates(Site site, List<String> needed, PboxSettings settings) {
    this.site = site;
    chain = site.climate().variables();
    Set<String> wanted = new HashSet<>(needed);
    for (int k = site.measurements().size() - 1; k >= 0; k--) {
      Measurements records = site.measurements().get(k);
      records
          .given()
          .filter(unused -> wanted.contains(records.variable()))
          .ifPresent(given -> wanted.add(given.variable()));
    }
    measured =
        site.measurements().stream()
            .filter(records -> wanted.contains(records.variable()))
            .map(records -> new MeasuredVariable(records, settings))
            .toList();
    measured.forEach(variable -> coordinates.add(variable.name()));
    parents =
        measured.stream()
            .mapToInt(
                variable ->
                    coordinates.indexOf(
                        variable
                            .fit
                            .measurements()
                            .given()
                            .map(Measurements.Bins::variable)
                            .orElse(variable.name())))
            .toArray();
    double[][] normal = Sobol.normal(chain.size(), PROBES, 0);
    Samples usual = site.climate().fromNormal(normal).select(needed);
    for (int j = 0; j < chain.size(); j++) {
      double[][] moved = normal.clone();
      moved[j] = Vectors.times(-1, normal[j]);
      // The records are pooled over all directions, which then act only through wakes.
      boolean idle =
          chain.get(j).equals(Variables.WIND_DIRECTION)
              && !hasWakes()
              && !needed.contains(Variables.WIND_DIRECTION);
      if (!coordinates.contains(chain.get(j))
          && !idle
          && !Arrays.deepEquals(
              usual.columns(), site.climate().fromNormal(moved).select(needed).columns())) {
        coordinates.add(chain.get(j));
      }
    }
  }

  int dimension() {
    return coordinates.size();
  }

  /** One model for every measured variable. */
  UncertaintyModel[] all(UncertaintyModel model) {
    return Collections.nCopies(measured.size(), model).toArray(UncertaintyModel[]::new);
  }

  boolean hasWakes() {
    return !site.climate().equals(site.ambient());
  }

  /** The position of wind speed among the coordinates. */
  int speed() {
    return coordinates.indexOf(Variables.WIND_SPEED);
  }

  /**
   * What the turbine meets, for values indexed by coordinate and then by point. The climate gives
   * all that is not measured.
   */
  Samples conditions(double[][] points) {
    int count = points[0].length;
    double[][] normal = new double[chain.size()][count];
    for (int j = 0; j < chain.size(); j++) {
      int coordinate = coordinates.indexOf(chain.get(j));
      if (coordinate >= measured.size()) {
        normal[j] = points[coordinate];
      } else if (coordinate >= 0) {
        normal[j] =
            site.ambient()
                .toNormal(
                    site.ambient()
                        .fromNormal(Arrays.copyOf(normal, j + 1))
                        .with(chain.get(j), points[coordinate]))[j];
      }
    }
    Samples conditions = site.climate().fromNormal(normal);
    for (int k = 0; k < measured.size(); k++) {
      String name = coordinates.get(k);
      boolean turbulence = name.equals(Variables.TURBULENCE);
      if (!turbulence || !hasWakes()) {
        double[] stated = points[k];
        double[] ranks = normal[chain.indexOf(name)];
        double[] climates = conditions.column(name);
        conditions =
            conditions.with(
                name,
                IntStream.range(0, count)
                    .mapToDouble(
                        i ->
                            turbulence && ranks[i] > BEYOND
                                ? Math.min(stated[i], climates[i])
                                : stated[i])
                    .toArray());
      }
    }
    return conditions;
  }
}
