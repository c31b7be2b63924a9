package io.windlife.engine.internal.surrogate;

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
import io.windlife.api.result.Section;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.engine.internal.run.Run;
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
public final class StudySurrogate {
  public final RunSet runs;
  private final String name;
  private final Configured<SurrogateMethod> method;
  private final Optional<CheapRuns> cheap;
  private final int resamples;
  private final List<Regime> regimes;
  private final Run run;
  private final Findings.Builder findings;
  private final Map<Channel, LoadModel> loads = new HashMap<>();
  private final Map<String, Response> statistics = new HashMap<>();
  private final Map<String, Map<Regime, Training.Outcome>> fitted = new HashMap<>();
  private Map<Regime, Training> planned = Map.of();

  public StudySurrogate(
      String name,
      Configured<SurrogateMethod> method,
      RunSet runs,
      Optional<CheapRuns> cheap,
      int resamples,
      List<Regime> regimes,
      Run run,
      Findings.Builder findings) {
    this.name = name;
    this.method = method;
    this.runs = runs;
    this.cheap = cheap;
    this.resamples = resamples;
    this.regimes = regimes;
    this.run = run;
    this.findings = findings;
  }

  /** Refuses runs that cannot be fitted, and adds the seconds of this step on one core. */
  public void check(int outputs, Map<String, Double> seconds) {
    cheap.ifPresent(CheapRuns::check);
    cheap.ifPresent(cheapRuns -> cheapRuns.surrogate().check(outputs, seconds));
    planned = trainings();
    List<Training> trainings = List.copyOf(planned.values());
    if (cheap.isEmpty()) {
      SurrogateReport.warnOfUnlearnable(trainings.get(0).domain(), variables(), findings);
    }
    trainings.forEach(
        training ->
            training
                .warnings()
                .forEach(text -> findings.warn(Section.SURROGATES, name + ": " + text)));
    seconds.put(
        name + ": " + trainings.stream().mapToInt(Training::points).sum() + " points",
        outputs * trainings.stream().mapToDouble(Training::estimateSeconds).sum());
  }

  /** Of a multi-fidelity surrogate, that of its cheap runs. */
  public TrainingSize size() {
    if (cheap.isPresent()) {
      return cheap.get().surrogate().size();
    }
    Samples conditions = runs.conditions(regimes.get(0));
    double[] counts =
        new Replicates(conditions).combine(conditions.column(0), seeds -> seeds.length);
    return new TrainingSize(
        method.provider().type(),
        Training.wanted(method.options(), counts.length),
        Stats.mean(counts));
  }

  /** After {@link #check}. */
  public void fit(List<Channel> channels, List<Statistic> wanted) {
    Map<Regime, Training> trainings = runs.wentAsPlanned() ? planned : trainings();
    cheap.ifPresent(cheapRuns -> cheapRuns.surrogate().fit(channels, wanted));
    List<Map<Regime, SeedMeans>> means =
        channels.stream()
            .map(
                channel ->
                    cheap
                        .map(cheapRuns -> cheapRuns.means(channel))
                        .orElseGet(() -> runs.means(channel)))
            .toList();
    int steps =
        (channels.size() + wanted.size())
            * trainings.values().stream().mapToInt(Training::fits).sum();
    try (Progress progress = run.progress("Fitting " + name, steps)) {
      for (Channel channel : channels) {
        Map<Regime, SeedMeans> seeds = means.get(channels.indexOf(channel));
        Map<Regime, Training.Outcome> outcomes =
            fit(channel.name(), "DEL (" + channel.unitLabel() + ")", seeds, trainings, progress);
        RegimeSurrogates whole =
            surrogates(
                Regime.map(outcomes, (regime, outcome) -> outcome.surrogate()), channel.unit());
        Validation validation = fitted(channel.name(), regimes.get(0)).validation();
        if (cheap.isPresent()) {
          CorrectedLoadModel model =
              new CorrectedLoadModel(whole, validation, cheap.get().surrogate().loadModel(channel));
          findings.add(
              CorrectionReport.of(
                  name, channel.name(), model, seeds.values().iterator().next().data()));
          loads.put(channel, model);
        } else {
          loads.put(
              channel,
              new SurrogateLoadModel(
                  whole, validation, seeds, () -> bootstrap(whole, seeds, trainings)));
        }
      }
      for (Statistic statistic : wanted) {
        String unit = runs.plan.unit(statistic.channel());
        Map<Regime, Training.Outcome> outcomes =
            fit(
                statistic.name(),
                "value" + (unit.isEmpty() ? "" : " (" + unit + ")"),
                cheap
                    .map(cheapRuns -> cheapRuns.over(statistic.name(), runs.means(statistic)))
                    .orElseGet(() -> runs.means(statistic)),
                trainings,
                progress);
        statistics.put(
            statistic.name(),
            surrogates(Regime.map(outcomes, (regime, outcome) -> outcome.surrogate()), unit));
      }
    }
  }

  public LoadModel loadModel(Channel channel) {
    return Objects.requireNonNull(
        loads.get(channel), () -> name + " is not fitted to " + channel.name());
  }

  /** Of a channel or a statistic, after {@link #fit}. */
  Training.Outcome fitted(String output, Regime regime) {
    return Objects.requireNonNull(fitted.getOrDefault(output, Map.of()).get(regime));
  }

  public Response response(Statistic statistic) {
    return Objects.requireNonNull(
        statistics.get(statistic.name()), () -> name + " is not fitted to " + statistic.name());
  }

  /** Without validation; empty if the method needs more points. */
  public Optional<Function<Samples, double[]>> fitPart(Map<Regime, SeedMeans> part) {
    int fewest = method.provider().minimumPoints(method.options(), variables().size());
    if (part.values().stream().anyMatch(regimeMeans -> regimeMeans.data().size() < fewest)) {
      return Optional.empty();
    }
    return Optional.of(
        surrogates(
                Regime.map(
                    part,
                    (regime, regimeMeans) ->
                        new Surrogate(
                            method.provider().fitOrReuse(method.options(), regimeMeans.data(), run),
                            Domain.of(regimeMeans.data().inputs()))),
                "")
            ::loads);
  }

  List<String> variables() {
    return cheap
        .map(cheapRuns -> cheapRuns.surrogate().runs)
        .orElse(runs)
        .plan
        .conditions()
        .names();
  }

  private Map<Regime, Training.Outcome> fit(
      String output,
      String quantity,
      Map<Regime, SeedMeans> seeds,
      Map<Regime, Training> trainings,
      Progress progress) {
    Map<Regime, Training.Outcome> outcomes =
        Regime.map(
            trainings,
            (regime, training) -> {
              Training.Outcome outcome =
                  run.timed(
                      name,
                      () ->
                          training.fit(
                              Objects.requireNonNull(seeds.get(regime)).data(), run, progress));
              Optional<String> label =
                  Optional.of(regime.name()).filter(unused -> regimes.size() > 1);
              SurrogateReport.add(name, output, label, outcome, findings);
              findings.add(
                  outcome
                      .validation()
                      .parity(
                          output + ", " + name + label.map(text -> ", " + text).orElse(""),
                          quantity));
              return outcome;
            });
    fitted.put(output, outcomes);
    return outcomes;
  }

  private List<LoadModel.Resample> bootstrap(
      RegimeSurrogates whole, Map<Regime, SeedMeans> seeds, Map<Regime, Training> trainings) {

    Map<Regime, List<Surrogate>> halves =
        Regime.map(
            trainings,
            (regime, training) ->
                training.bootstrap(
                    Objects.requireNonNull(whole.byRegime().get(regime)).model(),
                    Objects.requireNonNull(seeds.get(regime)),
                    resamples,
                    run));
    double scale =
        Objects.requireNonNull(trainings.get(regimes.get(0))).halves(resamples, run).scale();
    return IntStream.range(0, resamples)
        .mapToObj(
            b ->
                new LoadModel.Resample(
                    surrogates(Regime.map(halves, (regime, cheapRuns) -> cheapRuns.get(b)), "")
                        ::loads,
                    scale))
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
              method,
              new Replicates(runs.conditions(regime)).points().select(variables()),
              run,
              runs.place,
              rows));
    }
    return trainings;
  }
}
