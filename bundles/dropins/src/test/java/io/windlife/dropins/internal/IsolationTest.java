package io.windlife.dropins.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlife.api.engine.PluginHost.Hold;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;

/** Which bundles may be wired to the packages of a plugin. */
class IsolationTest {
  private static final String SHARED = "io.windlife.tables.shared.deck";

  @RegisterExtension final Installation installation = new Installation();

  @Test
  void aRefusedPluginServesOnceItsLibraryArrivesAndNoLongerWhenItLeaves() throws IOException {
    installation.drop("user.jar", user());
    assertThat(installation.states()).containsExactly("user.jar 1.0.0 refused");
    installation.drop("library.jar", library("1"));
    assertThat(installation.states())
        .containsExactly("library.jar 1.0.0 serving", "user.jar 1.0.0 serving");
    Files.delete(installation.folder().resolve("library.jar"));
    assertThat(installation.states()).containsExactly("user.jar 1.0.0 refused");
  }

  /**
   * Left to itself, the resolver would prefer the old library, which is resolved and has the higher
   * version.
   */
  @Test
  void aPluginFollowsItsLibraryWhileARunKeepsTheOldPair() throws IOException {
    installation.drop("library.jar", library("2"));
    installation.drop("user.jar", user());
    try (Hold before = installation.hold()) {
      installation.drop("library.jar", library("1"));
      try (Hold after = installation.hold()) {
        assertThat(exporter(installation.serving(before, "user")).getVersion())
            .hasToString("2.0.0");
        assertThat(exporter(installation.serving(after, "user")).getVersion()).hasToString("1.0.0");
      }
    }
  }

  @Test
  void aLibraryThatItsUserCannotFollowTakesTheUserOutOfService() throws IOException {
    installation.drop("library.jar", library("1"));
    installation.drop("user.jar", new TestJar("user", "1").importing("maths;version=\"[1,2)\""));
    assertThat(installation.states())
        .containsExactly("library.jar 1.0.0 serving", "user.jar 1.0.0 serving");
    installation.drop("library.jar", library("2"));
    assertThat(installation.states())
        .containsExactly("library.jar 2.0.0 serving", "user.jar 1.0.0 refused");
    assertThat(installation.files().get(1).problem()).endsWith("where this installation has 2.0.0");
  }

  @Test
  void theDependenciesOfAPluginAreTheHashesOfItsLibrariesAtAnyDepth() throws IOException {
    installation.drop("1.jar", library("1"));
    installation.drop("2.jar", user().exporting("physics"));
    installation.drop("3.jar", new TestJar("top", "1").importing("physics,io.windlife.api"));
    try (Hold hold = installation.hold()) {
      assertThat(hold.dependencies(installation.serving(hold, "top").getBundleId()))
          .containsExactlyInAnyOrder(hold.files().get(0).sha256(), hold.files().get(1).sha256());
      assertThat(hold.dependencies(installation.serving(hold, "library").getBundleId())).isEmpty();
    }
  }

  @Test
  void aBundleThatIsNoPluginIsNeverWiredToOne() throws Exception {
    installation.drop("library.jar", library("2"));
    assertThat(installation.states()).containsExactly("library.jar 2.0.0 serving");
    Bundle user = installation.install(user());
    assertThatThrownBy(user::start)
        .isInstanceOf(BundleException.class)
        .hasMessageContaining("maths");
    Bundle installed = installation.install(library("1"));
    user.start();
    assertThat(exporter(user).getBundleId()).isEqualTo(installed.getBundleId());
  }

  @Test
  void noPluginSuppliesTheApiToAnother() throws IOException {
    installation.drop(
        "copy.jar", new TestJar("copy", "1").exporting("io.windlife.api;version=1.9"));
    installation.drop("user.jar", new TestJar("user", "1").importing("io.windlife.api"));
    assertThat(exporter(installation.serving("user")).getBundleId()).isZero();
  }

  @Test
  void onlyWindlifesOwnBundlesImportItsInternalPackages() throws Exception {
    installation.install(
        new TestJar("io.windlife.tables", "1").exporting(SHARED + ";x-internal:=true"));
    installation.drop("ours.jar", new TestJar("io.windlife.climate", "1").importing(SHARED));
    installation.drop("theirs.jar", new TestJar("acme", "1").importing(SHARED));
    assertThat(installation.states())
        .containsExactly("ours.jar 1.0.0 serving", "theirs.jar 1.0.0 refused");
    assertThat(installation.files().get(1).problem()).contains("only Windlife's own bundles");
  }

  @Test
  void twoVersionsOfASingletonStandSideBySide() throws IOException {
    installation.drop("a.jar", new TestJar("acme;singleton:=true", "1"));
    try (Hold run = installation.hold()) {
      installation.drop("a.jar", new TestJar("acme;singleton:=true", "2"));
      assertThat(installation.states())
          .containsExactly("a.jar 2.0.0 serving", "a.jar 1.0.0 leaving");
      assertThat(installation.serving(run, "acme").getState()).isEqualTo(Bundle.ACTIVE);
    }
  }

  private static TestJar library(String version) {
    return new TestJar("library", version).exporting("maths;version=" + version);
  }

  private static TestJar user() {
    return new TestJar("user", "1").importing("maths");
  }

  /** Returns the bundle that supplies the first package which another imports. */
  private static Bundle exporter(Bundle importer) {
    return importer
        .adapt(BundleWiring.class)
        .getRequiredWires(BundleRevision.PACKAGE_NAMESPACE)
        .get(0)
        .getProvider()
        .getBundle();
  }
}
