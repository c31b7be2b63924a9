package io.windlife.simulator.command.internal;

import io.windlife.api.ComputationException;
import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.RunContext;
import io.windlife.api.Variables;
import io.windlife.api.Wording;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.api.series.Heading;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.series.TimeSeriesFormat;
import io.windlife.api.simulation.Case;
import io.windlife.api.simulation.Simulation;
import io.windlife.programs.CaseFolders;
import io.windlife.programs.Executable;
import io.windlife.programs.Logs;
import io.windlife.programs.ResultSeries;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The templates and the steps of a study, checked and ready for cases. */
final class CommandSimulation implements Simulation {
  private static final int MESSAGE_LINES = 5;

  private record Step(String name, Executable program, List<Template> arguments) {}

  /** A file that the programs write, and the channels that are taken from it. */
  private record Result(
      Template name, Configured<TimeSeriesFormat> format, List<ResultSeries.Source> sources) {}

  private final Options options;
  private final List<String> names;
  private final Map<String, Template> templates = new LinkedHashMap<>();
  private final Map<String, Path> copies = new LinkedHashMap<>();
  private final List<Step> steps = new ArrayList<>();
  private final Map<String, Result> results = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();
  private final CaseFolders folders;

  /** The function finds the program that a step names. */
  CommandSimulation(Options options, Function<Options, Executable> programs, RunContext context) {
    this.options = options;
    names =
        Stream.of(Variables.KNOWN, options.list("variables", String.class), List.of(Template.SEED))
            .flatMap(List::stream)
            .distinct()
            .toList();
    if (options.number("discard") >= options.number("duration")) {
      throw options.error(
          "discard", "nothing is left of the run", "Lower it, or raise 'duration'.");
    }
    readFiles();
    for (Options step : options.list("steps", Options.class)) {
      steps.add(
          new Step(
              step.text("program"),
              programs.apply(step),
              step.list("arguments", String.class).stream()
                  .map(
                      text ->
                          template(
                              text,
                              step.place("arguments").atLine(Math.max(1, step.place().line()))))
                  .toList()));
    }

    options
        .map("channels", Options.class)
        .forEach(
            (name, keys) -> {
              String unit = keys.optionalText("unit").orElse("");
              Options naming = keys.isGiven("result") ? keys : options;
              results
                  .computeIfAbsent(
                      naming.text("result"),
                      file ->
                          new Result(
                              new Template(within(naming), names, naming.place("result")),
                              options
                                  .provider("format", TimeSeriesFormat.class)
                                  .orElseGet(() -> formatOf(naming, context)),
                              new ArrayList<>()))
                  .sources
                  .add(
                      new ResultSeries.Source(
                          new Heading(name, unit),
                          keys.optionalText("column").orElse(name),
                          keys.isGiven("factor") ? "" : unit,
                          keys.optionalNumber("factor").orElse(1)));
            });
    folders = new CaseFolders(options, context);
  }

  @Override
  public List<Heading> channels() {
    return results.values().stream()
        .flatMap(result -> result.sources.stream())
        .map(ResultSeries.Source::heading)
        .toList();
  }

  @Override
  public List<String> variables() {
    return names.stream()
        .filter(name -> used.contains(name) && !name.equals(Template.SEED))
        .toList();
  }

  /** With the programs, so that another build of them reuses no stored case. */
  @Override
  public List<Path> files() {
    return steps.stream().map(step -> step.program.file()).distinct().toList();
  }

  @Override
  public Findings findings(Set<String> given) {
    for (String variable : Stream.concat(variables().stream(), given.stream()).toList()) {
      if (given.contains(variable) != used.contains(variable)) {
        throw new InputException(
            options.place(),
            given.contains(variable)
                ? "no placeholder uses " + variable + ", so it would be ignored"
                : "a placeholder uses " + variable + ", which the cases lack",
            "Use each variable of the cases, and no other.");
      }
    }
    Findings.Builder findings =
        Findings.builder()
            .convention(
                "The loads are by "
                    + steps.stream().map(Step::name).collect(Collectors.joining(" and then "))
                    + ", from "
                    + Wording.number(options.number("discard"))
                    + " to "
                    + Wording.number(options.number("duration"))
                    + " s. Whether the turbine idles is up to the templates.");
    folders.keeping().ifPresent(findings::convention);
    if (!used.contains(Template.SEED)) {
      findings.warn(
          "No placeholder uses the seed, so the seeds at a point give one and the same run.");
    }
    return findings.build();
  }

  @Override
  public double estimatedSeconds() {
    return options.number("seconds_per_case");
  }

  @Override
  public TimeSeries run(Case simulated) {
    double[] values =
        names.stream()
            .mapToDouble(
                name ->
                    name.equals(Template.SEED)
                        ? (double) simulated.seed()
                        : simulated.conditions().getOrDefault(name, Double.NaN))
            .toArray();
    List<Heading> asked =
        simulated.channels().stream().map(name -> channel(name, options.place())).toList();
    return folders.run(
        simulated,
        folder -> {
          for (Map.Entry<String, Path> copy : copies.entrySet()) {
            try (InputStream in = Files.newInputStream(copy.getValue())) {
              Files.copy(in, made(folder, copy.getKey()));
            }
          }
          for (Map.Entry<String, Template> template : templates.entrySet()) {
            Files.writeString(
                made(folder, template.getKey()),
                template.getValue().fill(values),
                StandardCharsets.ISO_8859_1);
          }
          // A result among the files that were copied must not pass for this case's.
          for (Result result : results.values()) {
            Files.deleteIfExists(made(folder, result.name.fill(values)));
          }
          List<String> said = List.of();
          for (Step step : steps) {
            said =
                folders
                    .execute(
                        step.name,
                        step.program,
                        step.arguments.stream().map(argument -> argument.fill(values)).toList(),
                        folder,
                        lines -> Logs.quoted(lines, MESSAGE_LINES))
                    .lines();
          }
          List<TimeSeries> parts = new ArrayList<>();
          for (Result result : results.values()) {
            Path written = folder.resolve(result.name.fill(values));
            if (!Files.isRegularFile(written)) {
              throw new ComputationException(
                  "The program ended normally, and did not write "
                      + result.name.fill(values)
                      + ". "
                      + Logs.quoted(said, MESSAGE_LINES));
            }
            parts.add(
                ResultSeries.of(
                    result.format.provider().read(result.format.options(), written),
                    result.sources.stream()
                        .filter(source -> asked.contains(source.heading()))
                        .toList(),
                    options.number("discard"),
                    options.number("duration")));
          }
          return ResultSeries.joined(parts);
        });
  }

  /** Each keeps its place below the folder that holds them all. */
  private void readFiles() {
    List<Path> all =
        Stream.of("templates", "files")
            .flatMap(key -> options.files(key).stream())
            .map(file -> file.toAbsolutePath().normalize())
            .toList();
    Path root = all.isEmpty() ? options.folder() : all.get(0).resolveSibling("");
    for (Path file : all) {
      while (!file.startsWith(root)) {
        root = Objects.requireNonNull(root.getParent(), "the files lie on one drive");
      }
    }
    for (Path file : options.files("files")) {
      copies.put(root.relativize(file.toAbsolutePath().normalize()).toString(), file);
    }
    for (Path file : options.files("templates")) {
      String name = root.relativize(file.toAbsolutePath().normalize()).toString();
      copies.remove(name);
      try {
        templates.put(
            name, template(Files.readString(file, StandardCharsets.ISO_8859_1), Place.of(file)));
      } catch (IOException e) {
        throw InputException.unreadable(file, e);
      }
    }
  }

  private Template template(String text, Place place) {
    if (text.indexOf('\0') >= 0) {
      throw new InputException(
          place,
          "a template must be text of one byte or UTF-8, not UTF-16 or binary",
          "Save it so, or list it under 'files'.");
    }
    Template template = new Template(text, names, place);
    template.used().forEach(used::add);
    return template;
  }

  private static String within(Options naming) {
    String plain = naming.text("result").replace('\\', '/');
    if (plain.matches("/.*|\\w:.*|(.*/)?\\.\\.(/.*)?")) {
      throw naming.error(
          "result", "this lies outside the case's folder", "Give a path that starts there.");
    }
    return plain;
  }

  private static Configured<TimeSeriesFormat> formatOf(Options naming, RunContext context) {
    List<TimeSeriesFormat> found =
        context.providers(
            TimeSeriesFormat.class, own -> own.accepts(Path.of(naming.text("result"))));
    if (found.size() != 1) {
      throw naming.error("result", "its name does not tell its format", "Name one under 'format'.");
    }
    return Configured.withDefaults(found.get(0));
  }

  private static Path made(Path folder, String name) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.resolveSibling(""));
    return file;
  }
}
