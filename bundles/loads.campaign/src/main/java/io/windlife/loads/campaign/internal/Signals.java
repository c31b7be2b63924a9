package io.windlife.loads.campaign.internal;

import io.windlife.api.Samples;
import io.windlife.api.loads.Channel;
import io.windlife.api.loads.ChannelNames;
import io.windlife.api.loads.LoadRequest;
import io.windlife.api.loads.Statistic;
import io.windlife.api.option.Options;
import io.windlife.api.series.Heading;
import io.windlife.api.simulation.Case;
import io.windlife.api.simulation.Simulation;
import io.windlife.fatigue.Statistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a study follows in each case: its channels, and then any that it wants only statistics of.
 */
final class Signals {
  final List<Channel> channels;

  /** As the study calls them. */
  final List<String> names;

  final List<Heading> headings;
  private final List<Statistic> statistics;

  /** For each name: one, or those of which the worst is taken. */
  private final List<List<Signal>> signals = new ArrayList<>();

  final List<Signal> all;

  Signals(Options options, LoadRequest request, Simulation simulation) {
    channels = request.channels();
    statistics = request.statistics();
    Map<String, List<ChannelNames.Name>> byStudyName = ChannelNames.ofSignals(options, request);
    names = List.copyOf(byStudyName.keySet());
    for (List<ChannelNames.Name> group : byStudyName.values()) {
      Optional<Channel> channel = channels.stream().skip(signals.size()).findFirst();
      List<Heading> found =
          group.stream().map(name -> simulation.channel(name.text(), name.place())).toList();
      ChannelNames.requireOneUnit(found, group.get(0).place());
      signals.add(found.stream().map(heading -> new Signal(heading, channel)).toList());
    }
    headings = signals.stream().map(group -> group.get(0).heading()).toList();
    all = signals.stream().flatMap(List::stream).toList();
  }

  /** As the simulator calls them. */
  List<String> asked() {
    return all.stream().map(signal -> signal.heading().name()).distinct().toList();
  }

  String unit(String name) {
    return headings.get(names.indexOf(name)).unit();
  }

  CaseOutcome outcome(Case simulated, CaseRecord stored) {
    List<Signal> worst =
        signals.stream()
            .map(
                group ->
                    group.size() == 1
                        ? group.get(0)
                        : Collections.max(group, Comparator.comparingDouble(stored::del)))
            .toList();
    return new CaseOutcome(
        simulated,
        worst.stream().limit(channels.size()).mapToDouble(stored::del).toArray(),
        worst.stream().map(stored::statistics).toList(),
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
