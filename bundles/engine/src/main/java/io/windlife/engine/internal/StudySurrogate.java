package io.windlife.engine.internal;

import io.windlife.api.Progress;
import io.windlife.api.Samples;
import io.windlife.api.Wording;
import io.windlife.api.analysis.LoadModel;
import io.windlife.api.analysis.Response;
import io.windlife.api.analysis.TrainingSize;
import io.windlife.api.loads.Channel;
import io.windlife.api.loads.Statistic;
import io.windlife.api.option.Configured;
import io.windlife.api.result.Findings;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.numerics.Stats;
import io.windlife.numerics.design.Domain;
import io.windlife.numerics.design.Replicates;
import io.windlife.regression.SeedMeans;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** One entry of a study's surrogates: its plan, and then its model of every output. */
final class StudySurrogate {
  final RunSet runs;
  private final String name;
  private final Configured<SurrogateMethod> method;
  private final List<Regime> regimes;
  private final Run run;
  private final Findings.Builder findings;
  private final Map<Channel, LoadModel> loads = new HashMap<>();
  private final Map<String, Response> statistics = new HashMap<>();
  private Map<Regime, Training> planned = Map.of();

  StudySurrogate(
      String name,
      Configured<SurrogateMethod> method,
      RunSet runs,
      List<Regime> regimes,
      Run run,
      Findings.Builder findings) {
    this.name = name;
    this.method = method;
    this.runs = runs;
    this.regimes = regimes;
    this.run = run;
    this.findings = findings;
  }

  /** Refuses runs that cannot be fitted, and adds the seconds of this step on one core. */
  void check(int outputs, Map<String, Double> seconds) {
    planned = trainings();
    List<Training> trainings = List.copyOf(planned.values());
    SurrogateReport.warnOfUnlearnable(trainings.get(0).domain(), variables(), findings);
    trainings.forEach(
        training -> training.warnings().forEach(text -> findings.warn(name + ": " + text)));
    seconds.put(
        name + ": " + trainings.stream().mapToInt(Training::points).sum() + " points",
        outputs * trainings.stream().mapToDouble(Training::estimateSeconds).sum());
  }

  TrainingSize size() {
    Samples conditions = runs.conditions(regimes.get(0));
    double[] counts = new Replicates(conditions).combine(conditions.column(0), own -> own.length);
    return new TrainingSize(
        method.provider().type(),
        Training.wanted(method.options(), counts.length),
        Stats.mean(counts));
  }

  /** After {@link #check}. */
  void fit(List<Channel> channels, List<Statistic> wanted) {
    Map<Regime, Training> trainings = runs.wentAsPlanned() ? planned : trainings();
    channels.forEach(runs::means);
    int steps =
        (channels.size() + wanted.size())
            * trainings.values().stream().mapToInt(Training::fits).sum();
    try (Progress progress = run.progress("Fitting " + name, steps)) {
      for (Channel channel : channels) {
        Map<Regime, SeedMeans> seeds = runs.means(channel);
        Map<Regime, Training.Outcome> outcomes =
            fit(channel.name(), "DEL (" + channel.unitLabel() + ")", seeds, trainings, progress);
        RegimeSurrogates whole =
            surrogates(Regime.map(outcomes, (regime, own) -> own.surrogate()), channel.unit());
        loads.put(
            channel,
            new SurrogateLoadModel(
                whole,
                Objects.requireNonNull(outcomes.get(regimes.get(0))).validation(),
                seeds,
                () -> bootstrap(whole, seeds, trainings)));
      }
      for (Statistic statistic : wanted) {
        String unit = runs.plan.unit(statistic.channel());
        Map<Regime, Training.Outcome> outcomes =
            fit(
                statistic.name(),
                "value" + (unit.isEmpty() ? "" : " (" + unit + ")"),
                runs.means(statistic),
                trainings,
                progress);
        statistics.put(
            statistic.name(),
            surrogates(Regime.map(outcomes, (regime, own) -> own.surrogate()), unit));
      }
    }
  }

  LoadModel loadModel(Channel channel) {
    return Objects.requireNonNull(
        loads.get(channel), () -> name + " is not fitted to " + channel.name());
  }

  Response response(Statistic statistic) {
    return Objects.requireNonNull(
        statistics.get(statistic.name()), () -> name + " is not fitted to " + statistic.name());
  }

  /** Without validation; empty if the method needs more points. */
  Optional<Function<Samples, double[]>> fitPart(Map<Regime, SeedMeans> part) {
    int fewest = method.provider().minimumPoints(method.options(), variables().size());
    if (part.values().stream().anyMatch(own -> own.data().size() < fewest)) {
      return Optional.empty();
    }
    return Optional.of(
        surrogates(
                Regime.map(
                    part,
                    (regime, own) ->
                        new Surrogate(
                            method.provider().fit(method.options(), own.data(), run),
                            Domain.of(own.data().inputs()))),
                "")
            ::loads);
  }

  List<String> variables() {
    return runs.plan.conditions().names();
  }

  private Map<Regime, Training.Outcome> fit(
      String output,
      String quantity,
      Map<Regime, SeedMeans> seeds,
      Map<Regime, Training> trainings,
      Progress progress) {
    return Regime.map(
        trainings,
        (regime, training) -> {
          Training.Outcome outcome =
              run.timed(
                  name,
                  () ->
                      training.fit(
                          Objects.requireNonNull(seeds.get(regime)).data(), run, progress));
          Optional<String> label = Optional.of(regime.name()).filter(unused -> regimes.size() > 1);
          SurrogateReport.add(name, output, label, outcome, findings);
          findings.add(
              outcome
                  .validation()
                  .parity(
                      output + ", " + name + label.map(text -> ", " + text).orElse(""), quantity));
          return outcome;
        });
  }

  private List<LoadModel.Resample> bootstrap(
      RegimeSurrogates whole, Map<Regime, SeedMeans> seeds, Map<Regime, Training> trainings) {
    int count = method.options().integer(StudyFormat.BOOTSTRAP.name());
    Map<Regime, List<Surrogate>> halves =
        Regime.map(
            trainings,
            (regime, training) ->
                training.bootstrap(
                    Objects.requireNonNull(whole.byRegime().get(regime)).model(),
                    Objects.requireNonNull(seeds.get(regime)),
                    count,
                    run));
    double scale = Objects.requireNonNull(trainings.get(regimes.get(0))).halves(count, run).scale();
    return IntStream.range(0, count)
        .mapToObj(
            b ->
                new LoadModel.Resample(
                    surrogates(Regime.map(halves, (regime, own) -> own.get(b)), "")::loads, scale))
        .toList();
  }

  private RegimeSurrogates surrogates(Map<Regime, Surrogate> byRegime, String unit) {
    return new RegimeSurrogates(variables(), byRegime, unit);
  }

  private Map<Regime, Training> trainings() {
    Map<Regime, Training> trainings = new LinkedHashMap<>();
    for (Regime regime : regimes) {
      String rows =
          regimes.size() == 1
              ? "the table, from cut-in to cut-out,"
              : "the regime " + Wording.quote(regime.name()) + " of a turbine with 'idling: true'";
      trainings.put(
          regime,
          new Training(
              method, new Replicates(runs.conditions(regime)).points(), run, runs.place, rows));
    }
    return trainings;
  }
}
