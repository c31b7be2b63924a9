package io.windlife.engine.internal.command;

import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.loads.SnCurve;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.api.series.Heading;
import io.windlife.api.series.TimeSeries;
import io.windlife.fatigue.Counting;
import io.windlife.fatigue.Cycles;
import io.windlife.fatigue.MarkovMatrix;
import io.windlife.fatigue.Statistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The tables of {@code windlife del} for one file at a time. */
final class FileCount {
  private final Options options;
  private final List<DelJob.Wanted> channels;
  private final Place askedAt;
  private final Counting counting;

  FileCount(Options options, List<DelJob.Wanted> channels, Place askedAt) {
    this.options = options;
    this.channels = channels;
    this.askedAt = askedAt;
    counting = new Counting(options);
    requireWith("sn_knee", "sn_slope");
    requireWith("sn_slope", "sn_knee");
    requireWith("sn_knee", "sn_intercept");
    requireWith("stress_factor", "sn_intercept");
    for (String load : List.of("goodman", "sn_intercept")) {
      if (options.isGiven(load)
          && channels.stream().map(DelJob.Wanted::name).distinct().count() != 1) {
        throw options.error(
            load,
            "this describes one channel, and " + channels.size() + " are named",
            "Count one channel at a time.");
      }
    }
  }

  Findings of(TimeSeries series) {
    Counting.Window window = counting.window(series);
    Findings.Builder findings = Findings.builder();
    window.warnings().forEach(findings::warn);
    if (channels.isEmpty()) {
      return findings.add(listing(series)).build();
    }
    findings.convention(
        "A DEL is a load range, not an amplitude. neq is the last time minus the first, in seconds, unless it is given. "
            + counting.describe());
    ResultTable.Builder dels = delTable();
    Findings.Builder further = Findings.builder();
    Set<Integer> binned = new HashSet<>();
    double neq = options.optionalNumber("neq").orElse(window.seconds());
    for (DelJob.Wanted channel : channels) {
      int index = series.find(channel.name(), askedAt);
      if (index == 0) {
        findings.warn(
            series.source()
                + ": "
                + Wording.quote(channel.name())
                + " is the time. Loads are numbered from 2.");
      }
      double[] signal = window.values(index);
      Cycles cycles = counting.count(signal);
      if (cycles.size() == 0) {
        findings.warn(series.source() + ": " + channel.name() + " is constant, so its DEL is 0.");
      }
      if (options.isGiven("markov") && binned.add(index)) {
        addMatrices(cycles, series.source(), channel.name(), further);
      }
      if (options.isGiven("goodman")) {
        cycles = withoutMeans(cycles, channel.name() + " in " + series.source(), findings);
      }
      Statistics statistics = Statistics.of(signal);
      dels.row(
          series.source(),
          channel.name(),
          channel.wohlerExponent(),
          neq,
          cycles.equivalentRange(channel.wohlerExponent(), neq),
          series.headings().get(index).unit(),
          statistics.mean(),
          statistics.sd(),
          statistics.min(),
          statistics.max(),
          cycles.total());
      if (options.isGiven("sn_intercept")) {
        further.add(damage(cycles, window, channel));
      }
    }
    return findings.add(dels.build()).add(further.build()).build();
  }

  private static ResultTable.Builder delTable() {
    return ResultTable.builder(
        "dels",
        Section.RUNS,
        "Damage-equivalent loads, as ranges",
        "file",
        "channel",
        "wohler",
        "neq",
        "del",
        "unit",
        "mean",
        "sd",
        "min",
        "max",
        "cycles");
  }

  private Cycles withoutMeans(Cycles cycles, String signal, Findings.Builder findings) {
    findings.convention(
        "Ranges are corrected to a mean of zero by Goodman's line, with an ultimate load of "
            + Wording.number(options.number("goodman"))
            + ".");
    return Counting.goodman(cycles, options.number("goodman"), signal, options.place("goodman"));
  }

  private static ResultTable listing(TimeSeries series) {
    ResultTable.Builder table =
        ResultTable.builder(
            "channels",
            Section.RUNS,
            "Channels; count one with --channel NAME:M",
            "file",
            "number",
            "channel",
            "unit",
            "detail");
    for (int j = 0; j < series.headings().size(); j++) {
      Heading heading = series.headings().get(j);
      table.row(series.source(), j + 1, heading.name(), heading.unit(), heading.detail());
    }
    return table.build();
  }

  private ResultTable damage(Cycles cycles, Counting.Window window, DelJob.Wanted channel) {
    SnCurve curve =
        new SnCurve(
            channel.wohlerExponent(),
            options.number("sn_intercept"),
            options.optionalNumber("sn_knee").orElse(Double.POSITIVE_INFINITY),
            options.optionalNumber("sn_slope").orElse(channel.wohlerExponent()));
    return ResultTable.builder(
            "damage", Section.RUNS, "Miner's sum", "file", "channel", "wohler", "seconds", "damage")
        .row(
            window.series().source(),
            channel.name(),
            channel.wohlerExponent(),
            window.seconds(),
            cycles.damage(curve, options.optionalNumber("stress_factor").orElse(1)))
        .build();
  }

  private void addMatrices(Cycles cycles, String file, String channel, Findings.Builder findings) {
    int bins = options.integer("markov");
    findings.add(
        cells(MarkovMatrix.rangeMean(cycles, bins), "markov", "range", "mean")
            .withFirstColumn("channel", channel)
            .withFirstColumn("file", file));
    findings.add(
        cells(MarkovMatrix.fromTo(cycles, bins), "markov_from_to", "from", "to")
            .withFirstColumn("channel", channel)
            .withFirstColumn("file", file));
  }

  private static ResultTable cells(MarkovMatrix matrix, String name, String rows, String columns) {
    ResultTable.Builder table =
        ResultTable.builder(
                name,
                Section.RUNS,
                "Markov matrix by " + rows + " and " + columns,
                rows + "_low",
                rows + "_high",
                columns + "_low",
                columns + "_high",
                "cycles")
            .note("The bins that hold cycles, before any correction for the mean.");
    for (int i = 0; i < matrix.counts().length; i++) {
      for (int j = 0; j < matrix.counts()[i].length; j++) {
        if (matrix.counts()[i][j] > 0) {
          table.row(
              matrix.rowEdges()[i],
              matrix.rowEdges()[i + 1],
              matrix.columnEdges()[j],
              matrix.columnEdges()[j + 1],
              matrix.counts()[i][j]);
        }
      }
    }
    return table.build();
  }

  private void requireWith(String given, String needed) {
    if (options.isGiven(given) && !options.isGiven(needed)) {
      throw options.error(given, "this needs --" + needed.replace('_', '-') + " too", "Give both.");
    }
  }
}
