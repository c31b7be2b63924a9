package io.windlife.cli.internal;

import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.engine.ProviderInfo;
import io.windlife.api.engine.ProviderLease;
import io.windlife.api.front.Subcommand;
import io.windlife.api.option.Node;
import io.windlife.api.option.Option;
import io.windlife.tables.YamlFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Makes a command of each {@link Subcommand}, with a flag for each option that it declares. */
final class PluginCommands {
  /** Runs a plugin's command, and writes its results to the folder if there is one. */
  interface Runner {
    void run(String type, Node settings, Optional<Path> output, Optional<Path> store)
        throws IOException;
  }

  private PluginCommands() {}

  /** One whose name or flags are taken is left out, with a warning. */
  static void addAll(ProviderLease lease, CommandLine root, Runner runner, Terminal terminal) {
    for (Subcommand command : lease.serving(Subcommand.class)) {
      ProviderInfo info = lease.info(command);
      try {
        root.addSubcommand(info.type(), new CommandLine(new Call(info, runner).spec));
      } catch (CommandLine.InitializationException e) {
        root.getCommandSpec().subcommands().entrySet().stream()
            .filter(
                entry ->
                    entry.getKey().equals(info.type())
                        && entry.getValue().getCommand() instanceof Call)
            .findFirst()
            .ifPresent(entry -> root.getCommandSpec().removeSubcommand(info.type()));
        terminal
            .err()
            .println(
                "warning: the command "
                    + Wording.quote(info.type())
                    + " of "
                    + info.bundle()
                    + " is left out: its name or one of its flags is Windlife's own.");
      }
    }
  }

  private static final class Call implements Callable<Integer> {
    private final ProviderInfo info;
    private final Runner runner;
    private final CommandSpec spec;
    private final Map<Option, ArgSpec> arguments = new LinkedHashMap<>();
    private final OptionSpec output =
        OptionSpec.builder("-o", "--output")
            .paramLabel("DIR")
            .type(Path.class)
            .description("Also write a report and the tables there.")
            .build();

    private final OptionSpec store =
        OptionSpec.builder("--store")
            .paramLabel("DIR")
            .type(Path.class)
            .description("The folder that keeps finished cases.")
            .build();

    Call(ProviderInfo info, Runner runner) {
      this.info = info;
      this.runner = runner;
      spec =
          CommandSpec.wrapWithoutInspection(this)
              .interpolateVariables(false)
              .addOption(output)
              .addOption(store);
      spec.usageMessage().description(literal(info.description()));
      for (Option option : info.options()) {
        arguments.put(option, argument(option, arguments.isEmpty()));
      }
      arguments.values().forEach(spec::add);
    }

    @Override
    public Integer call() throws IOException {
      Place place = Place.of("windlife " + info.type());
      Map<String, Node> settings = new LinkedHashMap<>();
      arguments.forEach(
          (option, argument) -> {
            if (!argument.originalStringValues().isEmpty() || argument.getValue() != null) {
              settings.put(option.name(), node(option, argument.getValue(), place));
            }
          });
      runner.run(
          info.type(),
          new Node.Mapping(place, settings),
          Optional.ofNullable(output.getValue()),
          Optional.ofNullable(store.getValue()));
      return 0;
    }
  }

  private static ArgSpec argument(Option option, boolean first) {
    OptionRow row = OptionRow.of(List.of(option)).get(0);
    String help = literal(row.help() + " (" + row.summary() + ")");
    if (first && option.kind() == Option.Kind.FILE) {
      return PositionalParamSpec.builder()
          .paramLabel("FILE")
          .arity("0..*")
          .type(String[].class)
          .description(help)
          .build();
    }
    OptionSpec.Builder flag =
        OptionSpec.builder("--" + option.name().replace('_', '-'))
            .description(help)
            .paramLabel(isNested(option) ? "YAML" : option.kind().name());
    return (switch (option.shape()) {
          case LIST -> flag.type(String[].class);
          case MAP ->
              flag.type(Map.class)
                  .auxiliaryTypes(String.class, String.class)
                  .paramLabel("NAME=" + flag.paramLabel());
          case SINGLE ->
              option.kind() == Option.Kind.FLAG
                  ? flag.type(Boolean.class).arity("0..1").fallbackValue("true")
                  : flag.type(String.class);
        })
        .build();
  }

  private static Node node(Option option, Object value, Place place) {
    if (value instanceof String[] items) {
      return new Node.Sequence(
          place, Arrays.stream(items).map(item -> node(option, item, place)).toList());
    }
    if (value instanceof Map<?, ?> map) {
      Map<String, Node> entries = new LinkedHashMap<>();
      map.forEach((name, entry) -> entries.put(name.toString(), node(option, entry, place)));
      return new Node.Mapping(place, entries);
    }
    return isNested(option)
        ? YamlFile.parse(place.child(option.name()).toString(), value.toString())
        : Node.of(place, value);
  }

  private static boolean isNested(Option option) {
    return option.kind() == Option.Kind.GROUP || option.kind() == Option.Kind.PROVIDER;
  }

  /** picocli reads a description as a format. */
  private static String literal(String text) {
    return Wording.printable(text).replace("%", "%%");
  }
}
