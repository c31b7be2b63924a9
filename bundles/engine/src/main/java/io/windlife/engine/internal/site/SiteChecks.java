package io.windlife.engine.internal.site;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Samples;
import io.windlife.api.Variables;
import io.windlife.api.Wording;
import io.windlife.api.climate.Climate;
import io.windlife.api.climate.Site;
import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Options;
import io.windlife.api.option.Range;
import io.windlife.api.result.Findings;
import io.windlife.numerics.Stats;
import io.windlife.numerics.probability.ClimateDraw;
import io.windlife.numerics.probability.Sobol;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Refuses a site whose conditions are in the wrong unit, or do not match the loads. */
public final class SiteChecks {
  private static final int POINTS = 1024;

  /** No site has a median turbulence intensity above this. */
  private static final double GREATEST_INTENSITY = 1;

  /** What the median of a variable can be at any site on Earth. */
  private static final Map<String, Range> MEDIANS =
      Map.of(
          Variables.AIR_DENSITY,
          new Range(0.5, 1.7, true),
          Variables.SHEAR,
          new Range(-2, 2, true),
          Variables.TURBULENCE,
          new Range(0, 8, true));

  private SiteChecks() {}

  static void requirePlausible(Options site, Climate climate, Turbine turbine) {
    Samples conditions = ClimateDraw.even(climate, POINTS, turbine.damaging(), 0).conditions();
    if (conditions.size() == 0) {
      return;
    }
    for (String variable : conditions.names()) {
      double median = Stats.median(conditions.column(variable));
      boolean turbulence = variable.equals(Variables.TURBULENCE);
      boolean excessive =
          turbulence
              && median
                  > GREATEST_INTENSITY
                      * Math.max(4, Stats.median(conditions.column(Variables.WIND_SPEED)));
      if (excessive || !MEDIANS.getOrDefault(variable, Range.ANY).contains(median)) {
        Place place =
            site.map("fixed", Double.class).containsKey(variable)
                ? site.place("fixed", variable)
                : site.place("climate");
        throw new InputException(
            place,
            "no site has a median "
                + variable
                + " of "
                + (Wording.number(median) + " " + Variables.unit(variable)).strip(),
            turbulence
                ? "Give the standard deviation of the wind speed in m/s, not an intensity in percent."
                : "Check its unit; it should be " + MEDIANS.get(variable) + ".");
      }
    }
  }

  /**
   * Whether a fixed value differs from the one that the climate gives.
   *
   * @throws InputException if the climate has a distribution for the variable
   */
  static boolean replacesAnotherValue(
      Options site, Climate climate, String variable, double value, Turbine turbine) {
    int index = climate.variables().indexOf(variable);
    double[][] normal = Sobol.normal(climate.variables().size(), POINTS, 0);
    double[] drawn = ClimateDraw.of(climate, normal, turbine.damaging()).conditions().column(index);
    normal[index] = new double[POINTS];
    if (!Arrays.equals(
        drawn, ClimateDraw.of(climate, normal, turbine.damaging()).conditions().column(index))) {
      throw new InputException(
          site.place("fixed", variable),
          "the climate already has a distribution of " + variable,
          "Remove it here: 'fixed' is for the variables that a climate lacks.");
    }
    return Arrays.stream(drawn).anyMatch(other -> other != value);
  }

  /** Every variable of the loads must be there. What the loads lack can have no effect. */
  public static void matchLoads(
      Options written, Site site, List<String> needed, String loads, Findings.Builder findings) {
    List<String> available = site.climate().variables();
    List<String> lacking =
        needed.stream().filter(variable -> !available.contains(variable)).toList();
    List<String> unused =
        available.stream()
            .filter(
                variable ->
                    !needed.contains(variable) && !variable.equals(Variables.WIND_DIRECTION))
            .toList();
    if (!lacking.isEmpty()) {
      throw new InputException(
          written.place(),
          "the site "
              + Wording.quote(site.name())
              + " lacks "
              + String.join(", ", lacking)
              + ", on which the "
              + loads
              + " depend",
          "Give a value under 'fixed', such as {"
              + lacking.get(0)
              + ": ...}."
              + (unused.isEmpty()
                  ? ""
                  : " It has " + String.join(", ", unused) + ", which the loads do not use."));
    }
    if (!unused.isEmpty()) {
      findings.warn(
          site.name()
              + ": the "
              + loads
              + " do not depend on "
              + String.join(", ", unused)
              + ", so the site's values have no effect"
              + (unused.contains(Variables.TURBULENCE) ? ", nor have any wakes." : "."));
    }
  }
}
