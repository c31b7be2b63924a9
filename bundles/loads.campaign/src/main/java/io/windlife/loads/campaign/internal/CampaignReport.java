package io.windlife.loads.campaign.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Variables;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.api.simulation.Case;
import io.windlife.fatigue.Statistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables and figures of a campaign. */
final class CampaignReport {

  private static final int MOST_PLOTTED = 2000;
  private static final int BOUND_STEPS = 42;
  private static final List<String> SUFFIXES = List.of("", "_mean", "_sd", "_min", "_max");

  private CampaignReport() {}

  /**
   * The table of runs has a column for each variable and five for each channel, and keeps a unit
   * apart from its name.
   */
  static void requireOwnColumns(ExperimentalDesign design, List<String> signals, Place place) {
    Set<String> taken = new HashSet<>(design.variables());
    taken.add("seed");
    for (String name : signals) {
      if (name.contains(" [") || !SUFFIXES.stream().allMatch(suffix -> taken.add(name + suffix))) {
        throw new InputException(
            place.child(name),
            "this name cannot head a column of its own in the campaign's table",
            "Choose another, without brackets; 'outputs' ties it to the simulator's.");
      }
    }
  }

  static Findings ofDesign(ExperimentalDesign design) {
    Findings.Builder findings = Findings.builder().convention(design.describe());
    List<double[]> shown = thinned(design.points());
    for (int j = 1; j < design.variables().size(); j++) {
      int variable = j;
      if (design.points().stream().mapToDouble(point -> point[variable]).distinct().count() == 1) {
        continue;
      }
      List<Figure.Series> series = new ArrayList<>();
      series.add(
          new Figure.Series(
              "points",
              Figure.Style.POINTS,
              shown.stream().mapToDouble(point -> point[0]).toArray(),
              shown.stream().mapToDouble(point -> point[variable]).toArray()));
      for (Region region : design.regions()) {
        double[] speeds =
            IntStream.rangeClosed(0, BOUND_STEPS)
                .mapToDouble(
                    i ->
                        region.speeds().low()
                            + (region.speeds().high() - region.speeds().low()) * i / BOUND_STEPS)
                .toArray();
        List<Region.Interval> intervals =
            Arrays.stream(speeds).mapToObj(speed -> region.intervals(speed).get(variable)).toList();
        series.add(
            new Figure.Series(
                "bounds",
                Figure.Style.DASHED,
                speeds,
                intervals.stream().mapToDouble(Region.Interval::low).toArray()));
        series.add(
            new Figure.Series(
                "bounds",
                Figure.Style.DASHED,
                speeds,
                intervals.stream().mapToDouble(Region.Interval::high).toArray()));
      }
      findings.add(
          new Figure(
              Section.RUNS,
              "",
              "Design: " + design.variables().get(j),
              axis(Variables.WIND_SPEED),
              axis(design.variables().get(j)),
              series));
    }
    return findings.build();
  }

  static Findings ofRuns(
      ExperimentalDesign design,
      Signals signals,
      List<CaseOutcome> finished,
      List<CaseOutcome> failed) {
    Findings.Builder findings =
        Findings.builder()
            .add(summary(design, finished, failed))
            .add(finishedCases(design, signals, finished));
    if (!failed.isEmpty()) {
      findings
          .add(failedCases(design, failed))
          .notice(
              failures(failed, finished.size() + failed.size())
                  + " They are left out, so where they lie the loads may be too low. The table failed_cases lists them.");
    }
    addFigures(signals, finished, findings);
    return findings.build();
  }

  private static ResultTable summary(
      ExperimentalDesign design, List<CaseOutcome> finished, List<CaseOutcome> failed) {
    int points =
        (int)
            Stream.concat(finished.stream(), failed.stream())
                .map(outcome -> outcome.simulated().conditions())
                .distinct()
                .count();
    int total = finished.size() + failed.size();
    return ResultTable.builder(
            "campaign_summary",
            Section.RUNS,
            "Campaign",
            "points",
            "seeds",
            "cases",
            "finished",
            "failed")
        .row(
            points,
            design.adaptive().isPresent()
                ? (Object) ((double) total / points)
                : (Object) design.seeds(),
            total,
            finished.size(),
            failed.size())
        .build();
  }

  private static ResultTable finishedCases(
      ExperimentalDesign design, Signals signals, List<CaseOutcome> finished) {
    List<String> columns = new ArrayList<>(leadingColumns(design));
    for (String suffix : SUFFIXES) {
      IntStream.range(0, suffix.isEmpty() ? signals.channels.size() : signals.headings.size())
          .forEach(
              c ->
                  columns.add(
                      withUnit(signals.names.get(c) + suffix, signals.headings.get(c).unit())));
    }
    ResultTable.Builder runs =
        ResultTable.builder(
                "campaign", Section.RUNS, "Every finished case", columns.toArray(String[]::new))
            .detail()
            .note(
                "A channel's own column is its DEL. The load source 'table' reads this table's file.");
    for (CaseOutcome outcome : finished) {
      List<Object> cells = leadingCells(design, outcome);
      Arrays.stream(outcome.dels()).forEach(cells::add);
      List.<ToDoubleFunction<Statistics>>of(
              Statistics::mean, Statistics::sd, Statistics::min, Statistics::max)
          .forEach(
              statistic ->
                  outcome
                      .statistics()
                      .forEach(ofSignal -> cells.add(statistic.applyAsDouble(ofSignal))));
      runs.row(cells.toArray());
    }
    return runs.build();
  }

  private static ResultTable failedCases(ExperimentalDesign design, List<CaseOutcome> failed) {
    ResultTable.Builder table =
        ResultTable.builder(
                "failed_cases",
                Section.RUNS,
                "Failed cases",
                Stream.concat(leadingColumns(design).stream(), Stream.of("cause"))
                    .toArray(String[]::new))
            .detail();
    failed.forEach(
        outcome ->
            table.row(
                Stream.concat(leadingCells(design, outcome).stream(), outcome.failure().stream())
                    .toArray()));
    return table.build();
  }

  private static void addFigures(
      Signals signals, List<CaseOutcome> finished, Findings.Builder findings) {
    List<CaseOutcome> shown = thinned(finished);
    double[] speeds =
        shown.stream().mapToDouble(outcome -> value(outcome, Variables.WIND_SPEED)).toArray();
    for (int c = 0; c < signals.channels.size(); c++) {
      int channel = c;
      findings.add(
          new Figure(
              Section.RUNS,
              "",
              "Each case: " + signals.channels.get(c).name(),
              axis(Variables.WIND_SPEED),
              axis("DEL", signals.headings.get(c).unit()),
              List.of(
                  new Figure.Series(
                      "cases",
                      Figure.Style.POINTS,
                      speeds,
                      shown.stream().mapToDouble(outcome -> outcome.dels()[channel]).toArray()))));
    }
  }

  private static List<String> leadingColumns(ExperimentalDesign design) {
    return Stream.concat(
            design.variables().stream().map(name -> withUnit(name, Variables.unit(name))),
            Stream.of("seed"))
        .toList();
  }

  /** How many failed, and the first of them. */
  static String failures(List<CaseOutcome> failed, int total) {
    Case first = failed.get(0).simulated();
    return failed.size()
        + " of "
        + total
        + " cases failed. The first has "
        + first.conditions().entrySet().stream()
            .map(entry -> entry.getKey() + "=" + entry.getValue())
            .collect(Collectors.joining(", "))
        + " and seed="
        + first.seed()
        + ": "
        + failed.get(0).failure().orElseThrow();
  }

  private static List<Object> leadingCells(ExperimentalDesign design, CaseOutcome outcome) {
    List<Object> cells = new ArrayList<>();
    design.variables().forEach(name -> cells.add(value(outcome, name)));
    cells.add(outcome.simulated().seed());
    return cells;
  }

  private static double value(CaseOutcome outcome, String variable) {
    return Objects.requireNonNull(outcome.simulated().conditions().get(variable));
  }

  /** A fixed stride would pick a pattern out of a Halton sequence. */
  private static <T> List<T> thinned(List<T> all) {
    SplittableRandom random = new SplittableRandom(0);
    return all.stream().filter(unused -> random.nextInt(all.size()) < MOST_PLOTTED).toList();
  }

  private static Figure.Axis axis(String variable) {
    return axis(variable, Variables.unit(variable));
  }

  private static Figure.Axis axis(String quantity, String unit) {
    return Figure.Axis.of(quantity + " (" + (unit.isEmpty() ? "-" : unit) + ")");
  }

  private static String withUnit(String name, String unit) {
    return unit.isEmpty() ? name : name + " [" + unit + "]";
  }
}
