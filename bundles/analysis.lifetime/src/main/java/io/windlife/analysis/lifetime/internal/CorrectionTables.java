package io.windlife.analysis.lifetime.internal;

import io.windlife.api.analysis.LoadCorrection;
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
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The corrections of the lifetime DELs, and the costly runs that would make them surer. */
final class CorrectionTables {

  /**
   * The runs are proposed for so many sites of each channel, those with the least sure correction.
   */
  private static final int MOST_SITES = 5;

  private record Published(
      String site,
      String channel,
      String surrogate,
      double uncorrectedDel,
      OptionalDouble factor,
      double cov)
      implements LoadCorrection {
    static Published of(SurrogateLoad load) {
      CorrectedLoad corrected = load.corrected().orElseThrow();
      return new Published(
          load.site().name(),
          load.channel().name(),
          load.surrogate(),
          load.estimate().del() / corrected.factor(),
          DoubleStream.of(corrected.factor()).filter(Double::isFinite).findFirst(),
          corrected.cov());
    }
  }

  private final Study study;
  private final List<SurrogateLoad> loads = new ArrayList<>();

  CorrectionTables(Study study) {
    this.study = study;
  }

  void add(SurrogateLoad load) {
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
    Findings.Builder findings = Findings.builder();
    for (Published correction : loads.stream().map(Published::of).toList()) {
      findings.publish(correction);
      table.row(
          correction.site(),
          correction.channel(),
          correction.surrogate(),
          correction.uncorrectedDel(),
          correction.factor(),
          correction.cov());
    }
    findings.add(table.build());
    if (runs > 0) {
      SurrogateLoad.groups(loads, SurrogateLoad::surrogate)
          .forEach(ofSurrogate -> findings.add(proposed(ofSurrogate, runs, seed)));
    }
    return findings.build();
  }

  private ResultTable proposed(List<SurrogateLoad> ofOneSurrogate, int runs, long seed) {
    String surrogate = ofOneSurrogate.get(0).surrogate();
    Map<LoadModel, List<CorrectedLoad>> byChannel = new LinkedHashMap<>();
    SurrogateLoad.groups(ofOneSurrogate, SurrogateLoad::channel)
        .forEach(
            ofChannel ->
                byChannel.put(
                    study.loadModel(surrogate, ofChannel.get(0).channel()),
                    ofChannel.stream()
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
