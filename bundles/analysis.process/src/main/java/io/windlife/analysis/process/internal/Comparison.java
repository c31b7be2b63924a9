package io.windlife.analysis.process.internal;

import io.windlife.api.Progress;
import io.windlife.api.Wording;
import io.windlife.api.loads.Channel;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Stats;
import io.windlife.regression.kriging.RowProcess;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** Wilkie's Table 2 and Figure 3, for one channel. */
final class Comparison {
  private static final int MOST_PLOTTED = 1500;

  private record Entry(int points, int seeds, Variant.Fitted fitted, Score score) {}

  private final Runs unseen;
  private final List<Entry> entries = new ArrayList<>();
  private final Entry best;

  /** The first of the training sets is the whole one, on which the choice is made. */
  Comparison(
      List<Variant> variants, List<Runs> trainings, Runs unseen, long seed, Progress progress) {
    this.unseen = unseen;
    for (Runs training : trainings) {
      entries.addAll(
          Parallel.map(
              variants.size(),
              v -> {
                Variant.Fitted fitted = variants.get(v).fit(training, seed);
                progress.step();
                return new Entry(
                    training.points(), training.seeds(), fitted, Score.of(fitted, unseen));
              }));
    }
    best =
        Collections.min(
            entries.subList(0, variants.size()),
            Comparator.comparingDouble(entry -> entry.score.mse()));
  }

  /** That of the least mean squared error. */
  Variant.Fitted best() {
    return best.fitted;
  }

  /** The function turns a damage into its DEL. */
  Findings findings(Channel channel, DoubleUnaryOperator del) {
    List<String> names = unseen.conditions.names();
    double mean = Stats.mean(unseen.values);
    ResultTable.Builder scores =
        ResultTable.builder(
                "process_comparison",
                Section.SURROGATES,
                "Gaussian processes of damage",
                "channel",
                "points",
                "seeds",
                "kernel",
                "trend",
                "scaling",
                "log_likelihood",
                "bias",
                "bias_error",
                "mse",
                "nrmse",
                "coverage_95",
                "coverage_50",
                "chosen")
            .note(
                "On runs that no fit saw. bias and mse are in the unit of the damage, and nrmse is relative to its mean. The least mse is chosen, which makes that figure somewhat too good.");
    ResultTable.Builder parameters =
        ResultTable.builder(
                "process_parameters",
                Section.SURROGATES,
                "Their parameters",
                Stream.concat(
                        Stream.of(
                            "channel",
                            "points",
                            "seeds",
                            "kernel",
                            "trend",
                            "scaling",
                            "noise_sd",
                            "process_sd"),
                        names.stream().map(name -> "length_" + name))
                    .toArray(String[]::new))
            .note(
                "A length is in its variable's unit, or with the scaling 'normal' in standard deviations.")
            .detail();
    for (Entry entry : entries) {
      Variant variant = entry.fitted.variant();
      RowProcess process = entry.fitted.process();
      Score score = entry.score;
      List<Object> leading =
          List.of(
              channel.name(),
              entry.points,
              entry.seeds,
              variant.kernel(),
              variant.trend(),
              variant.scaling());
      scores.row(
          Stream.concat(
                  leading.stream(),
                  Stream.of(
                      finite(process.logLikelihood()),
                      score.bias(),
                      score.biasError(),
                      score.mse(),
                      finite(Math.sqrt(score.mse()) / mean),
                      score.coverage95(),
                      score.coverage50(),
                      entry.equals(best)))
              .toArray());
      parameters.row(
          Stream.of(
                  leading,
                  List.of(process.noiseSd(), process.processSd()),
                  Arrays.stream(process.lengths()).mapToObj(Comparison::finite).toList())
              .flatMap(List::stream)
              .toArray());
    }
    Findings.Builder findings =
        Findings.builder().add(scores.build()).add(parameters.build()).add(parity(channel, del));
    if (Math.abs(best.score.bias()) > Math.max(0.02 * mean, 3 * best.score.biasError())) {
      findings.warn(
          channel.name()
              + ": on the runs that it did not see, the chosen process of damage is off by "
              + Wording.percent(best.score.bias() / mean)
              + " on average.");
    }
    return findings.build();
  }

  private Figure parity(Channel channel, DoubleUnaryOperator del) {
    Runs shown =
        unseen.part(
            0,
            Math.min(unseen.points(), Math.max(1, MOST_PLOTTED / unseen.seeds())),
            unseen.seeds());
    double[] simulated = Arrays.stream(shown.values).map(del).toArray();
    double[] ends = {Stats.min(simulated), Stats.max(simulated)};
    return new Figure(
        Section.SURROGATES,
        GaussianProcessAnalysis.GROUP,
        channel.name() + ": " + best.fitted.variant().label(),
        Figure.Axis.of("Simulated DEL (" + channel.unitLabel() + ")"),
        Figure.Axis.of("DEL of the predicted damage (" + channel.unitLabel() + ")"),
        List.of(
            new Figure.Series(
                "Runs that the fit did not see",
                Figure.Style.POINTS,
                simulated,
                Arrays.stream(best.fitted.predict(shown.conditions)).map(del).toArray()),
            new Figure.Series("Equal", Figure.Style.DASHED, ends, ends)));
  }

  private static Optional<Double> finite(double value) {
    return Optional.of(value).filter(Double::isFinite);
  }
}
