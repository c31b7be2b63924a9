package io.windlife.cli.internal;

import io.windlife.api.ComputationException;
import io.windlife.api.InputException;
import io.windlife.api.engine.Engine;
import io.windlife.api.engine.ProviderLease;
import io.windlife.api.result.ResultWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine;

/** The service that the launcher calls with the arguments. It gives the exit status. */
@Component(service = ToIntFunction.class, property = "windlife.main=true")
public final class Main implements ToIntFunction<String[]> {
  private static final int BAD_INPUT = 2;
  private static final int FAILED = 1;

  private final Engine engine;
  private final ResultWriter writer;
  private final Services services;
  private final String version;

  @Activate
  public Main(@Reference Engine engine, @Reference ResultWriter writer, BundleContext bundles) {
    this(engine, writer, new Services(bundles), bundles.getBundle().getVersion().toString());
  }

  Main(Engine engine, ResultWriter writer, Services services, String version) {
    this.engine = engine;
    this.writer = writer;
    this.services = services;
    this.version = version;
  }

  @Override
  public int applyAsInt(String[] arguments) {
    return run(arguments, Terminal.standard());
  }

  int run(String[] arguments, Terminal terminal) {
    Commands commands = new Commands(engine, writer, terminal);
    CommandLine command = new CommandLine(commands);
    // A command's plugins stay until its results are written. The server lets them come and go.
    try (ProviderLease lease = engine.lease()) {
      Map<String, Supplier<Object>> builtIn = builtIn(commands);
      // To declare every command takes longer than a small one runs. All are declared if there are
      // plugins, so that a clash of names is told.
      Optional<String> named =
          Arrays.stream(arguments)
              .findFirst()
              .filter(name -> builtIn.containsKey(name) && !name.equals("completion"))
              .filter(unused -> lease.plugins().isEmpty());
      builtIn.forEach(
          (name, maker) -> {
            if (named.orElse(name).equals(name)) {
              command.addSubcommand(name, maker.get());
            }
          });
      if (named.isEmpty()) {
        PluginCommands.addAll(lease, command, commands::added, terminal);
      }
      command.setExecutionStrategy(
          parsed -> {
            if (parsed.hasSubcommand()
                && Set.of("serve", "shell").contains(parsed.subcommand().commandSpec().name())) {
              commands.shown.warn(lease.warnings());
              lease.close();
            }
            return new CommandLine.RunLast().execute(parsed);
          });
      return execute(command, arguments, terminal);
    }
  }

  /** Returns what picocli makes each command from, in the order of the help. */
  private Map<String, Supplier<Object>> builtIn(Commands commands) {
    Map<String, Supplier<Object>> byName = new LinkedHashMap<>();
    for (Method method : CommandLine.getCommandMethods(Commands.class, null)) {
      byName.put(method.getName(), () -> method);
    }
    byName.put("status", () -> new JobCommands.Status(engine, commands.shown));
    byName.put("cancel", () -> new JobCommands.Cancel(engine, commands.shown));
    byName.put("plugins", () -> new PlatformCommands.Plugins(engine, commands.shown));
    byName.put("serve", () -> new PlatformCommands.Serve(services, commands.shown));
    byName.put("shell", () -> new PlatformCommands.Shell(services));
    byName.put("completion", PlatformCommands.Completion::new);
    return byName;
  }

  private int execute(CommandLine command, String[] arguments, Terminal terminal) {
    command
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100);
    command.getCommandSpec().version("windlife " + version);
    command
        .getSubcommands()
        .values()
        .forEach(sub -> sub.getCommandSpec().version("windlife " + version));
    command.setParameterExceptionHandler((error, unused) -> misuse(error, terminal));
    command.setExecutionExceptionHandler(
        (error, failed, parsed) ->
            failure(
                error instanceof CommandLine.ExecutionException && error.getCause() != null
                    ? error.getCause()
                    : error,
                terminal));
    int status = command.execute(arguments);
    terminal.out().flush();
    // A closed pipe or a full disk must not pass for success.
    return terminal.out().checkError() && status == 0 ? FAILED : status;
  }

  private static int misuse(CommandLine.ParameterException error, Terminal terminal) {
    terminal.err().println("error: " + error.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(error, terminal.err());
    terminal
        .err()
        .println("See '" + error.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private static int failure(Throwable error, Terminal terminal) {
    if (error instanceof InputException input) {
      terminal.err().println("error: " + input.place() + ": " + input.problem() + ".");
      terminal.err().println("  " + input.remedy());
      return BAD_INPUT;
    }
    if (error instanceof ComputationException || error instanceof UncheckedIOException) {
      terminal.err().println("error: " + error.getMessage());
    } else if (error instanceof OutOfMemoryError) {
      terminal
          .err()
          .println(
              "error: out of memory. Raise the heap, as with JAVA_OPTS=-Xmx4g, or fit fewer 'points'.");
    } else {
      terminal
          .err()
          .println(
              "error: a fault in Windlife or in a plugin. Please report it with the lines below.");
      error.printStackTrace(terminal.err());
    }
    return FAILED;
  }
}
