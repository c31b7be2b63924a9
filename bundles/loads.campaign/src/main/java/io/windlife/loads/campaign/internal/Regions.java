package io.windlife.loads.campaign.internal;

import io.windlife.api.InputException;
import io.windlife.api.Variables;
import io.windlife.api.Wording;
import io.windlife.api.climate.Site;
import io.windlife.api.climate.SpeedRange;
import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.option.Range;
import io.windlife.numerics.Stats;
import io.windlife.numerics.formula.Formula;
import io.windlife.numerics.probability.Sobol;
import io.windlife.tables.Cells;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** The domain of a campaign, as the study asks for it. */
final class Regions {
  static final String DIMITROV = "dimitrov";
  private static final String SITES = "sites";

  static final Option OPTION =
      Option.group(
          "domain",
          "The region that the design fills.",
          Option.choice(
                  "type",
                  "One that encloses the sites with their wakes, Table 1 of Dimitrov et al. 2018, or the bounds alone.",
                  List.of(SITES, DIMITROV, "bounds"))
              .defaultTo(SITES),
          Option.group(
                  "bounds",
                  "By variable. They replace those of the type.",
                  Option.text("min", "A number, or a formula in wind_speed.").required(),
                  Option.text("max", "The same. Equal to min for a variable that is held.")
                      .required())
              .map());

  /** Idling points keep this far from the speeds at which the turbine produces, in m/s. */
  private static final double CLEARANCE = 1e-3;

  /** Above cut-out, the speeds reach as far as a site's exceeds so many standard deviations. */
  private static final double RAREST_SPEED = 4.75;

  private static final double LEAST_STORM_RANGE = 5;

  private final Options domain;
  private final Map<String, Range> variables;
  private final Turbine turbine;
  private final List<Site> sites;
  private final Map<String, Options> given;

  Regions(Options domain, Map<String, Range> variables, Turbine turbine, List<Site> sites) {
    this.domain = domain;
    this.variables = variables;
    this.turbine = turbine;
    this.sites = sites;
    given = domain.map("bounds", Options.class);
  }

  /** The speeds of production, and if idling counts, those below and above them. */
  List<SpeedRange> regimes() {
    SpeedRange producing = turbine.operating().orElseThrow();
    SpeedRange all =
        new SpeedRange(
            0.1 * producing.low(), Math.max(producing.high() + LEAST_STORM_RANGE, highestSpeed()));
    Options stated = given.get(Variables.WIND_SPEED);
    if (stated != null) {
      double low = constant(stated, "min");
      double high = constant(stated, "max");
      boolean fits =
          turbine.idling()
              ? low >= 0
                  && (low < producing.low() - CLEARANCE || producing.low() == 0)
                  && high > producing.high() + CLEARANCE
              : low < high && producing.contains(low) && producing.contains(high);
      if (!fits) {
        throw new InputException(
            stated.place(),
            "these speeds "
                + (turbine.idling() ? "do not reach beyond" : "are no range within")
                + " cut-in to cut-out",
            "Correct them, or change turbine.idling.");
      }
      all = new SpeedRange(low, high);
    }
    if (!turbine.idling()) {
      return List.of(stated == null ? producing : all);
    }
    List<SpeedRange> regimes = new ArrayList<>(List.of(producing));
    if (all.low() < producing.low() - CLEARANCE) {
      regimes.add(new SpeedRange(all.low(), producing.low() - CLEARANCE));
    }
    regimes.add(new SpeedRange(producing.high() + CLEARANCE, all.high()));
    return regimes;
  }

  Region region(SpeedRange speeds) {
    List<String> names = List.copyOf(variables.keySet());
    String type = domain.text("type");
    Map<String, Region.Bounds> enclosing =
        type.equals(SITES) ? SiteEnvelope.of(sites, speeds, variables) : Map.of();
    List<Region.Bounds> bounds =
        new ArrayList<>(List.of(point -> new Region.Interval(speeds.low(), speeds.high())));
    for (String name : names.subList(1, names.size())) {
      bounds.add(
          Optional.ofNullable(given.get(name))
              .map(Regions::formulas)
              .or(
                  () ->
                      type.equals(DIMITROV)
                          ? DimitrovTable.bounds(name, names, turbine, domain.place("type"))
                          : Optional.ofNullable(enclosing.get(name)))
              .orElseThrow(
                  () ->
                      domain.error(
                          "bounds",
                          "the domain " + Wording.quote(type) + " has no bounds on " + name,
                          "Give its min and max here.")));
    }
    return new Region(speeds, bounds);
  }

  /** Where the bounds come from, as a phrase. */
  String describe() {
    String formula =
        given.isEmpty() ? "" : ", with the study's bounds on " + String.join(", ", given.keySet());
    return switch (domain.text("type")) {
      case SITES -> "a domain that encloses the sites with their wakes" + formula;
      case DIMITROV -> "the domain of Dimitrov et al. 2018, Table 1" + formula;
      default -> "the study's bounds";
    };
  }

  private double highestSpeed() {
    double highest = 0;
    for (Site site : sites) {
      int speed = site.climate().variables().indexOf(Variables.WIND_SPEED);
      double[][] normal = Sobol.normal(speed + 1, 256, 0);
      Arrays.fill(normal[speed], RAREST_SPEED);
      highest = Math.max(highest, Stats.max(site.climate().fromNormal(normal).column(speed)));
    }
    return Math.ceil(
        Math.min(highest, Objects.requireNonNull(variables.get(Variables.WIND_SPEED)).max()));
  }

  private static double constant(Options bounds, String key) {
    double value = Cells.number(bounds.text(key).strip(), '.');
    if (Double.isNaN(value)) {
      throw bounds.error(
          key, Wording.quote(bounds.text(key)) + " is not a number", "Give a speed in m/s.");
    }
    return value;
  }

  private static Region.Bounds formulas(Options bounds) {
    DoubleUnaryOperator low = formula(bounds, "min");
    DoubleUnaryOperator high = formula(bounds, "max");
    return point -> {
      Region.Interval interval =
          new Region.Interval(low.applyAsDouble(point[0]), high.applyAsDouble(point[0]));
      if (!(interval.low() <= interval.high()
          && Double.isFinite(interval.high() - interval.low()))) {
        throw new InputException(
            bounds.place(),
            "at "
                + Wording.number(point[0])
                + " m/s, min is "
                + Wording.number(interval.low())
                + " and max is "
                + Wording.number(interval.high()),
            "Make them finite, and min no greater than max, at every speed.");
      }
      return interval;
    };
  }

  private static DoubleUnaryOperator formula(Options bounds, String key) {
    Formula formula =
        Formula.parse(bounds.text(key), List.of(Variables.WIND_SPEED), bounds.place(key));
    return speed -> formula.at(new double[] {speed});
  }
}
