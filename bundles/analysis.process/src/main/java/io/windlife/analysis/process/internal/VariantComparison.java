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
import io.windlife.numerics.shared.lifetime.DamageScale;
import io.windlife.regression.kriging.RowProcess;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Wilkie's Table 2 and Figure 3, for one channel. */
final class VariantComparison {
  private static final int MOST_PLOTTED = 1500;

  private record Entry(
      int points, int seeds, ProcessVariant.Fitted fitted, ValidationScore score) {}

  private final DamageRuns unseen;
  private final List<Entry> entries = new ArrayList<>();
  private final Entry best;

  /** The first of the training sets is the whole one, on which the choice is made. */
  VariantComparison(
      List<ProcessVariant> variants,
      List<DamageRuns> trainings,
      DamageRuns unseen,
      long seed,
      Progress progress) {
    this.unseen = unseen;
    for (DamageRuns training : trainings) {
      entries.addAll(
          Parallel.map(
              variants.size(),
              v -> {
                ProcessVariant.Fitted fitted = variants.get(v).fit(training, seed);
                progress.step();
                return new Entry(
                    training.points(),
                    training.seeds(),
                    fitted,
                    ValidationScore.of(fitted, unseen));
              }));
    }
    best =
        Collections.min(
            entries.subList(0, variants.size()),
            Comparator.comparingDouble(entry -> entry.score.mse()));
  }

  /** That of the least mean squared error. */
  ProcessVariant.Fitted best() {
    return best.fitted;
  }

  Findings findings(Channel channel, DamageScale scale) {
    double mean = Stats.mean(unseen.values);
    Findings.Builder findings =
        Findings.builder()
            .add(scores(channel, mean))
            .add(parameters(channel))
            .add(parity(channel, scale));
    if (Math.abs(best.score.bias()) > Math.max(0.02 * mean, 3 * best.score.biasError())) {
      findings.warn(
          channel.name()
              + ": on the runs that it did not see, the chosen process of damage is off by "
              + Wording.percent(best.score.bias() / mean)
              + " on average.");
    }
    return findings.build();
  }

  private ResultTable scores(Channel channel, double meanDamage) {
    ResultTable.Builder table =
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
    for (Entry entry : entries) {
      ValidationScore score = entry.score;
      table.row(
          Stream.concat(
                  leadingCells(channel, entry).stream(),
                  Stream.of(
                      finite(entry.fitted.process().logLikelihood()),
                      score.bias(),
                      score.biasError(),
                      score.mse(),
                      finite(Math.sqrt(score.mse()) / meanDamage),
                      score.coverage95(),
                      score.coverage50(),
                      entry.equals(best)))
              .toArray());
    }
    return table.build();
  }

  private ResultTable parameters(Channel channel) {
    ResultTable.Builder table =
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
                        unseen.conditions.names().stream().map(name -> "length_" + name))
                    .toArray(String[]::new))
            .note(
                "A length is in its variable's unit, or with the scaling 'normal' in standard deviations.")
            .detail();
    for (Entry entry : entries) {
      RowProcess process = entry.fitted.process();
      table.row(
          Stream.of(
                  leadingCells(channel, entry),
                  List.of(process.noiseSd(), process.processSd()),
                  Arrays.stream(process.lengths()).mapToObj(VariantComparison::finite).toList())
              .flatMap(List::stream)
              .toArray());
    }
    return table.build();
  }

  /** Returns the cells that name a fit in both tables. */
  private static List<Object> leadingCells(Channel channel, Entry entry) {
    ProcessVariant variant = entry.fitted.variant();
    return List.of(
        channel.name(),
        entry.points,
        entry.seeds,
        variant.kernel(),
        variant.trend(),
        variant.scaling());
  }

  private Figure parity(Channel channel, DamageScale scale) {
    DamageRuns shown =
        unseen.part(
            0,
            Math.min(unseen.points(), Math.max(1, MOST_PLOTTED / unseen.seeds())),
            unseen.seeds());
    double[] simulated = Arrays.stream(shown.values).map(scale::del).toArray();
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
                Arrays.stream(best.fitted.predict(shown.conditions)).map(scale::del).toArray()),
            new Figure.Series("Equal", Figure.Style.DASHED, ends, ends)));
  }

  private static Optional<Double> finite(double value) {
    return Optional.of(value).filter(Double::isFinite);
  }
}
