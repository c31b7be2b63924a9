package io.windlife.surrogate.pce.internal;

import io.windlife.api.Samples;
import io.windlife.api.option.Options;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Stats;
import io.windlife.numerics.design.Domain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** One search over degrees for the expansion with the least corrected leave-one-out error. */
final class PceFit {
  /** The inner products of this many candidates take 144 MB. */
  private static final int MOST_CANDIDATES = 6000;

  /** The search stops short of this many, as its cost grows with their square. */
  private static final int MOST_SEARCHED = 3100;

  /** With far more candidates than points, some fit the noise well enough to deceive the search. */
  private static final int CANDIDATES_PER_POINT = 10;

  /** The search ends after this many degrees in a row without a worthwhile gain. */
  private static final int PATIENCE = 3;

  private static final double WORTHWHILE = 0.98;

  /** Below this many candidates the search goes on, as an interaction may first enter late. */
  private static final int ALWAYS_TRIED = 200;

  private static final List<Double> Q_NORMS = List.of(0.5, 0.75, 1.0);
  private static final double EXACT = 1e-14;

  private final Domain domain;
  private final double[][] unit;
  private final double mean;
  private final double scale;
  private final double[] y;

  /** The points are all different. */
  PceFit(Samples points, double[] output) {
    domain = Domain.of(points);
    unit = new double[points.dimension()][points.size()];
    domain.toUnit(points, 0, points.size(), unit);
    mean = Stats.mean(output);
    scale = Stats.sd(output);
    y = Arrays.stream(output).map(v -> scale == 0 ? 0 : (v - mean) / scale).toArray();
  }

  PceModel model(Options options) {
    List<Double> norms = options.isGiven("q_norm") ? List.of(options.number("q_norm")) : Q_NORMS;
    List<Selection> found =
        Parallel.map(
            norms.size(),
            i -> {
              Truncation truncation = new Truncation(domain, unit, norms.get(i));
              return options.isGiven("degree")
                  ? atDegree(truncation, options)
                  : search(truncation, options.integer("max_degree"));
            });
    Selection best =
        Collections.min(
            found, Comparator.comparingDouble(selection -> Math.max(EXACT, selection.score())));
    double[] coefficients = Arrays.stream(best.coefficients()).map(c -> c * scale).toArray();
    coefficients[0] += mean;
    return new PceModel(domain, best.terms(), coefficients);
  }

  private Selection atDegree(Truncation truncation, Options options) {
    if (options.isGiven("max_degree")) {
      throw options.error("degree", "both 'degree' and 'max_degree' are given", "Remove one.");
    }
    List<int[]> terms = new ArrayList<>();
    for (int degree = 1; degree <= options.integer("degree"); degree++) {
      terms.addAll(truncation.shell(degree, MOST_CANDIDATES));
      if (terms.size() >= MOST_CANDIDATES) {
        throw options.error(
            "degree",
            "this degree has more than " + MOST_CANDIDATES + " terms",
            "Lower it to " + (degree - 1) + ", or set a lower 'q_norm'.");
      }
    }
    Candidates candidates = new Candidates(unit, y);
    candidates.add(terms);
    return Selection.best(candidates);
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
