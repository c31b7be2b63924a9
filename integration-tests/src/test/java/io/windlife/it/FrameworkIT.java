package io.windlife.it;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.windlife.api.InputException;
import io.windlife.api.engine.Engine;
import io.windlife.api.engine.Execution;
import io.windlife.api.engine.FitRequest;
import io.windlife.api.result.Results;
import io.windlife.api.surrogate.SurrogateMethod;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.CoreOptions;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceRegistration;

/**
 * The bundles of the features in a framework that is not our launcher's, used as an embedder would.
 * The pom runs this once on Felix and once on Equinox.
 */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class FrameworkIT {
  private static final Path ROOT = Path.of(System.getProperty("windlife.root"));
  private static final Path STUDY = ROOT.resolve("examples/onshore/from-table.yaml");

  private static final Path KNOWN_INDEX =
      ROOT.resolve("integration-tests/src/test/resources/known-index/study.yaml");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Inject Engine engine;
  @Inject BundleContext context;

  @Configuration
  public Option[] configuration() throws IOException {
    Path home = ROOT.resolve("product/target/windlife/windlife");
    String listed =
        Files.readString(home.resolve("features/core.feature"))
            + ","
            + Files.readString(home.resolve("features/onshore.feature"));
    Stream<Option> bundles =
        Pattern.compile(",")
            .splitAsStream(listed)
            .distinct()
            .map(jar -> CoreOptions.bundle(home.resolve(jar).toUri().toString()));
    return Stream.concat(
            bundles,
            Stream.of(
                CoreOptions.junitBundles(), CoreOptions.systemPackage("jdk.incubator.vector")))
        .toArray(Option[]::new);
  }

  @Test
  public void aStudyRunsOnTheVectorKernels() {
    for (Bundle bundle : context.getBundles()) {
      assertEquals(bundle.getSymbolicName(), Bundle.ACTIVE, bundle.getState());
    }
    assertEquals(System.getProperty("windlife.framework"), context.getBundle(0).getSymbolicName());
    Results results = engine.run(STUDY, Execution.quiet());
    assertEquals(9, results.findings().verdicts().size());
    Map<String, Object> calmer =
        engine
            .run(KNOWN_INDEX, Execution.quiet())
            .findings()
            .table("reliability")
            .orElseThrow()
            .rows()
            .get(1);
    assertEquals(1 / 1.05, (Double) calmer.get("load_ratio"), 1e-6);
    assertEquals(DeploymentIT.INDEX, (Double) calmer.get("annual_beta"), 1e-3);
    assertTrue(results.provenance().get("kernels").toString().startsWith("vector"));
  }

  @Test
  public void aProviderLeavesAndReturnsWithItsBundle() throws BundleException {
    Bundle pce =
        Arrays.stream(context.getBundles())
            .filter(bundle -> "io.windlife.surrogate.pce".equals(bundle.getSymbolicName()))
            .findFirst()
            .orElseThrow();
    pce.stop();
    try {
      InputException error =
          assertThrows(InputException.class, () -> engine.check(STUDY, Execution.quiet()));
      assertEquals("surrogates[2].type", error.place().key());
    } finally {
      pce.start();
    }
    assertTrue(engine.check(STUDY, Execution.quiet()).findings().table("cost").isPresent());
  }

  @Test
  public void aServiceOfAnotherBundleIsFoundByItsType() throws IOException {
    ServiceRegistration<SurrogateMethod> registration =
        context.registerService(SurrogateMethod.class, new VendorPlugin(), null);
    try {
      FitRequest request =
          new FitRequest(
              STUDY.resolveSibling("synthetic-loads.csv"),
              List.of("U"),
              List.of("tower_base"),
              "vendor-mean",
              Map.of(),
              folder.getRoot().toPath().resolve("model"));
      assertEquals(
          "vendor-mean",
          engine
              .fit(request, Execution.quiet())
              .findings()
              .table("surrogates")
              .orElseThrow()
              .rows()
              .get(0)
              .get("surrogate"));
    } finally {
      registration.unregister();
    }
  }
}
