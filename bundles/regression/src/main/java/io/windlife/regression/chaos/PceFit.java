package io.windlife.regression.chaos;

import io.windlife.api.Samples;
import io.windlife.api.option.Options;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Stats;
import io.windlife.numerics.design.Domain;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** One search over degrees for the expansion with the least corrected leave-one-out error. */
final class PceFit {

  /** The search stops short of this many candidates, as its cost grows with their square. */
  private static final int MOST_SEARCHED = 3100;

  /** With far more candidates than points, some fit the noise well enough to deceive the search. */
  private static final int CANDIDATES_PER_POINT = 10;

  /** The search ends after this many degrees in a row without a worthwhile gain. */
  private static final int PATIENCE = 3;

  private static final double WORTHWHILE = 0.98;

  /** Below this many candidates the search goes on, as an interaction may first enter late. */
  private static final int ALWAYS_TRIED = 200;

  private static final double EXACT = 1e-14;

  private final Domain domain;
  private final double[][] unit;
  private final double mean;
  private final double scale;
  private final double[] y;

  /** The points are all different. */
  PceFit(Samples points, double[] output) {
    domain = Domain.of(points);
    unit = domain.toUnit(points);
    mean = Stats.mean(output);
    scale = Stats.sd(output);
    y = Arrays.stream(output).map(v -> scale == 0 ? 0 : (v - mean) / scale).toArray();
  }

  PceModel model(PceSettings settings) {
    Options options = settings.options;
    List<Double> norms = settings.norms();
    List<Selection> found =
        Parallel.map(
            norms.size(),
            i -> {
              Truncation truncation = new Truncation(domain, unit, norms.get(i));
              return options.isGiven("degree")
                  ? Selection.best(candidates(settings.termsOfDegree(truncation)))
                  : search(truncation, options.integer("max_degree"));
            });
    Selection best =
        Collections.min(
            found, Comparator.comparingDouble(selection -> Math.max(EXACT, selection.score())));
    List<int[]> terms = settings.isLasso() ? best.offered() : best.terms();
    double[] coefficients =
        settings.isLasso()
            ? Lasso.fit(
                candidates(terms.subList(1, terms.size())), options.optionalNumber("lambda"))
            : best.coefficients();
    int[] kept = largest(coefficients, options.number("variance_kept"));
    double[] scaled =
        Arrays.stream(kept)
            .mapToDouble(t -> coefficients[t] * scale + (t == 0 ? mean : 0))
            .toArray();
    return new PceModel(new ChaosBasis(domain, terms).only(kept), scaled);
  }

  /**
   * The constant, and the fewest terms that hold this share of the variance (Dimitrov 4.1.2), in
   * their order.
   */
  private static int[] largest(double[] coefficients, double share) {
    double[] squares = Arrays.stream(coefficients).map(c -> c * c).toArray();
    squares[0] = 0;
    double allowed = (1 - share) * Arrays.stream(squares).sum();
    IntStream.Builder kept = IntStream.builder().add(0);
    double dropped = 0;
    for (int term : Stats.order(squares)) {
      dropped += squares[term];
      if (dropped > allowed) {
        kept.add(term);
      }
    }
    return kept.build().sorted().toArray();
  }

  private Candidates candidates(List<int[]> besideTheConstant) {
    Candidates candidates = new Candidates(unit, y);
    candidates.add(besideTheConstant);
    return candidates;
  }

  private Selection search(Truncation truncation, int highest) {
    int most = Math.min(MOST_SEARCHED, CANDIDATES_PER_POINT * y.length);
    Candidates candidates = new Candidates(unit, y);
    Selection best = Selection.best(candidates);
    int idle = 0;
    for (int degree = 1;
        degree <= highest
            && best.score() > EXACT
            && (idle < PATIENCE || candidates.size() < ALWAYS_TRIED);
        degree++) {
      List<int[]> shell = truncation.shell(degree, most);
      if (candidates.size() + shell.size() > most) {
        break;
      }
      candidates.add(shell);
      Selection next = Selection.best(candidates);
      idle = next.score() < WORTHWHILE * best.score() ? 0 : idle + 1;
      best = next.score() < best.score() ? next : best;
    }
    return best;
  }
}
