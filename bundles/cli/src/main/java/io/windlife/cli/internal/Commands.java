package io.windlife.cli.internal;

import io.windlife.api.engine.Engine;
import io.windlife.api.engine.Execution;
import io.windlife.api.engine.FitRequest;
import io.windlife.api.engine.ReliabilityRequest;
import io.windlife.api.engine.SimulateRequest;
import io.windlife.api.option.Node;
import io.windlife.api.result.ResultWriter;
import io.windlife.api.result.Results;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The subcommands. Each turns its arguments into one call of the engine. */
@Command(
    name = "windlife",
    description = "Will this turbine last its life at this site, and how sure are we?",
    mixinStandardHelpOptions = true,
    addMethodSubcommands = false,
    scope = ScopeType.INHERIT)
final class Commands {
  private static final String SET = "An option, as 'windlife plugins' lists them. May be repeated.";

  private static final String STORE =
      "The folder that keeps a campaign's finished cases. Studies may share one. Default: store, in the results' folder.";

  private final Engine engine;
  private final ResultWriter writer;
  private final Terminal terminal;

  final Output shown;

  @Mixin final CommonFlags flags = new CommonFlags();

  Commands(Engine engine, ResultWriter writer, Terminal terminal) {
    this.engine = engine;
    this.writer = writer;
    this.terminal = terminal;
    shown = new Output(writer, terminal, flags);
  }

  @Command(
      name = "run",
      description = "Runs a study, and writes report.html, results.json and one CSV per table.")
  void run(
      @Parameters(paramLabel = "STUDY.yaml", description = "The study.") Path study,
      @Option(
              names = {"-o", "--output"},
              paramLabel = "DIR",
              description = "Where to write. Default: results/NAME, after the study's file.")
          Optional<Path> output,
      @Option(names = "--store", paramLabel = "DIR", description = STORE) Optional<Path> store)
      throws IOException {
    Path folder = output.orElseGet(() -> defaultFolder(study));
    writer.requireWritable(folder);
    Results results = engine.run(study, withStore(store, folder));
    Path report = writer.write(results, folder);
    shown.show(results, "Report: " + report);
  }

  @Command(
      name = "check",
      description = "Validates a study and its data, and estimates the cost, without running it.")
  void check(
      @Parameters(paramLabel = "STUDY.yaml", description = "The study.") Path study,
      @Option(
              names = {"-o", "--output"},
              paramLabel = "DIR",
              description = "Where the run would write. Nothing is written.")
          Optional<Path> output,
      @Option(names = "--store", paramLabel = "DIR", description = STORE) Optional<Path> store)
      throws IOException {
    shown.show(
        engine.check(study, withStore(store, output.orElseGet(() -> defaultFolder(study)))),
        study + " is valid.");
  }

  @Command(name = "init", description = "Writes a working study to edit.")
  void init(
      @Parameters(
              index = "0",
              paramLabel = "TEMPLATE",
              description = "The kind of study: onshore, offshore, blade or turbine.")
          String template,
      @Parameters(
              index = "1",
              paramLabel = "DIR",
              description = "The folder. No file in it is replaced.")
          Path folder,
      @Option(
              names = "--mast",
              paramLabel = "FILE",
              description =
                  "Your own mast's records, or a WAsP .tab file. Its columns are proposed, for you to confirm.")
          Optional<Path> mast)
      throws IOException {
    shown.show(
        mast.map(file -> engine.init(template, folder, file))
            .orElseGet(() -> engine.init(template, folder)),
        (mast.isPresent() ? "Confirm the site's columns in the study. " : "")
            + "Next: windlife run "
            + folder.resolve("study.yaml"));
  }

  @Command(
      name = "del",
      description = "Counts the cycles of result files, and gives their damage-equivalent loads.")
  void del(
      @Mixin DelFlags counted,
      @Option(
              names = {"-o", "--output"},
              paramLabel = "DIR",
              description = "Also write a report and the tables there.")
          Optional<Path> output)
      throws IOException {
    output.ifPresent(writer::requireWritable);
    Results results = engine.del(counted.request(), flags.execution(terminal));
    shown.show(
        results,
        output
            .map(folder -> "Report: " + writer.write(results, folder))
            .orElse(String.join("\n", results.findings().conventions())),
        Integer.MAX_VALUE);
  }

  @Command(name = "simulate", description = "Runs one case, and writes its time series.")
  void simulate(
      @Option(
              names = "--simulator",
              paramLabel = "TYPE",
              description = "The simulator. Default: builtin.")
          Optional<String> simulator,
      @Option(
              names = "--set",
              paramLabel = "KEY=VALUE",
              description = SET + " Also the conditions, such as wind_speed, and seed.")
          @Nullable Map<String, String> settings,
      @Option(
              names = "--channel",
              split = ",",
              paramLabel = "NAME",
              description = "Write only these channels.")
          @Nullable List<String> channels,
      @Option(
              names = {"-o", "--output"},
              required = true,
              paramLabel = "FILE",
              description = "The file to write: .csv or .outb.")
          Path output)
      throws IOException {
    SimulateRequest request =
        new SimulateRequest(
            simulator,
            Objects.requireNonNullElse(settings, Map.of()),
            stripped(Objects.requireNonNullElse(channels, List.of())),
            output);
    shown.show(
        engine.simulate(request, flags.execution(terminal)),
        "Time series: " + output,
        Integer.MAX_VALUE);
  }

  @Command(
      name = "fit",
      description = "Fits and validates a surrogate for each output of a table, and saves them.")
  void fit(
      @Parameters(paramLabel = "TABLE", description = "Delimited text or .xlsx, with a header.")
          Path table,
      @Option(
              names = "--inputs",
              required = true,
              split = ",",
              paramLabel = "COLUMN",
              description = "The input columns, wind speed first.")
          List<String> inputs,
      @Option(
              names = "--outputs",
              required = true,
              split = ",",
              paramLabel = "COLUMN",
              description = "The output columns.")
          List<String> outputs,
      @Option(
              names = "--method",
              required = true,
              paramLabel = "TYPE",
              description = "The surrogate, such as kriging or pce.")
          String method,
      @Option(
              names = "--set",
              paramLabel = "KEY=VALUE",
              description = SET + " Also points, seed and decimal_mark.")
          @Nullable Map<String, String> settings,
      @Option(
              names = {"-o", "--output"},
              required = true,
              paramLabel = "MODEL",
              description = "The file to write.")
          Path model)
      throws IOException {
    FitRequest request =
        new FitRequest(
            table,
            stripped(inputs),
            stripped(outputs),
            method,
            Objects.requireNonNullElse(settings, Map.of()),
            model);
    shown.show(engine.fit(request, flags.execution(terminal)), "Model: " + model);
  }

  @Command(
      name = "predict",
      description = "Writes a table's columns, then Y_predicted and, where known, Y_sd.")
  void predict(
      @Parameters(index = "0", paramLabel = "MODEL", description = "A file from 'windlife fit'.")
          Path model,
      @Parameters(
              index = "1",
              paramLabel = "TABLE",
              description = "A table with the model's input columns.")
          Path table,
      @Option(
              names = "--set",
              paramLabel = "KEY=VALUE",
              description = "decimal_mark=point or comma.")
          @Nullable Map<String, String> settings,
      @Option(
              names = {"-o", "--output"},
              required = true,
              paramLabel = "FILE.csv",
              description = "The file to write.")
          Path output)
      throws IOException {
    shown.show(
        engine.predict(
            model,
            table,
            output,
            Objects.requireNonNullElse(settings, Map.of()),
            flags.execution(terminal)),
        "Predictions: " + output);
  }

  @Command(name = "reliability", description = "Finds the probability of failure of a limit state.")
  void reliability(
      @Parameters(paramLabel = "PROBLEM.yaml", description = "The variables and the limit state.")
          Path problem,
      @Option(
              names = "--method",
              paramLabel = "TYPE",
              description =
                  "The solver, such as form or monte-carlo. Default: the file's, or else auto.")
          Optional<String> method,
      @Option(names = "--set", paramLabel = "KEY=VALUE", description = SET + " Also seed.")
          @Nullable Map<String, String> settings,
      @Option(
              names = {"-o", "--output"},
              paramLabel = "DIR",
              description = "Also write a report and the tables there.")
          Optional<Path> output)
      throws IOException {
    output.ifPresent(writer::requireWritable);
    Results results =
        engine.reliability(
            new ReliabilityRequest(problem, method, Objects.requireNonNullElse(settings, Map.of())),
            flags.execution(terminal));
    shown.show(
        results, output.map(folder -> "Report: " + writer.write(results, folder)).orElse(""));
  }

  /** A command that a plugin adds. */
  void added(String type, Node settings, Optional<Path> output, Optional<Path> store)
      throws IOException {
    output.ifPresent(writer::requireWritable);
    Results results =
        engine.command(
            type,
            settings,
            store
                .map(flags.execution(terminal)::withStore)
                .orElseGet(() -> flags.execution(terminal)));
    shown.show(
        results, output.map(folder -> "Report: " + writer.write(results, folder)).orElse(""));
  }

  private Execution withStore(Optional<Path> store, Path results) {
    return flags.execution(terminal).withStore(store.orElseGet(() -> results.resolve("store")));
  }

  /** A study that is simply called "study" goes by the name of its folder. */
  static Path defaultFolder(Path study) {
    String name = String.valueOf(study.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    Path parent = study.toAbsolutePath().normalize().getParent();
    return Path.of(
        "results",
        name.equals("study") && parent != null && parent.getFileName() != null
            ? parent.getFileName().toString()
            : name);
  }

  private static List<String> stripped(List<String> names) {
    return names.stream().map(String::strip).toList();
  }
}
