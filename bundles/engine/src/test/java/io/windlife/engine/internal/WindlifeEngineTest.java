package io.windlife.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.RunContext;
import io.windlife.api.engine.Execution;
import io.windlife.api.engine.ProviderInfo;
import io.windlife.api.engine.ProviderLease;
import io.windlife.api.front.Subcommand;
import io.windlife.api.option.Node;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.api.result.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.felix.framework.FrameworkFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.launch.Framework;

/**
 * How the engine chooses providers and what it lends them, in a framework without other bundles.
 */
class WindlifeEngineTest {
  private static final Place PLACE = Place.of("test");

  @TempDir Path folder;
  private Framework framework;
  private BundleContext services;
  private WindlifeEngine engine;

  /** A command whose one convention is what the work gives. */
  private record Probe(String type, Function<RunContext, Object> work) implements Subcommand {
    @Override
    public String description() {
      return "A probe.";
    }

    @Override
    public List<Option> options() {
      return List.of(Option.files("input", "A file."));
    }

    @Override
    public Findings run(Options options, RunContext context) {
      return Findings.builder().convention(work.apply(context).toString()).build();
    }
  }

  @BeforeEach
  void start() throws BundleException {
    framework =
        new FrameworkFactory()
            .newFramework(Map.of(Constants.FRAMEWORK_STORAGE, folder.resolve("felix").toString()));
    framework.start();
    services = framework.getBundleContext();
    engine = new WindlifeEngine(services);
  }

  @AfterEach
  void stop() throws BundleException, InterruptedException {
    framework.stop();
    framework.waitForStop(10_000);
  }

  @Test
  void theHighestRankingServesAndATieIsAnError() {
    register("probe", 0, unused -> "low");
    register("probe", 5, unused -> "high");
    assertThat(answer("probe")).isEqualTo("high");
    register("probe", 5, unused -> "rival");
    assertThatThrownBy(() -> answer("probe"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the same ranking and version");
  }

  @Test
  void anUnsoundProviderIsLeftOutAndNamedWhereOneIsMissed() {
    register("Not Sound", 0, unused -> "never");
    register("probe", 0, unused -> "sound");
    assertThat(run("probe", Map.of(), Execution.quiet()).findings().warnings())
        .anyMatch(warning -> warning.contains("is left out") && warning.contains("Not Sound"));
    assertThatThrownBy(() -> answer("prob"))
        .hasMessageContainingAll("Did you mean 'probe'?", "Not Sound");
  }

  @Test
  void aLeaseKeepsItsProvidersAndHoldsThemToAVersion() {
    register("probe", 0, unused -> "first");
    try (ProviderLease lease = engine.lease()) {
      assertThat(lease.serving(Subcommand.class)).hasSize(1);
      register("later", 0, unused -> "second");
      assertThat(lease.installed()).extracting(ProviderInfo::type).containsExactly("probe");
      String version = framework.getVersion().toString();
      assertThat(lease.find(Subcommand.class, "probe", PLACE, version, PLACE).type())
          .isEqualTo("probe");
      assertThatThrownBy(() -> lease.find(Subcommand.class, "probe", PLACE, "99.1", PLACE))
          .hasMessageContainingAll("no version of 'probe'", version);
    }
    assertThat(answer("later")).isEqualTo("second");
  }

  @Test
  void aLauncherIsToldOfAServiceBeforeItIsLookedFor() {
    List<String> wanted = new ArrayList<>();
    Consumer<String> starter =
        service -> {
          wanted.add(service);
          if (service.equals(Subcommand.class.getName())) {
            register("probe", 0, unused -> "started");
          }
        };
    services.registerService(
        Consumer.class, starter, FrameworkUtil.asDictionary(Map.of("windlife.demand", "true")));
    assertThat(answer("probe")).isEqualTo("started");
    assertThat(wanted).noneMatch(service -> service.equals("*") || service.contains("Surrogate"));
  }

  /** The hash is that of "abc" in FIPS 180. */
  @Test
  void theProvenanceHasTheInputsTheProvidersAndTheCounts() throws IOException {
    Path input = Files.writeString(folder.resolve("input.txt"), "abc");
    register("unused", 0, unused -> "");
    register(
        "probe",
        0,
        context -> {
          context.recordCount("things", 2);
          context.recordCount("things", 3);
          return ForkJoinTask.getPool().getParallelism();
        });
    Results results =
        run(
            "probe",
            Map.of("input", input.toString()),
            new Execution(3, Execution.quiet().progress(), Optional.empty()));
    assertThat(results.findings().conventions()).as("the threads").containsExactly("3");
    assertThat(results.provenance().get("inputs").toString())
        .contains("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    assertThat(results.provenance().get("providers").toString())
        .contains("probe")
        .doesNotContain("unused");
    assertThat(results.provenance()).containsEntry("counts", Map.of("things", 5L));
  }

  /**
   * The seeds of stored cases derive from this. It is the start of the SHA-256 of "1/case", by
   * sha256sum.
   */
  @Test
  void aStreamsSeedIsAHashOfTheStudysSeedAndItsName() {
    register("probe", 0, context -> Long.toHexString(context.seed("case")));
    assertThat(answer("probe")).isEqualTo("a9c8966bb3987d59");
  }

  @Test
  void aCancelledRunReturnsOnlyOnceItsProviderHasEnded() throws InterruptedException {
    CountDownLatch entered = new CountDownLatch(1);
    AtomicBoolean ended = new AtomicBoolean();
    register(
        "probe",
        0,
        context -> {
          entered.countDown();
          try {
            while (true) {
              context.progress("Waiting", 1).step();
            }
          } finally {
            ended.set(true);
          }
        });
    AtomicReference<Boolean> endedAtReturn = new AtomicReference<>();
    Thread caller =
        new Thread(
            () -> {
              try {
                answer("probe");
              } catch (CancellationException e) {
                endedAtReturn.set(ended.get());
              }
            });
    caller.start();
    entered.await();
    caller.interrupt();
    caller.join();
    assertThat(endedAtReturn).hasValue(true);
  }

  private void register(String type, int ranking, Function<RunContext, Object> work) {
    services.registerService(
        Subcommand.class,
        new Probe(type, work),
        FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, ranking)));
  }

  private Results run(String type, Map<String, ?> settings, Execution execution) {
    return engine.command(type, Node.of(PLACE, settings), execution);
  }

  private String answer(String type) {
    return run(type, Map.of(), Execution.quiet()).findings().conventions().get(0);
  }
}
