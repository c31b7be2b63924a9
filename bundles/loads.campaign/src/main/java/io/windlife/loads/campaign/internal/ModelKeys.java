package io.windlife.loads.campaign.internal;

import io.windlife.api.RunContext;
import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Option;
import io.windlife.api.simulation.Simulation;
import io.windlife.api.simulation.Simulator;
import io.windlife.programs.shared.revision.Revised;
import io.windlife.programs.shared.revision.Revision;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The texts under which the store keeps a model's cases. Each names all on which a case depends,
 * but its conditions and its seed.
 */
final class ModelKeys {
  private final String type;
  private final List<Revision> revisions;

  /** The model as text, and then as release 0.1.0 may also have spelt it. */
  private final List<String> inputs;

  private final List<String> present;

  ModelKeys(
      Configured<Simulator> simulator, Simulation simulation, Turbine turbine, RunContext context) {
    type = simulator.provider().type();
    revisions = simulator.provider() instanceof Revised revised ? revised.revisions() : List.of();
    inputs = inputs(simulator, simulation, turbine, context);
    present =
        revisions.isEmpty()
            ? spellings(context.identity(simulator.provider())).toList()
            : of(revisions.size());
  }

  String simulator() {
    return type;
  }

  /** Returns the present revision's number, or 0 if the simulator declares none. */
  int revision() {
    return revisions.size();
  }

  /** Returns the keys of the results that the simulator gives now. New cases go under the first. */
  List<String> present() {
    return present;
  }

  List<String> of(int revision) {
    return Stream.concat(
            spellings(type + " revision " + revision).limit(1),
            revisions.get(revision - 1).builds().stream()
                .flatMap(build -> spellings(type + " " + build)))
        .toList();
  }

  /** Returns the sentences on what the later revisions changed. */
  String changesSince(int revision) {
    return revisions.stream().skip(revision).map(Revision::change).collect(Collectors.joining(" "));
  }

  private Stream<String> spellings(String code) {
    return inputs.stream().map(text -> code + "\n" + text);
  }

  private static List<String> inputs(
      Configured<Simulator> simulator, Simulation simulation, Turbine turbine, RunContext context) {
    List<String> names =
        simulator.provider().options().stream()
            .filter(option -> !option.isIncidental())
            .map(Option::name)
            .toList();
    String contents =
        context.recordInputs(
            Stream.concat(simulator.options().allFiles().stream(), simulation.files().stream())
                .toList());
    List<String> sizes =
        Stream.of(
                turbine.hubHeight().orElse(0),
                turbine.rotorDiameter().orElse(0),
                turbine.operating().orElseThrow().low(),
                turbine.operating().orElseThrow().high())
            .map(Double::toHexString)
            .toList();
    // An option that names a hashed file stands as the word "file". The release compared the paths
    // as they were spelt, so its key could depend on whether the study's own path was absolute.
    Set<Path> hashed =
        new TreeSet<>(Comparator.comparing(file -> file.toAbsolutePath().normalize().toString()));
    hashed.addAll(simulation.files());
    return Stream.of(hashed, simulation.files(), List.<Path>of())
        .map(
            files ->
                String.join(
                    "\n", simulator.options().canonical(names, files), contents, sizes.toString()))
        .distinct()
        .toList();
  }
}
