package io.windlife.loads.campaign.internal;

import io.windlife.api.Store;
import io.windlife.api.Wording;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.api.simulation.Case;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The cases that the store has only from earlier revisions of the simulator. They are used if the
 * study says so, and are counted in either event.
 */
final class EarlierCases {
  static final Option OPTION =
      Option.integer(
              "keep_revisions",
              "Earlier revisions of the simulator whose stored cases are used as they are, though an upgrade has changed its results.")
          .atLeast(1)
          .list();

  private final ModelKeys keys;
  private final List<Signal> signals;
  private final Set<Integer> kept;

  /** The earlier revisions: those that are kept and then the others, each newest first. */
  private final List<Integer> order;

  private final Map<Case, Integer> revisionOf = new ConcurrentHashMap<>();

  private EarlierCases(ModelKeys keys, List<Signal> signals, Set<Integer> kept) {
    this.keys = keys;
    this.signals = signals;
    this.kept = kept;
    order =
        IntStream.range(1, keys.revision())
            .boxed()
            .sorted(
                Comparator.<Integer, Boolean>comparing(kept::contains)
                    .thenComparing(Comparator.naturalOrder())
                    .reversed())
            .toList();
  }

  static EarlierCases of(Options campaign, ModelKeys keys, List<Signal> signals) {
    List<Long> listed = campaign.list(OPTION.name(), Long.class);
    for (long revision : listed) {
      if (revision > keys.revision()) {
        throw campaign.error(
            OPTION.name(),
            "the simulator " + Wording.quote(keys.simulator()) + " has no revision " + revision,
            keys.revision() == 0
                ? "Remove this key. A plugin has no revisions: its cases are reused while its code is the same."
                : "Its present revision is " + keys.revision() + ".");
      }
    }
    return new EarlierCases(
        keys, signals, listed.stream().map(Long::intValue).collect(Collectors.toSet()));
  }

  /** Looks for a case that the present revision lacks, and returns it if its revision is kept. */
  Optional<CaseRecord> find(Case simulated, Store store) {
    for (int revision : order) {
      Optional<CaseRecord> stored =
          new CaseStore(keys.of(revision), signals, store).getFinished(simulated);
      if (stored.isPresent()) {
        revisionOf.put(simulated, revision);
        return stored.filter(unused -> kept.contains(revision));
      }
    }
    return Optional.empty();
  }

  /** Returns how many of these cases {@link #find} has met in an earlier revision. */
  long count(List<Case> cases) {
    return cases.stream().filter(revisionOf::containsKey).count();
  }

  /**
   * Tells how many of these cases are kept, and how many are simulated again.
   *
   * @param purpose words that follow "cases", with a space before them
   */
  Findings findings(List<Case> cases, String purpose) {
    Findings.Builder findings = Findings.builder();
    cases.stream()
        .filter(revisionOf::containsKey)
        .collect(Collectors.groupingBy(revisionOf::get, TreeMap::new, Collectors.counting()))
        .forEach(
            (revision, count) -> {
              String origin =
                  Wording.format(
                      "The store has %d of %d cases%s only from revision %d of the simulator %s, whose results have changed since. %s",
                      count,
                      cases.size(),
                      purpose,
                      revision,
                      Wording.quote(keys.simulator()),
                      keys.changesSince(revision));
              if (kept.contains(revision)) {
                findings.notice(origin + " They are used as they are, as keep_revisions asks.");
              } else {
                findings.warn(
                    origin
                        + " They are simulated again. To use them as they are, list "
                        + revision
                        + " under the campaign's keep_revisions.");
              }
            });
    return findings.build();
  }
}
