package io.windlife.loads.campaign.internal;

import io.windlife.api.ComputationException;
import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Progress;
import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.Store;
import io.windlife.api.loads.Channel;
import io.windlife.api.loads.ChannelNames;
import io.windlife.api.loads.LoadPlan;
import io.windlife.api.loads.Loads;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.api.series.Heading;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.simulation.Case;
import io.windlife.api.simulation.Executor;
import io.windlife.api.simulation.Simulation;
import io.windlife.numerics.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The cases of a design: those that the store has, and those that are still to run. */
final class Campaign implements LoadPlan {
  private final Options options;
  private final Simulation simulation;
  private final String model;
  private final Design design;
  private final List<Channel> channels;
  private final List<Heading> headings;
  private final Map<String, Set<Double>> exponents = new LinkedHashMap<>();
  private final List<Case> cases = new ArrayList<>();
  private final AtomicReferenceArray<Outcome> outcomes;

  /** The model is text that names all on which a case depends, but its conditions and its seed. */
  Campaign(
      Options options,
      Simulation simulation,
      String model,
      Design design,
      List<Channel> channels,
      RunContext context) {
    this.options = options;
    this.simulation = simulation;
    this.model = model;
    this.design = design;
    this.channels = channels;
    CampaignReport.requireOwnColumns(
        design, channels, Place.of(options.place().source()).child("channels"));
    headings =
        ChannelNames.of(options, channels).stream()
            .map(name -> simulation.channel(name.text(), name.place()))
            .toList();
    for (int c = 0; c < channels.size(); c++) {
      exponents
          .computeIfAbsent(headings.get(c).name(), name -> new TreeSet<>())
          .add(channels.get(c).wohlerExponent());
    }
    List<String> asked = List.copyOf(exponents.keySet());
    for (double[] point : design.points()) {
      Map<String, Double> conditions = new TreeMap<>();
      IntStream.range(0, point.length)
          .forEach(j -> conditions.put(design.variables().get(j), point[j]));
      for (int k = 0; k < design.seeds(); k++) {
        // 31 bits, which every wind generator and every reader of JSON takes.
        cases.add(
            new Case(
                conditions, context.seed("case/" + exactly(conditions) + "/" + k) >>> 33, asked));
      }
    }
    outcomes = new AtomicReferenceArray<>(cases.size());
    Parallel.forEach(
        cases.size(),
        i -> {
          CaseRecord stored = stored(cases.get(i), context.store());
          if (stored.has(exponents)) {
            outcomes.set(i, outcome(cases.get(i), stored));
          }
        });
    context.recordCount("cases_stored", cases.size() - missing().length);
    context.recordCount("cases_to_run", missing().length);
  }

  @Override
  public Samples conditions() {
    return conditions(cases);
  }

  @Override
  public double estimatedSeconds() {
    return missing().length * simulation.estimatedSeconds();
  }

  @Override
  public String work() {
    return missing().length + " of " + cases.size() + " cases to simulate";
  }

  @Override
  public String unit(String channel) {
    return headings.get(channels.stream().map(Channel::name).toList().indexOf(channel)).unit();
  }

  @Override
  public Findings findings() {
    return Findings.builder()
        .add(simulation.findings(Set.copyOf(design.variables())))
        .add(CampaignReport.ofDesign(design))
        .build();
  }

  @Override
  public Loads produce(RunContext context) {
    int[] missing = missing();
    if (missing.length > 0) {
      Configured<Executor> executor = options.provider("executor", Executor.class).orElseThrow();
      String title =
          "Simulating "
              + missing.length
              + (missing.length < cases.size() ? " of " + cases.size() : "")
              + " cases";
      try (Progress progress = context.progress(title, missing.length)) {
        executor
            .provider()
            .execute(
                executor.options(),
                simulation,
                Arrays.stream(missing).mapToObj(cases::get).toList(),
                new Keeper(missing, context.store(), progress));
      }
    }
    if (missing().length > 0) {
      throw new ComputationException(
          "The executor gave no outcome for "
              + missing().length
              + " of "
              + cases.size()
              + " cases.");
    }
    List<Outcome> all = IntStream.range(0, cases.size()).mapToObj(outcomes::get).toList();
    List<Outcome> finished = all.stream().filter(outcome -> outcome.failure().isEmpty()).toList();
    List<Outcome> failed = all.stream().filter(outcome -> outcome.failure().isPresent()).toList();
    if (finished.isEmpty() || failed.size() > options.number("max_failures") * all.size()) {
      throw new ComputationException(
          CampaignReport.failures(failed, all.size())
              + " That is more than max_failures allows, since the cases that are left may be the mild ones. Mend the cause, narrow the domain, or raise it.");
    }
    double[][] dels = new double[channels.size()][];
    Arrays.setAll(dels, c -> finished.stream().mapToDouble(outcome -> outcome.dels()[c]).toArray());
    return new Loads(
        conditions(finished.stream().map(Outcome::simulated).toList()),
        new Samples(channels.stream().map(Channel::name).toList(), dels),
        CampaignReport.ofRuns(design, channels, headings, finished, failed));
  }

  /**
   * Stores each outcome as it comes. A failure is stored too, but is tried again by the next run.
   */
  private final class Keeper implements Executor.Receiver {
    private final int[] positions;
    private final Store store;
    private final Progress progress;

    Keeper(int[] positions, Store store, Progress progress) {
      this.positions = positions;
      this.store = store;
      this.progress = progress;
    }

    @Override
    public void finished(int index, TimeSeries series) {
      CaseRecord counted;
      try {
        counted = stored(cases.get(positions[index]), store).with(series, exponents);
      } catch (InputException e) {
        failed(index, e.place() + ": " + e.problem() + ".");
        return;
      }
      keep(index, counted);
    }

    @Override
    public void failed(int index, String cause) {
      keep(index, stored(cases.get(positions[index]), store).withFailure(cause));
    }

    private void keep(int index, CaseRecord kept) {
      Case simulated = cases.get(positions[index]);
      store.put(key(simulated), kept.text());
      outcomes.set(
          positions[index],
          kept.failure().isPresent()
              ? new Outcome(simulated, new double[0], List.of(), kept.failure())
              : outcome(simulated, kept));
      progress.step();
    }
  }

  private int[] missing() {
    return IntStream.range(0, cases.size()).filter(i -> outcomes.get(i) == null).toArray();
  }

  private CaseRecord stored(Case simulated, Store store) {
    return store.get(key(simulated)).map(CaseRecord::parse).orElse(CaseRecord.NONE);
  }

  private Outcome outcome(Case simulated, CaseRecord stored) {
    List<CaseRecord.Counted> own =
        headings.stream().map(heading -> stored.channel(heading.name())).toList();
    return new Outcome(
        simulated,
        IntStream.range(0, own.size())
            .mapToDouble(
                c ->
                    Objects.requireNonNull(own.get(c).dels().get(channels.get(c).wohlerExponent())))
            .toArray(),
        own.stream().map(CaseRecord.Counted::statistics).toList(),
        Optional.empty());
  }

  private Samples conditions(List<Case> of) {
    return new Samples(
        design.variables(),
        design.variables().stream()
            .map(
                name ->
                    of.stream()
                        .mapToDouble(one -> Objects.requireNonNull(one.conditions().get(name)))
                        .toArray())
            .toArray(double[][]::new));
  }

  private String key(Case simulated) {
    return String.join(
        "\n",
        CaseRecord.FORMAT,
        model,
        exactly(simulated.conditions()),
        Long.toString(simulated.seed()));
  }

  /** The decimal spelling of a double differs between versions of Java. */
  private static String exactly(Map<String, Double> conditions) {
    return conditions.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + Double.toHexString(entry.getValue()))
        .collect(Collectors.joining(","));
  }
}
