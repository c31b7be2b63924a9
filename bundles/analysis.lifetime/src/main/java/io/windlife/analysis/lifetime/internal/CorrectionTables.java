package io.windlife.analysis.lifetime.internal;

import io.windlife.api.analysis.LoadModel;
import io.windlife.api.analysis.Study;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The corrections of the lifetime DELs, and the costly runs that would make them surer. */
final class CorrectionTables {

  /**
   * The runs are proposed for so many sites of each channel, those with the least sure correction.
   */
  private static final int MOST_SITES = 5;

  private final Study study;
  private final List<LifetimeLoad> loads = new ArrayList<>();

  CorrectionTables(Study study) {
    this.study = study;
  }

  void add(LifetimeLoad load) {
    load.corrected().ifPresent(unused -> loads.add(load));
  }

  Findings build(int runs, long seed) {
    if (loads.isEmpty()) {
      return Findings.NONE;
    }
    ResultTable.Builder table =
        ResultTable.builder(
                "corrections",
                Section.LOADS,
                "Corrections by the costly runs",
                "site",
                "channel",
                "surrogate",
                "uncorrected_del",
                "factor",
                "cov")
            .note(
                "The lifetime DEL is factor x uncorrected_del. cov is what the fewness of the costly runs leaves unsure. It is within del_low and del_high, and each channel's greatest enters the reliability index.");
    for (LifetimeLoad load : loads) {
      CorrectedLoad own = load.corrected().orElseThrow();
      table.row(
          load.site().name(),
          load.channel().name(),
          load.surrogate(),
          load.estimate().del() / own.factor(),
          Optional.of(own.factor()).filter(Double::isFinite),
          own.cov());
    }
    Findings.Builder findings = Findings.builder().add(table.build());
    if (runs > 0) {
      LifetimeLoad.groups(loads, LifetimeLoad::surrogate)
          .forEach(own -> findings.add(proposed(own, runs, seed)));
    }
    return findings.build();
  }

  private ResultTable proposed(List<LifetimeLoad> ofOneSurrogate, int runs, long seed) {
    String surrogate = ofOneSurrogate.get(0).surrogate();
    Map<LoadModel, List<CorrectedLoad>> byChannel = new LinkedHashMap<>();
    LifetimeLoad.groups(ofOneSurrogate, LifetimeLoad::channel)
        .forEach(
            own ->
                byChannel.put(
                    study.loadModel(surrogate, own.get(0).channel()),
                    own.stream()
                        .map(load -> load.corrected().orElseThrow())
                        .sorted(Comparator.comparingDouble(CorrectedLoad::cov).reversed())
                        .limit(MOST_SITES)
                        .toList()));
    List<String> variables = byChannel.keySet().iterator().next().variables();
    ResultTable.Builder table =
        ResultTable.builder(
                "proposed_runs",
                Section.LOADS,
                "The costly runs to make next",
                Stream.of(List.of("surrogate", "rank"), variables, List.of("greatest_cov"))
                    .flatMap(List::stream)
                    .toArray(String[]::new))
            .note(
                "The most useful first. greatest_cov is what a correction's cov is expected to be at most, after the runs so far in this list. To make them, copy proposed_runs.csv and name it under the costly campaign's design.also.");
    List<NextRuns.Pick> picks = new NextRuns(byChannel, seed).pick(runs);
    for (int i = 0; i < picks.size(); i++) {
      table.row(
          Stream.of(
                  List.of(surrogate, i + 1),
                  Arrays.stream(picks.get(i).point()).boxed().toList(),
                  List.of(picks.get(i).greatestCov()))
              .flatMap(List::stream)
              .toArray());
    }
    return table.build();
  }
}
