package io.windlife.climate.synthetic.internal;

import io.windlife.api.RunContext;
import io.windlife.api.climate.ClimateModel;
import io.windlife.api.climate.FittedClimate;
import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** The climate {@code synthetic}. */
@Component
public final class SyntheticClimateModel implements ClimateModel {
  @Override
  public String type() {
    return "synthetic";
  }

  @Override
  public String description() {
    return "Makes up varied onshore sites, for judging a surrogate over many climates. They describe no real place.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.integer("count", "How many sites. More keep the earlier ones.")
            .between(1, 10_000)
            .defaultTo(1),
        range("mean_wind_speed", "The sites' annual means at the hub.", "m/s", 2, 15, 5.5, 10),
        range(
            "reference_intensity",
            "The sites' Iref, where mean turbulence is Iref (0.75 U + 3.8). Hills add 0.015 and steep ground 0.03.",
            "",
            0.02,
            0.3,
            0.08,
            0.14),
        range("mean_shear", "The sites' mean shear exponents.", "", -0.2, 0.6, 0.08, 0.3),
        range("mean_air_density", "The sites' mean densities.", "kg/m3", 0.8, 1.4, 1.1, 1.27));
  }

  /** The first of the sites. */
  @Override
  public FittedClimate fit(Options options, Turbine turbine, RunContext context) {
    return new SyntheticSite(options, context.seed("synthetic-site/1")).fitted();
  }

  @Override
  public Map<String, FittedClimate> fitAll(Options options, Turbine turbine, RunContext context) {
    Map<String, FittedClimate> sites = new LinkedHashMap<>();
    for (int number = 1; number <= options.integer("count"); number++) {
      sites.put(
          "(synthetic " + number + ")",
          new SyntheticSite(options, context.seed("synthetic-site/" + number)).fitted());
    }
    return sites;
  }

  private static Option range(
      String name, String help, String unit, double least, double most, double min, double max) {
    return Option.group(
        name,
        help,
        Option.number("min", "The lowest.").in(unit).between(least, most).defaultTo(min),
        Option.number("max", "The highest.").in(unit).between(least, most).defaultTo(max));
  }
}
