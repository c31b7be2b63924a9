package io.windlife.loads.campaign.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.RunContext;
import io.windlife.api.Variables;
import io.windlife.api.climate.Site;
import io.windlife.api.climate.Turbine;
import io.windlife.api.loads.ChannelNames;
import io.windlife.api.loads.LoadPlan;
import io.windlife.api.loads.LoadRequest;
import io.windlife.api.loads.LoadSource;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.option.Range;
import io.windlife.api.simulation.Executor;
import io.windlife.api.simulation.Simulation;
import io.windlife.api.simulation.Simulator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The load source {@code campaign}. */
@Component
public final class CampaignLoadSource implements LoadSource {
  @Override
  public String type() {
    return "campaign";
  }

  @Override
  public String description() {
    return "Simulates a design of points with several seeds each. Finished cases are stored, so a campaign resumes and grows without running them again.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.provider("simulator", "What gives the loads.", Simulator.class).defaultTo("builtin"),
        Option.provider("executor", "Where the cases run.", Executor.class).defaultTo("local"),
        ExperimentalDesign.OPTION,
        Regions.OPTION,
        Option.text(
                "variables",
                "Those to vary. If absent, all that the sites and the bounds have, but wind_direction.")
            .list(),
        ChannelNames.option(
            "The simulator's name for each channel that the study calls otherwise."),
        Option.number(
                "max_failures",
                "The share of the cases that may fail. Failures tend to lie where the loads are highest.")
            .between(0, 1)
            .defaultTo(0.1),
        EarlierCases.OPTION);
  }

  @Override
  public LoadPlan plan(Options options, LoadRequest request, RunContext context) {
    Turbine turbine = request.turbine();
    List<Site> sites = request.sites();
    Configured<Simulator> simulator = options.provider("simulator", Simulator.class).orElseThrow();
    Simulation simulation = simulator.provider().prepare(simulator.options(), turbine, context);
    Map<String, Range> variables = variables(options, sites, simulator, simulation);
    ExperimentalDesign design = new ExperimentalDesign(options, variables, turbine, sites, context);
    ModelKeys keys = new ModelKeys(simulator, simulation, turbine, context);
    Signals signals = new Signals(options, request, simulation);
    CampaignReport.requireOwnColumns(
        design, signals.names, Place.of(options.place().source()).child("channels"));
    return new Campaign(
        simulation,
        design,
        signals,
        new CaseRunner(
            new CaseRunner.Settings(
                options.provider("executor", Executor.class).orElseThrow(),
                options.number("max_failures")),
            simulation,
            keys,
            EarlierCases.of(options, keys, signals.all),
            new Recipe(simulator, turbine, Recipe.hash(keys.present().get(0)), signals.all),
            variables,
            signals),
        context);
  }

  /**
   * Each with the range that the simulator allows, wind speed first and the known ones in their
   * usual order.
   */
  private static Map<String, Range> variables(
      Options options, List<Site> sites, Configured<Simulator> simulator, Simulation simulation) {
    Options domain = options.group("domain");
    Set<String> names = new LinkedHashSet<>(options.list("variables", String.class));
    if (!options.isGiven("variables")) {
      sites.forEach(site -> names.addAll(site.climate().variables()));
      names.remove(Variables.WIND_DIRECTION);
      if (sites.isEmpty() && domain.text("type").equals(Regions.DIMITROV)) {
        names.addAll(List.of(Variables.TURBULENCE, Variables.SHEAR));
      }
    }
    names.add(Variables.WIND_SPEED);
    names.addAll(domain.map("bounds", Options.class).keySet());
    Map<String, Range> variables = new LinkedHashMap<>();
    for (String name :
        Stream.concat(Variables.KNOWN.stream().filter(names::contains), names.stream().sorted())
            .distinct()
            .toList()) {
      Place place =
          domain.map("bounds", Options.class).containsKey(name)
              ? domain.place("bounds", name)
              : options.place("variables");
      variables.put(
          name,
          simulator
              .provider()
              .condition(name, place, "List the others under 'variables' to do without it.")
              .range());
      if (!simulation.variables().contains(name)) {
        throw new InputException(
            simulator.options().place(),
            "with these options the simulator would ignore " + name + ", which the campaign varies",
            "Choose options with which it acts ('windlife plugins "
                + simulator.provider().type()
                + "' lists them), or list the others under 'variables'.");
      }
    }
    return variables;
  }
}
