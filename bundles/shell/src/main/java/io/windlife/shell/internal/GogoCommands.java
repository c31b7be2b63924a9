package io.windlife.shell.internal;

import io.windlife.api.Wording;
import io.windlife.api.engine.Engine;
import io.windlife.api.engine.Execution;
import io.windlife.api.engine.ProviderLease;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultWriter;
import io.windlife.api.result.Results;
import io.windlife.api.result.Verdict;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.felix.service.command.Descriptor;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The commands in the scope {@code windlife}. Karaf's console has them too. */
@Component(
    service = GogoCommands.class,
    property = {
      "osgi.command.scope=windlife",
      "osgi.command.function=providers",
      "osgi.command.function=plugins",
      "osgi.command.function=check",
      "osgi.command.function=run"
    })
public final class GogoCommands {
  private final Engine engine;
  private final ResultWriter writer;

  @Activate
  public GogoCommands(@Reference Engine engine, @Reference ResultWriter writer) {
    this.engine = engine;
    this.writer = writer;
  }

  @Descriptor("lists the providers")
  public String providers() {
    return providers("");
  }

  @Descriptor("lists the providers of one kind or type")
  public String providers(@Descriptor("a kind, such as surrogate, or a type") String word) {
    try (ProviderLease lease = engine.lease()) {
      return lines(
          lease.installed().stream()
              .filter(own -> word.isEmpty() || word.equals(own.kind()) || word.equals(own.type()))
              .map(
                  own ->
                      Wording.format(
                          "%-17s %-24s %-8s %s%s",
                          own.kind(),
                          own.type(),
                          own.version(),
                          own.bundle(),
                          own.serves() ? "" : " (not serving)")));
    }
  }

  @Descriptor("lists the jars in the folders of plugins, with their problems")
  public String plugins() {
    try (ProviderLease lease = engine.lease()) {
      return lines(
          lease.plugins().stream()
              .map(
                  own ->
                      Wording.format(
                              "%-8s %s %s %s",
                              own.state().label(), own.file(), own.version(), own.problem())
                          .strip()));
    }
  }

  @Descriptor("validates a study and its data")
  public String check(@Descriptor("the study") String study) {
    return summary(
        engine.check(Path.of(study), Execution.quiet()).findings(), study + " is valid.");
  }

  @Descriptor("runs a study, and writes its report and tables")
  public String run(
      @Descriptor("the study") String study,
      @Descriptor("the folder of the results") String output) {
    Path folder = Path.of(output);
    writer.requireWritable(folder);
    try (ProviderLease unused = engine.lease()) {
      Results results =
          engine.run(Path.of(study), Execution.quiet().withStore(folder.resolve("store")));
      return summary(
          results.findings(),
          Verdict.summary(results.findings().verdicts()),
          "Report: " + writer.write(results, folder));
    }
  }

  private static String summary(Findings findings, String... closing) {
    return lines(
        Stream.concat(
            findings.warnings().stream().map(warning -> "warning: " + warning),
            Stream.of(closing)));
  }

  private static String lines(Stream<String> lines) {
    return lines.map(Wording::printable).collect(Collectors.joining("\n"));
  }
}
