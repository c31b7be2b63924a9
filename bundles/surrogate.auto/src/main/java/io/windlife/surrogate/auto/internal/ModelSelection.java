package io.windlife.surrogate.auto.internal;

import io.windlife.api.RunContext;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Stats;
import io.windlife.numerics.design.Continuation;
import io.windlife.numerics.design.Domain;
import io.windlife.numerics.design.Subsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Two rounds of cross-validation, always on the output's own scale. Each method's variants are
 * compared by leaving one point out. That flatters methods by different amounts, so the best of
 * each then meet on the same folds. In both, the first stands unless another beats it by more than
 * the standard error of their difference: among many rivals, one is always ahead by luck.
 */
final class ModelSelection {
  static final int FOLDS = 5;

  /** Errors below this share of the output's size count as none. */
  private static final double EXACT = 1e-9;

  /** A candidate, and what it predicts for each point without having seen it. */
  private record Entry(Candidate candidate, double[] predicted) {}

  private final TrainingSet data;
  private final RunContext context;
  private final List<int[]> folds;
  private final List<Entry> heats = new ArrayList<>();
  private final List<Entry> finals = new ArrayList<>();
  private final Candidate winner;

  /** The points are all different. */
  ModelSelection(List<List<Candidate>> families, TrainingSet data, RunContext context) {
    this.data = data;
    this.context = context;
    List<Integer> order = new ArrayList<>(IntStream.range(0, data.size()).boxed().toList());
    Collections.shuffle(order, new Random(context.seed("auto/folds")));
    folds =
        IntStream.range(0, FOLDS)
            .mapToObj(
                f ->
                    IntStream.range(0, order.size())
                        .filter(i -> i % FOLDS == f)
                        .map(order::get)
                        .toArray())
            .toList();
    for (List<Candidate> family : families) {
      Optional<Entry> first = leftOut(family.get(0));
      if (first.isEmpty()) {
        finals.addAll(family.stream().map(this::folded).toList());
        continue;
      }
      List<Entry> heat =
          Stream.concat(
                  first.stream(),
                  Parallel.map(family.size() - 1, v -> leftOut(family.get(v + 1))).stream()
                      .flatMap(Optional::stream))
              .toList();
      heats.addAll(heat);
      finals.add(folded(best(heat)));
    }
    winner = best(finals);
  }

  Candidate winner() {
    return winner;
  }

  Findings findings() {
    ResultTable.Builder table =
        ResultTable.builder(
                "surrogate_ranking",
                Section.SURROGATES,
                "The ranking of 'auto'",
                "rank",
                "method",
                "kernel",
                "transform",
                "nrmse",
                "loo_nrmse",
                "chosen")
            .note(
                "nrmse is over five folds, for each method's best variant; loo_nrmse picked that variant. The first method stands unless another beats it by more than a standard error. These errors steered the choice, so they are not a validation.")
            .detail();
    List<Candidate> ranked =
        Stream.of(finals, heats)
            .flatMap(round -> round.stream().sorted(Comparator.comparingDouble(this::nrmse)))
            .map(Entry::candidate)
            .distinct()
            .toList();
    for (int r = 0; r < ranked.size(); r++) {
      Candidate candidate = ranked.get(r);
      table.row(
          r + 1,
          candidate.type(),
          Optional.of(candidate.variant()).filter(text -> !text.isEmpty()),
          candidate.transform().label(),
          nrmse(finals, candidate),
          nrmse(heats, candidate),
          candidate.equals(winner));
    }
    return Findings.builder().add(table.build()).build();
  }

  private Optional<Entry> leftOut(Candidate candidate) {
    return candidate
        .fit(data, context)
        .leaveOneOut(data)
        .map(predicted -> new Entry(candidate, predicted));
  }

  private Entry folded(Candidate candidate) {
    double[] predicted = new double[data.size()];
    Parallel.forEach(
        FOLDS,
        f -> {
          int[] fold = folds.get(f);
          TrainingSet rest = data.rows(Subsets.others(data.size(), fold));
          double[] ofFold =
              Continuation.evaluate(
                  Domain.of(rest.inputs()),
                  candidate.fit(rest, context)::predict,
                  data.inputs().rows(fold));
          for (int i = 0; i < fold.length; i++) {
            predicted[fold[i]] = ofFold[i];
          }
        });
    return new Entry(candidate, predicted);
  }

  private Candidate best(List<Entry> entries) {
    Entry first = entries.get(0);
    return entries.stream()
        .filter(rival -> nrmse(first) > EXACT && beats(rival, first))
        .min(Comparator.comparingDouble(this::nrmse))
        .orElse(first)
        .candidate;
  }

  private boolean beats(Entry rival, Entry holder) {
    double[] y = data.output();
    double[] gains =
        IntStream.range(0, y.length)
            .mapToDouble(
                i ->
                    Math.pow(holder.predicted[i] - y[i], 2)
                        - Math.pow(rival.predicted[i] - y[i], 2))
            .toArray();
    return !Double.isFinite(nrmse(holder))
        || Stats.mean(gains) > Stats.sd(gains) / Math.sqrt(gains.length);
  }

  private OptionalDouble nrmse(List<Entry> round, Candidate candidate) {
    return round.stream()
        .filter(entry -> entry.candidate.equals(candidate))
        .mapToDouble(this::nrmse)
        .filter(Double::isFinite)
        .findFirst();
  }

  private double nrmse(Entry entry) {
    return Stats.nrmse(data.output(), entry.predicted);
  }
}
