package io.windlife.cli.internal;

import io.windlife.api.engine.Engine;
import io.windlife.api.engine.ProviderInfo;
import io.windlife.api.engine.ProviderLease;
import io.windlife.api.front.CommandShell;
import io.windlife.api.front.WebServer;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Results;
import io.windlife.api.result.Section;
import io.windlife.tables.Json;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The subcommands that show the platform, or start one of its other fronts. */
final class PlatformCommands {
  private PlatformCommands() {}

  @Command(
      name = "plugins",
      description = "Lists the providers and the plugins' jars, or the options of one provider.")
  static final class Plugins implements Callable<Integer> {
    @Parameters(
        arity = "0..1",
        paramLabel = "TYPE",
        description =
            "A provider's type, a kind of provider, or 'study' or 'problem' for the keys of those files.")
    Optional<String> type = Optional.empty();

    @Option(names = "--markdown", description = "Print the reference of all options as Markdown.")
    boolean markdown;

    @Option(
        names = "--schema",
        description =
            "Print the JSON Schema of a study file, or of a 'problem' or a provider's options.")
    boolean schema;

    private final Engine engine;
    private final Output output;

    Plugins(Engine engine, Output output) {
      this.engine = engine;
      this.output = output;
    }

    @Override
    public Integer call() throws IOException {
      try (ProviderLease lease = engine.lease()) {
        List<ProviderInfo> installed = lease.installed();
        output.warn(lease.warnings());
        Catalogue catalogue =
            new Catalogue(
                installed,
                Map.of("study", engine.studyKeys(), "problem", engine.problemKeys()),
                schema ? type.or(() -> Optional.of("study")) : type);
        PrintWriter out = output.terminal().out();
        if (schema) {
          Json.writeIndented(catalogue.schema(installed), out);
        } else if (output.flags().json) {
          output.writer().writeJson(catalogue.results(PluginTable.of(lease)), out);
        } else if (markdown) {
          out.print(catalogue.markdown());
        } else {
          if (type.isEmpty()) {
            TextTables.print(PluginTable.of(lease), Integer.MAX_VALUE, out);
          }
          out.print(catalogue.text());
        }
      }
      return 0;
    }
  }

  @Command(
      name = "serve",
      description =
          "Starts the REST API and the workbench on loopback, and prints their address and token.")
  static final class Serve implements Callable<Integer> {
    @Option(
        names = "--port",
        paramLabel = "N",
        description = "Default: 8650. With 0, any that is free.")
    Optional<Integer> port = Optional.empty();

    @Option(
        names = "--workspace",
        paramLabel = "DIR",
        description = "The one folder that clients can reach. Default: the current one.")
    Optional<Path> workspace = Optional.empty();

    private final Services services;
    private final Output output;

    Serve(Services services, Output output) {
      this.services = services;
      this.output = output;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
      Optional<Integer> threads =
          Optional.ofNullable(output.flags().threads)
              .map(unused -> output.flags().execution(output.terminal()).threads());
      WebServer.Access access =
          services.of(WebServer.class, "server").start(port, workspace, threads);
      ResultTable table =
          ResultTable.builder("server", Section.OTHER, "Server", "address", "token", "workspace")
              .detail()
              .row(access.address().toString(), access.token(), access.workspace().toString())
              .build();
      output.show(
          new Results("Server", Findings.builder().add(table).build(), List.of(), Map.of()),
          access.announcement());
      new CountDownLatch(1).await();
      return 0;
    }
  }

  @Command(
      name = "shell",
      description = "Starts a Gogo shell, which reads standard input. 'help' lists its commands.")
  static final class Shell implements Callable<Integer> {
    private final Services services;

    Shell(Services services) {
      this.services = services;
    }

    @Override
    public Integer call() throws IOException {
      return services
              .of(CommandShell.class, "shell")
              .converse(
                  new FileInputStream(FileDescriptor.in),
                  stream(FileDescriptor.out),
                  stream(FileDescriptor.err))
          ? 0
          : 1;
    }

    private static PrintStream stream(FileDescriptor descriptor) {
      return new PrintStream(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8);
    }
  }

  @Command(
      name = "completion",
      description =
          "Prints a script that completes commands and flags in bash and zsh. Load it with: source <(windlife completion)")
  static final class Completion implements Runnable {
    @Spec @Nullable CommandSpec spec;

    @Override
    public void run() {
      CommandLine root = Objects.requireNonNull(spec).root().commandLine();
      root.getOut().print(AutoComplete.bash("windlife", root));
    }
  }
}
