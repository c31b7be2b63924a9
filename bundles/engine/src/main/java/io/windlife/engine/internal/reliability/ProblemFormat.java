package io.windlife.engine.internal.reliability;

import io.windlife.api.Place;
import io.windlife.api.Provider;
import io.windlife.api.Wording;
import io.windlife.api.engine.ReliabilityRequest;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Node;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.option.ProviderLookup;
import io.windlife.api.reliability.ReliabilitySolver;
import io.windlife.api.result.Findings;
import io.windlife.engine.internal.format.StudyFormat;
import io.windlife.engine.internal.providers.Lease;
import io.windlife.limitstate.problem.JointDistribution;
import io.windlife.numerics.formula.Formula;
import io.windlife.tables.YamlFile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The keys of a reliability problem's file. */
public final class ProblemFormat {
  private static final int VERSION = 1;
  private static final String SOLVER = "solver";

  public static final List<Option> KEYS =
      List.of(
          Option.integer("windlife", "The version of the problem format, which is " + VERSION + ".")
              .required(),
          Option.text("title", "The heading of the report."),
          StudyFormat.SEED,
          JointDistribution.VARIABLES.required(),
          JointDistribution.CORRELATION,
          Option.text("limit_state", "A formula of the variables. It fails below zero."),
          Option.text("limit_states", "In its place: formulas by name, which 'system' joins.")
              .map(),
          Option.text(
              "system", "series, parallel, or an arrangement such as series(a, parallel(b, c))."),
          Option.group(
                  "surrogates",
                  "Saved models, by the names under which formulas call them. Their arguments are the model's inputs, in order.",
                  Option.files("model", "A file from 'windlife fit'.").required(),
                  Option.text("output", "Which of its outputs, if it has several."))
              .map(),
          Option.provider(
              SOLVER,
              "The default one if absent. --method and --set replace it and its options.",
              ReliabilitySolver.class));

  private final Node root;
  private final Path folder;
  final Options options;

  ProblemFormat(Path file, ProviderLookup providers) {
    root = YamlFile.read(file);
    folder = file.resolveSibling("");
    StudyFormat.requireVersion(root, "problem", VERSION);
    options = Options.bind(KEYS, root, folder, providers);
  }

  /** The solver with the file's options, if it is the file's, and over them the settings. */
  Configured<ReliabilitySolver> solver(ReliabilityRequest request, Lease providers) {
    Optional<ReliabilitySolver> fileSolver =
        options.provider(SOLVER, ReliabilitySolver.class).map(Configured::provider);
    ReliabilitySolver solver =
        request
            .method()
            .map(
                type ->
                    (ReliabilitySolver)
                        providers.find(ReliabilitySolver.class, type, Place.of("--method")))
            .or(() -> fileSolver)
            .orElseGet(
                () ->
                    providers
                        .only(
                            ReliabilitySolver.class,
                            Provider::isDefault,
                            options.place(SOLVER),
                            "to be the default")
                        .provider());
    Place place = Place.of("--set");
    Map<String, Node> entries =
        new LinkedHashMap<>(Map.of("seed", Node.of(place, options.longInteger("seed"))));
    if (fileSolver.equals(Optional.of(solver))
        && ((Node.Mapping) root).entries().get(SOLVER) instanceof Node.Mapping written) {
      entries.putAll(written.entries());
      entries.keySet().removeAll(Set.of("type", Option.VERSION.name()));
    }
    request.settings().forEach((key, value) -> entries.put(key, Node.of(place, value)));
    List<Option> declared =
        Stream.concat(Stream.of(StudyFormat.SEED), solver.options().stream()).toList();
    return new Configured<>(
        solver, Options.bind(declared, new Node.Mapping(place, entries), folder, providers));
  }

  /** The limit state, or the system of them. */
  Formula formula(
      List<String> variables, Map<String, SavedSurrogate> surrogates, Findings.Builder findings) {
    Map<String, String> named = options.map("limit_states", String.class);
    if (options.isGiven("limit_state") == !named.isEmpty()) {
      throw options.error(
          "limit_state",
          "the problem needs either 'limit_state' or 'limit_states'",
          "Give one of the two, such as 'limit_state: r - s'.");
    }
    if (named.isEmpty()) {
      if (options.isGiven("system")) {
        throw options.error(
            "system", "there are no 'limit_states' to join", "Name them there, or remove this.");
      }
      return Formula.parse(
          options.text("limit_state"), variables, surrogates, options.place("limit_state"));
    }
    Map<String, Formula> parts = new LinkedHashMap<>();
    named.forEach(
        (name, text) ->
            parts.put(
                name,
                Formula.parse(text, variables, surrogates, options.place("limit_states", name))));
    if (parts.size() > 1 && !options.isGiven("system")) {
      throw options.error(
          "system",
          "it is not said how the limit states are joined",
          "Add 'system: series' if any one fails it, or 'system: parallel' if all must fail.");
    }
    Formula system =
        Formula.system(
            options.optionalText("system").orElse("series"), parts, options.place("system"));
    Set<String> used = system.partNames();
    parts.keySet().stream()
        .filter(name -> !used.contains(name))
        .forEach(
            name ->
                findings.warn(
                    "The limit state " + Wording.quote(name) + " is not part of the system."));
    return system;
  }
}
