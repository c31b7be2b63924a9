package io.windlife.engine.internal.study;

import io.windlife.api.InputException;
import io.windlife.api.Provider;
import io.windlife.api.Samples;
import io.windlife.api.Wording;
import io.windlife.api.analysis.Study;
import io.windlife.api.climate.SpeedRange;
import io.windlife.api.loads.Channel;
import io.windlife.api.loads.LoadRequest;
import io.windlife.api.loads.LoadSource;
import io.windlife.api.loads.Statistic;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.engine.internal.format.ChannelFormat;
import io.windlife.engine.internal.format.StudyFormat;
import io.windlife.engine.internal.run.Run;
import io.windlife.engine.internal.surrogate.CheapRuns;
import io.windlife.engine.internal.surrogate.Regime;
import io.windlife.engine.internal.surrogate.RunSet;
import io.windlife.engine.internal.surrogate.StudySurrogate;
import io.windlife.regression.SeedMeans;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** From a study's load sources to its surrogates. */
final class LoadSteps {
  final RunSet runs;
  private final Findings.Builder findings;
  private final List<Channel> channels;
  private final List<Statistic> statistics;
  private final Map<String, StudySurrogate> surrogates = new LinkedHashMap<>();

  /** Plans the loads, and does no costly work. */
  LoadSteps(
      Options study,
      Configured<LoadSource> source,
      LoadRequest request,
      Run run,
      Findings.Builder findings) {
    this.findings = findings;
    statistics = request.statistics();
    SpeedRange operating =
        request
            .turbine()
            .operating()
            .orElseThrow(
                () ->
                    study.error(
                        "turbine",
                        "loads need the turbine's cut_in and cut_out",
                        "Add them, such as 'turbine: {cut_in: 4, cut_out: 25}'."));
    List<Regime> regimes = Regime.of(operating, request.turbine().idling());
    runs = new RunSet(source, request, Optional.empty(), regimes, run, findings);
    Map<Configured<LoadSource>, RunSet> sets = new HashMap<>(Map.of(source, runs));
    for (Configured<SurrogateMethod> method : methods(study, run)) {
      String name = method.options().optionalText("name").orElse(method.provider().type());
      if (surrogates.containsKey(name)) {
        throw new InputException(
            method.options().place(),
            "two surrogates are named " + Wording.quote(name),
            "Give one of them a 'name' of its own.");
      }
      int resamples = method.options().integer(StudyFormat.BOOTSTRAP.name());
      if (resamples == 1) {
        throw method
            .options()
            .error(
                StudyFormat.BOOTSTRAP.name(),
                "one resample shows no scatter",
                "Give 0, or more than 1.");
      }
      RunSet own =
          sets.computeIfAbsent(
              method.options().provider("loads", LoadSource.class).orElse(source),
              other -> new RunSet(other, request, Optional.of(name), regimes, run, findings));
      Optional<CheapRuns> cheap =
          CheapRuns.methodOf(method)
              .map(
                  inner ->
                      new CheapRuns(
                          new StudySurrogate(
                              name + " (cheap runs)",
                              inner,
                              runs,
                              Optional.empty(),
                              resamples,
                              regimes,
                              run,
                              findings),
                          inner.provider().type(),
                          own,
                          run));
      if (cheap.isPresent() && own.equals(runs)) {
        throw method
            .options()
            .error(
                "loads",
                method.provider().type()
                    + " needs costly runs of its own, beside the study's cheap ones",
                "Give it 'loads': a small campaign of another simulator, or a table.");
      }
      surrogates.put(
          name, new StudySurrogate(name, method, own, cheap, resamples, regimes, run, findings));
    }
    runSets()
        .forEach(
            set ->
                request
                    .channels()
                    .forEach(channel -> ChannelFormat.against(set.plan, channel, study)));
    channels =
        request.channels().stream()
            .map(channel -> ChannelFormat.against(runs.plan, channel, study))
            .toList();
    channels.forEach(channel -> ChannelFormat.conventions(channel).forEach(findings::convention));
  }

  /** The study's channels, with the units that the source knows. */
  List<Channel> channels() {
    return channels;
  }

  /** The study's runs first. */
  List<RunSet> runSets() {
    return Stream.concat(Stream.of(runs), surrogates.values().stream().map(own -> own.runs))
        .distinct()
        .toList();
  }

  List<String> surrogateNames() {
    return List.copyOf(surrogates.keySet());
  }

  StudySurrogate surrogate(String name) {
    return Objects.requireNonNull(surrogates.get(name), () -> "there is no surrogate " + name);
  }

  /** Refuses loads that cannot be fitted, and gives the seconds of each step on one core. */
  Map<String, Double> check() {
    Map<String, Double> seconds = new LinkedHashMap<>();
    runSets()
        .forEach(
            set -> seconds.put(set.step() + ": " + set.plan.work(), set.plan.estimatedSeconds()));
    surrogates
        .values()
        .forEach(surrogate -> surrogate.check(channels.size() + statistics.size(), seconds));
    return seconds;
  }

  void fit() {
    runSets().forEach(RunSet::loads);
    findings.convention(
        "A table's domain is inferred from its points, conditional on wind speed. Beyond it a surrogate is continued in a straight line.");
    surrogates.values().forEach(surrogate -> surrogate.fit(channels, statistics));
  }

  /** See {@link Study#fitPart}. */
  Map<String, Function<Samples, double[]>> fitPart(Channel channel, int points, int seeds) {
    Map<Regime, SeedMeans> part = runs.means(channel, points, seeds);
    Map<String, Function<Samples, double[]>> fitted = new LinkedHashMap<>();
    surrogates.forEach(
        (name, surrogate) -> {
          if (surrogate.runs.equals(runs)) {
            surrogate.fitPart(part).ifPresent(loads -> fitted.put(name, loads));
          }
        });
    return fitted;
  }

  private static List<Configured<SurrogateMethod>> methods(Options study, Run run) {
    List<Configured<SurrogateMethod>> listed = study.providers("surrogates", SurrogateMethod.class);
    return listed.isEmpty()
        ? List.of(
            run.providers()
                .only(
                    SurrogateMethod.class,
                    Provider::isDefault,
                    study.place("surrogates"),
                    "to be the default",
                    StudyFormat.surrogateKeys()))
        : listed;
  }
}
