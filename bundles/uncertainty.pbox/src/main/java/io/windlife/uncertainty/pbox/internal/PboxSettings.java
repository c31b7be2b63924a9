package io.windlife.uncertainty.pbox.internal;

import io.windlife.api.Place;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import java.util.List;
import java.util.Map;

/**
 * The options of {@code pbox}.
 *
 * @param life in years
 * @param significance of the Kolmogorov-Smirnov band, and of the parameters' intervals
 * @param effectiveSize whether the bands allow for the correlation of successive records
 * @param caps by variable, how far the empirical band may lie from the records, where the study
 *     says so
 * @param distributions how many of the best families are enclosed
 * @param byPattern whether the paper's pattern search finds the extremes, in place of the grid
 * @param place where the options stand, for an error that only the records reveal
 */
record PboxSettings(
    int life,
    int realisations,
    double significance,
    boolean effectiveSize,
    Map<String, Double> caps,
    int distributions,
    boolean byPattern,
    Place place) {
  /** The 10-minute periods of a year of 365.25 days. */
  private static final int PERIODS_PER_YEAR = 52_596;

  static final List<Option> OPTIONS =
      List.of(
          Option.integer("life", "The service life.").in("years").between(1, 100).defaultTo(25),
          Option.integer("realisations", "If absent, one for every 10 minutes of the life.")
              .between(Realisations.BLOCKS * 8, 10_000_000),
          Option.text("sites", "By name. All whose climate was fitted to data, if absent.").list(),
          Option.number(
                  "significance",
                  "Of the Kolmogorov-Smirnov band, and of the parameters' intervals.")
              .between(0.001, 0.5)
              .defaultTo(0.05),
          Option.flag(
              "effective_size",
              "Widen the bands for the correlation of successive records, which the paper leaves out."),
          Option.number(
                  "caps",
                  "By variable: how far emp-int may lie from the records. 5 m/s, 2 m and 3 s as in the paper, and otherwise 1.5 sd.")
              .positive()
              .map(),
          Option.integer("distributions", "How many of the best families distr-int encloses.")
              .between(2, 6)
              .defaultTo(6),
          Option.choice(
                  "search",
                  "How each box's extremes are found: on a grid that the surrogate corrects, or by the paper's pattern search, which takes hours.",
                  List.of("grid", "pattern"))
              .defaultTo("grid"));

  static PboxSettings of(Options options) {
    int life = options.integer("life");
    return new PboxSettings(
        life,
        options.isGiven("realisations") ? options.integer("realisations") : life * PERIODS_PER_YEAR,
        options.number("significance"),
        options.flag("effective_size"),
        options.map("caps", Double.class),
        options.integer("distributions"),
        options.text("search").equals("pattern"),
        options.place());
  }
}
