package io.windlife.benchmark;

import io.windlife.api.Wording;
import io.windlife.numerics.Stats;

/**
 * One row of a benchmark: two things that were each measured several times, and of which less is
 * better.
 *
 * @param target the least ratio of the peer's median to ours
 */
record Ratio(
    String workload, String setting, double[] ours, String peer, double[] theirs, double target) {
  static final String HEADER =
      "| Workload | In | Windlife | Peer | Its figure | Ratio | Spread | Target |\n|---|---|---|---|---|---|---|---|";

  /** The spread is from the peer's best against our worst, to its worst against our best. */
  void print() {
    double ratio = Stats.median(theirs) / Stats.median(ours);
    System.out.println(
        String.join(
            " | ",
            "| " + workload,
            setting,
            Wording.number(Stats.median(ours)),
            peer,
            Wording.number(Stats.median(theirs)),
            Wording.number(ratio),
            ours.length + theirs.length == 2
                ? "once"
                : Wording.number(Stats.min(theirs) / Stats.max(ours))
                    + " to "
                    + Wording.number(Stats.max(theirs) / Stats.min(ours)),
            Wording.number(target) + (ratio < target ? ", missed |" : " |")));
  }
}
