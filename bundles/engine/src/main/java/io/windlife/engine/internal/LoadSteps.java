package io.windlife.engine.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Progress;
import io.windlife.api.Provider;
import io.windlife.api.Samples;
import io.windlife.api.Wording;
import io.windlife.api.analysis.LoadModel;
import io.windlife.api.climate.Site;
import io.windlife.api.climate.SpeedRange;
import io.windlife.api.climate.Turbine;
import io.windlife.api.loads.Channel;
import io.windlife.api.loads.LoadPlan;
import io.windlife.api.loads.LoadSource;
import io.windlife.api.loads.Loads;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.numerics.Stats;
import io.windlife.numerics.design.Replicates;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** From a study's load source to a load model for each surrogate and channel. */
final class LoadSteps {
  private final Run run;
  private final Findings.Builder findings;
  private final List<Channel> channels;
  private final LoadPlan plan;
  private final List<Regime> regimes;
  private final Map<String, Configured<SurrogateMethod>> methods = new LinkedHashMap<>();
  private final Place place;

  /** Plans the loads, and does no costly work. */
  LoadSteps(
      Options study,
      Configured<LoadSource> source,
      List<Channel> channels,
      Turbine turbine,
      List<Site> sites,
      Run run,
      Findings.Builder findings) {
    this.run = run;
    this.findings = findings;
    place = study.place("loads");

    SpeedRange operating =
        turbine
            .operating()
            .orElseThrow(
                () ->
                    study.error(
                        "turbine",
                        "loads need the turbine's cut_in and cut_out",
                        "Add them, such as 'turbine: {cut_in: 4, cut_out: 25}'."));
    regimes = Regime.of(operating, turbine.idling());
    for (Configured<SurrogateMethod> method : surrogates(study)) {
      String name = method.options().optionalText("name").orElse(method.provider().type());
      if (methods.put(name, method) != null) {
        throw new InputException(
            method.options().place(),
            "two surrogates are named " + Wording.quote(name),
            "Give one of them a 'name' of its own.");
      }
    }
    plan = source.provider().plan(source.options(), channels, turbine, sites, run);
    findings.add(plan.findings());
    this.channels = channels.stream().map(this::withUnit).toList();
  }

  /** The study's channels, with the units that the source knows. */
  List<Channel> channels() {
    return channels;
  }

  private Channel withUnit(Channel channel) {
    String known = plan.unit(channel.name());
    return known.isEmpty() ? channel : new Channel(channel.name(), channel.wohlerExponent(), known);
  }

  List<String> variables() {
    return plan.conditions().names();
  }

  List<String> surrogateNames() {
    return List.copyOf(methods.keySet());
  }

  /** Refuses loads that cannot be fitted, and gives the seconds of each step on one core. */
  Map<String, Double> check() {
    Map<String, Double> seconds = new LinkedHashMap<>();
    seconds.put("loads: " + plan.work(), plan.estimatedSeconds());
    Samples points = new Replicates(plan.conditions()).points();
    methods.forEach(
        (name, method) -> {
          List<Training> trainings = List.copyOf(trainings(method, points).values());
          SurrogateReport.warnOfUnlearnable(trainings.get(0).domain(), variables(), findings);
          seconds.put(
              name + ": " + trainings.stream().mapToInt(Training::points).sum() + " points",
              channels.size() * trainings.stream().mapToDouble(Training::estimateSeconds).sum());
        });
    int unused =
        plan.conditions().size()
            - regimes.stream().mapToInt(regime -> regime.rowsOf(plan.conditions()).length).sum();
    if (unused > 0) {
      findings.warn(
          unused
              + " of "
              + plan.conditions().size()
              + " runs lie outside cut-in to cut-out, and are not used.");
    }
    return seconds;
  }

  /** The models, by the surrogate's name and the channel. */
  Map<String, Map<Channel, LoadModel>> fit() {
    Loads loads = run.timed("loads", () -> plan.produce(run));
    findings
        .add(loads.findings())
        .convention(
            "Runs at one point are seeds, and combine as (mean of DEL^m)^(1/m). A surrogate follows the mean of these values, so with few seeds per point it leaves out the damage that their scatter adds.");
    findings.convention(
        "A table's domain is inferred from its points, conditional on wind speed. Beyond it a surrogate is continued in a straight line.");
    Replicates seeds = new Replicates(loads.conditions());
    Map<String, Map<Channel, LoadModel>> models = new HashMap<>();
    methods.forEach(
        (name, method) ->
            models.put(
                name,
                run.timed(name, () -> fit(name, trainings(method, seeds.points()), seeds, loads))));
    return models;
  }

  private Map<Channel, LoadModel> fit(
      String name, Map<Regime, Training> trainings, Replicates seeds, Loads loads) {
    Map<Channel, LoadModel> models = new HashMap<>();
    try (Progress progress =
        run.progress(
            "Fitting " + name,
            channels.size() * trainings.values().stream().mapToInt(Training::fits).sum())) {
      for (Channel channel : channels) {
        double[] dels =
            seeds.combine(
                loads.dels().column(channel.name()),
                own -> Stats.powerMean(own, channel.wohlerExponent()));
        Map<Regime, Training.Outcome> outcomes = new LinkedHashMap<>();
        trainings.forEach(
            (regime, training) -> {
              Training.Outcome outcome =
                  training.fit(Stats.pick(dels, regime.rowsOf(seeds.points())), run, progress);
              Optional<String> label =
                  Optional.of(regime.name()).filter(unused -> regimes.size() > 1);
              SurrogateReport.add(name, channel.name(), label, outcome, findings);
              findings.add(
                  outcome
                      .validation()
                      .parity(
                          channel.name() + ", " + name + label.map(text -> ", " + text).orElse(""),
                          channel.unitLabel()));
              outcomes.put(regime, outcome);
            });
        models.put(channel, new SurrogateLoadModel(variables(), outcomes));
      }
    }
    return models;
  }

  private Map<Regime, Training> trainings(Configured<SurrogateMethod> method, Samples points) {
    Map<Regime, Training> trainings = new LinkedHashMap<>();
    for (Regime regime : regimes) {
      String rows =
          regimes.size() == 1
              ? "the table, from cut-in to cut-out,"
              : "the regime " + Wording.quote(regime.name()) + " of a turbine with 'idling: true'";
      trainings.put(
          regime, new Training(method, points.rows(regime.rowsOf(points)), run, place, rows));
    }
    return trainings;
  }

  private List<Configured<SurrogateMethod>> surrogates(Options study) {
    List<Configured<SurrogateMethod>> listed = study.providers("surrogates", SurrogateMethod.class);
    if (!listed.isEmpty()) {
      return listed;
    }
    return List.of(
        run.providers()
            .only(
                SurrogateMethod.class,
                Provider::isDefault,
                study.place("surrogates"),
                "to be the default",
                StudyFormat.SURROGATE_NAME,
                StudyFormat.POINTS));
  }
}
