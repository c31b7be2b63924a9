package io.windlife.loads.campaign.internal;

import io.windlife.api.Samples;
import io.windlife.api.loads.Channel;
import io.windlife.api.loads.ChannelNames;
import io.windlife.api.loads.LoadRequest;
import io.windlife.api.loads.Statistic;
import io.windlife.api.option.Options;
import io.windlife.api.series.Heading;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.simulation.Case;
import io.windlife.api.simulation.Simulation;
import io.windlife.fatigue.Statistics;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * What a study follows in each case: its channels, and then any that it wants only statistics of.
 */
final class Signals {
  final List<Channel> channels;

  /** As the study calls them. */
  final List<String> names;

  final List<Heading> headings;
  private final List<Statistic> statistics;
  private final Map<String, Set<Double>> exponents = new LinkedHashMap<>();

  Signals(Options options, LoadRequest request, Simulation simulation) {
    channels = request.channels();
    statistics = request.statistics();
    Map<String, ChannelNames.Name> own = ChannelNames.ofSignals(options, request);
    names = List.copyOf(own.keySet());
    headings =
        own.values().stream().map(name -> simulation.channel(name.text(), name.place())).toList();
    for (int c = 0; c < names.size(); c++) {
      Set<Double> wanted =
          exponents.computeIfAbsent(headings.get(c).name(), name -> new TreeSet<>());
      if (c < channels.size()) {
        wanted.add(channels.get(c).wohlerExponent());
      }
    }
  }

  /** As the simulator calls them. */
  List<String> asked() {
    return List.copyOf(exponents.keySet());
  }

  String unit(String name) {
    return headings.get(names.indexOf(name)).unit();
  }

  boolean isIn(CaseRecord stored) {
    return stored.has(exponents);
  }

  CaseRecord count(TimeSeries series, CaseRecord stored) {
    return stored.with(series, exponents);
  }

  CaseOutcome outcome(Case simulated, CaseRecord stored) {
    List<CaseRecord.Counted> own =
        headings.stream().map(heading -> stored.channel(heading.name())).toList();
    return new CaseOutcome(
        simulated,
        IntStream.range(0, channels.size())
            .mapToDouble(
                c ->
                    Objects.requireNonNull(own.get(c).dels().get(channels.get(c).wohlerExponent())))
            .toArray(),
        own.stream().map(CaseRecord.Counted::statistics).toList(),
        Optional.empty());
  }

  Samples dels(List<CaseOutcome> finished) {
    double[][] dels = new double[channels.size()][];
    Arrays.setAll(dels, c -> finished.stream().mapToDouble(outcome -> outcome.dels()[c]).toArray());
    return new Samples(names.subList(0, channels.size()), dels);
  }

  Map<String, double[]> statistics(List<CaseOutcome> finished) {
    return Statistics.columns(
        statistics, names, finished.stream().map(CaseOutcome::statistics).toList());
  }
}
