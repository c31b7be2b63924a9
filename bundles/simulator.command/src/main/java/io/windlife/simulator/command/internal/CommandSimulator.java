package io.windlife.simulator.command.internal;

import io.windlife.api.Place;
import io.windlife.api.RunContext;
import io.windlife.api.Variables;
import io.windlife.api.Wording;
import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.series.TimeSeriesFormat;
import io.windlife.api.simulation.Simulation;
import io.windlife.api.simulation.Simulator;
import io.windlife.programs.CaseFolders;
import io.windlife.programs.Executable;
import io.windlife.programs.shared.revision.Revised;
import io.windlife.programs.shared.revision.Revision;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;

/**
 * The simulator {@code command}. Its configuration has a key {@code program.NAME} for each program
 * that a study may use, and lists under {@code served} those that the server's clients may.
 */
@Component(service = Simulator.class, configurationPid = "io.windlife.simulator.command")
public final class CommandSimulator implements Simulator, Revised {
  private static final String PROGRAM = "program.";
  private static final String FILE = "io.windlife.simulator.command.cfg";

  private volatile Map<String, Object> configuration = Map.of();

  @Activate
  @Modified
  void configure(Map<String, Object> properties) {
    configuration = Map.copyOf(properties);
  }

  @Override
  public String type() {
    return "command";
  }

  @Override
  public String description() {
    return "Runs programs that the configuration names, such as HAWC2 or Bladed, on input files made from your templates.";
  }

  /** The release's hashes are those of its builds with JDK 17 and with 20 to 25. */
  @Override
  public List<Revision> revisions() {
    return List.of(
        Revision.released(
            "io.windlife.simulator.command",
            "97c0a150fa58628db26ce0f8cced9f686fa1a9b24171d1b04c8137b5732f6d68",
            "141a1d59ee8565965dd12f91e24f5d858ec6e84f17b11f72ecccbd4f993300f1",
            "b835c2cd5c2071329475ed7343af0bc76822f6a9a332fd5dcbb953b68122c499"));
  }

  @Override
  public List<Option> options() {
    List<Option> specific =
        List.of(
            Option.group(
                    "steps",
                    "What is run in each case's folder, in turn.",
                    Option.text("program", "A name that the configuration gives to a program.")
                        .required(),
                    Option.text(
                            "arguments",
                            "Each goes to the program as it stands, with its placeholders filled. There is no shell.")
                        .list())
                .list()
                .required(),
            Option.files(
                "templates",
                "Input files with placeholders: {{seed}}, or a formula such as {{100 * turbulence / wind_speed}}."),
            Option.files(
                "files",
                "Further files, which are copied as they are. All keep their places below the folder that holds them all."),
            Option.text("result", "The file that the last step writes, from the case's folder.")
                .required(),
            Option.provider(
                "format", "Of the result. From its name if absent.", TimeSeriesFormat.class),
            Option.group(
                    "channels",
                    "What the result holds, by the names that the study uses.",
                    Option.text(
                        "column", "Its name or number in the result. The same name if absent."),
                    Option.text(
                        "result",
                        "Its own file, if it is not in the main one. Bladed writes one for each group of channels."),
                    Option.text(
                        "unit", "A result that states another fails, unless there is a factor."),
                    Option.number("factor", "Multiplies the column."))
                .map()
                .required(),
            Option.number(
                    "duration", "The time that the result must reach. A shorter one is a failure.")
                .in("s")
                .between(0.001, 1e6)
                .required(),
            Option.number("discard", "The time before which the result is dropped.")
                .in("s")
                .atLeast(0)
                .defaultTo(0),
            Option.text("variables", "Variables of your own that the placeholders use.").list(),
            Option.number(
                    "seconds_per_case",
                    "For the estimate of the cost, and the packing of a cluster's tasks.")
                .positive()
                .defaultTo(300)
                .incidental());
    return Stream.concat(specific.stream(), CaseFolders.OPTIONS.stream()).toList();
  }

  @Override
  public List<Option> conditions() {
    return Variables.KNOWN.stream().map(CommandSimulator::any).toList();
  }

  /** Whether it has an effect depends on the templates. */
  @Override
  public Option condition(String variable, Place place, String remedy) {
    return variable.matches("[a-z][a-z0-9_]*")
        ? any(variable)
        : Simulator.super.condition(variable, place, remedy);
  }

  @Override
  public Simulation prepare(Options options, Turbine turbine, RunContext context) {
    return new CommandSimulation(options, this::program, context);
  }

  private Executable program(Options step) {
    Map<String, Object> now = configuration;
    String name = step.text("program");
    if (!name.matches("[\\w-]+") || !(now.get(PROGRAM + name) instanceof String path)) {
      List<String> known =
          now.keySet().stream()
              .filter(key -> key.startsWith(PROGRAM))
              .map(key -> key.substring(PROGRAM.length()))
              .sorted()
              .toList();
      throw step.error(
          "program",
          "the configuration has no program " + Wording.quote(name),
          Wording.suggest(name, known)
              + " A study cannot name a file to run: add 'program.NAME = PATH' to "
              + FILE
              + ".");
    }
    if (CaseFolders.isFromAClient(step.folder())
        && !List.of(String.valueOf(now.getOrDefault("served", "")).split("\\s*,\\s*", -1))
            .contains(name)) {
      throw step.error(
          "program",
          "the server does not run "
              + Wording.quote(name)
              + ", since its input could name code to load",
          "Use the command, or list it under 'served' in " + FILE + ".");
    }
    return Executable.find(path)
        .orElseThrow(
            () ->
                step.error(
                    "program",
                    FILE + " names " + Wording.quote(path) + ", which is no program",
                    "Correct it."));
  }

  private static Option any(String variable) {
    return Option.number(variable, "For the placeholders.").in(Variables.unit(variable));
  }
}
