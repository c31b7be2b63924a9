package io.windlife.engine.internal.site;

import io.windlife.api.Provider;
import io.windlife.api.Variables;
import io.windlife.api.Wording;
import io.windlife.api.climate.Climate;
import io.windlife.api.climate.ClimateModel;
import io.windlife.api.climate.FittedClimate;
import io.windlife.api.climate.Neighbour;
import io.windlife.api.climate.Site;
import io.windlife.api.climate.Turbine;
import io.windlife.api.climate.WakeModel;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.engine.internal.run.Run;
import io.windlife.numerics.probability.Marginals;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes each site from its climate, its fixed variables and its neighbours. */
public final class SiteAssembly {
  private final Turbine turbine;
  private final Run run;
  private final Findings.Builder findings;
  private final Map<Configured<ClimateModel>, Map<String, FittedClimate>> fitted = new HashMap<>();
  private final Set<String> names = new HashSet<>();

  public SiteAssembly(Turbine turbine, Run run, Findings.Builder findings) {
    this.turbine = turbine;
    this.run = run;
    this.findings = findings;
  }

  /** One site for each climate that the entry describes. */
  public List<Site> assemble(Options site) {
    return fitted
        .computeIfAbsent(
            site.provider("climate", ClimateModel.class).orElseThrow(),
            climate -> climate.provider().fitAll(climate.options(), turbine, run))
        .entrySet()
        .stream()
        .map(
            named ->
                assemble(
                    site,
                    site.text("name") + (named.getKey().isEmpty() ? "" : " " + named.getKey()),
                    named.getValue()))
        .toList();
  }

  private Site assemble(Options site, String name, FittedClimate fitted) {
    if (!names.add(name)) {
      throw site.error(
          "name", "two sites are named " + Wording.quote(name), "Give each its own name.");
    }

    report(name, fitted);
    Climate ambient = withFixed(site, fitted.climate());
    SiteChecks.requirePlausible(site, ambient, turbine);
    List<Neighbour> neighbours =
        site.list("neighbours", Options.class).stream()
            .map(n -> new Neighbour(n.number("bearing"), n.number("distance")))
            .toList();
    Site placed =
        neighbours.isEmpty()
            ? new Site(name, ambient, ambient)
            : withWakes(site, name, ambient, neighbours);
    return new Site(name, placed.ambient(), placed.climate(), fitted.measurements());
  }

  private Climate withFixed(Options site, Climate climate) {
    Map<String, Double> fixed = site.map("fixed", Double.class);
    for (Map.Entry<String, Double> entry : fixed.entrySet()) {
      if (climate.variables().contains(entry.getKey())
          && SiteChecks.replacesAnotherValue(
              site, climate, entry.getKey(), entry.getValue(), turbine)) {
        findings.warn(
            site.text("name")
                + ": 'fixed' replaces the climate's own "
                + entry.getKey()
                + ". No other variable follows the change.");
      }
    }
    Double direction =
        climate.variables().contains(Variables.WIND_DIRECTION)
            ? null
            : fixed.remove(Variables.WIND_DIRECTION);
    Climate result = fixed.isEmpty() ? climate : new FixedClimate(climate, fixed);
    return direction == null ? result : new DirectedClimate(Marginals.constant(direction), result);
  }

  private Site withWakes(Options site, String name, Climate climate, List<Neighbour> neighbours) {
    if (!climate.variables().contains(Variables.TURBULENCE)) {
      throw site.error(
          "neighbours",
          "wakes add to the turbulence, and this site has none",
          "Give a mast level an 'sd' or an 'intensity', or give turbulence under 'fixed'.");
    }
    Climate ambient = climate;
    if (!climate.variables().contains(Variables.WIND_DIRECTION)) {
      findings.warn(
          site.text("name")
              + ": the climate has no directions, so the wakes assume that all are equally likely.");
      ambient = new DirectedClimate(Marginals.uniform(0, 360), climate);
    }
    Configured<WakeModel> wakes =
        site.provider("wakes", WakeModel.class)
            .orElseGet(
                () ->
                    run.providers()
                        .only(
                            WakeModel.class,
                            Provider::isDefault,
                            site.place("wakes"),
                            "to be the default"));
    wakes.provider().conventions(wakes.options(), turbine).forEach(findings::convention);
    return new Site(
        name, ambient, wakes.provider().apply(wakes.options(), ambient, neighbours, turbine));
  }

  private void report(String name, FittedClimate climate) {
    findings.add(
        ResultTable.builder(
                "sites",
                Section.CLIMATE,
                "Sites",
                "site",
                "records",
                "mean_wind_speed [m/s]",
                "weibull_scale [m/s]",
                "weibull_shape")
            .note("At hub height, over all directions.")
            .row(
                name,
                climate.records(),
                climate.meanWindSpeed(),
                climate.weibullScale(),
                climate.weibullShape())
            .build());
    Findings ofClimate = climate.findings();
    ofClimate.tables().forEach(table -> findings.add(table.withFirstColumn("site", name)));
    ofClimate.figures().forEach(figure -> findings.add(figure.inGroup(name)));
    ofClimate.warnings().forEach(warning -> findings.warn(Section.CLIMATE, name + ": " + warning));
    ofClimate.conventions().forEach(findings::convention);
  }
}
