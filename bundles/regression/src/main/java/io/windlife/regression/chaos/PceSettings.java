package io.windlife.regression.chaos;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Samples;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.numerics.design.Domain;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** How an expansion is fitted. */
public final class PceSettings {
  static final int HIGHEST_DEGREE = 20;
  private static final String LASSO = "lasso";

  /** The inner products of this many candidates take 144 MB. */
  private static final int MOST_CANDIDATES = 6000;

  /** The options that the constructor reads. */
  public static final List<Option> OPTIONS =
      List.of(
          Option.integer("max_degree", "The highest degree to try.")
              .between(1, HIGHEST_DEGREE)
              .defaultTo(HIGHEST_DEGREE),
          Option.integer("degree", "One degree to use, in place of the search.")
              .between(1, HIGHEST_DEGREE),
          Option.number(
                  "q_norm",
                  "Hyperbolic truncation: 1 keeps all interactions, and less keeps fewer. If absent, the best of 0.5, 0.75 and 1.")
              .between(0.1, 1),
          Option.choice(
                  "regression",
                  "Least squares on the terms that least-angle regression ranks first, or the LASSO, which also shrinks them.",
                  List.of("lars", LASSO))
              .defaultTo("lars"),
          Option.number(
                  "lambda",
                  "The LASSO's penalty, for orthonormal terms and an output of unit variance. By generalised cross-validation if absent.")
              .between(0, 1),
          Option.number(
                  "variance_kept",
                  "Keeps the largest terms that hold this share of the expansion's variance, such as 0.995.")
              .between(0.5, 1)
              .defaultTo(1));

  final Options options;

  /**
   * Checks the options against each other.
   *
   * @throws InputException if one would have no effect
   */
  public PceSettings(Options options) {
    this.options = options;
    if (options.isGiven("degree") && options.isGiven("max_degree")) {
      throw options.error("degree", "both 'degree' and 'max_degree' are given", "Remove one.");
    }
    if (options.isGiven("lambda") && !isLasso()) {
      throw options.error(
          "lambda", "only the LASSO has a penalty", "Add 'regression: lasso', or remove it.");
    }
  }

  /** With every option at its default. */
  public static PceSettings defaults(Place place) {
    return new PceSettings(Options.defaults(OPTIONS, place));
  }

  public static int minimumPoints(int dimension) {
    return 2 * dimension + 3;
  }

  /** The rough time of one fit on one core. */
  public static double estimateSeconds(int points, int dimension) {
    return 0.1 + 6e-5 * points * dimension;
  }

  /**
   * Checks a given degree against the distinct points.
   *
   * @throws InputException if it has too many terms
   */
  public void requireFeasible(Samples points) {
    if (options.isGiven("degree")) {
      Domain domain = Domain.of(points);
      termsOfDegree(new Truncation(domain, domain.toUnit(points), Collections.max(norms())));
    }
  }

  List<Double> norms() {
    return options.isGiven("q_norm") ? List.of(options.number("q_norm")) : List.of(0.5, 0.75, 1.0);
  }

  /** All up to the given degree, but the constant. */
  List<int[]> termsOfDegree(Truncation truncation) {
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
    return terms;
  }

  boolean isLasso() {
    return options.text("regression").equals(LASSO);
  }
}
