package io.windlife.dropins.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.windlife.api.engine.PluginFile;
import io.windlife.api.engine.PluginHost.Hold;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.osgi.framework.Bundle;

/** Which version of a plugin each lease sees, and when a replaced one is taken away. */
class GenerationsTest {
  @RegisterExtension final Installation installation = new Installation();

  @Test
  void aJarServesTheNextLeaseButNotAnEarlierOne() throws Exception {
    byte[] jar = new TestJar("acme", "1").bytes();
    try (Hold before = installation.hold()) {
      installation.drop("a.jar", jar);
      try (Hold after = installation.hold()) {
        long id = installation.serving(after, "acme").getBundleId();
        assertThat(after.admits(id)).isTrue();
        assertThat(after.origin(id))
            .contains(
                new PluginFile(
                    installation.folder().resolve("a.jar"),
                    "acme",
                    "1.0.0",
                    HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(jar)),
                    PluginFile.State.SERVING,
                    ""));
        assertThat(before.admits(id)).isFalse();
        assertThat(before.origin(id)).isEmpty();
        assertThat(before.files()).isEmpty();
        assertThat(before.admits(0)).as("a bundle that is no plugin").isTrue();
      }
    }
  }

  @Test
  void aReplacedVersionStaysUntilItsLastLeaseEnds() throws Exception {
    installation.drop("a.jar", new TestJar("acme", "1"));
    Hold first = installation.hold();
    Hold second = installation.hold();
    Bundle old = installation.serving(first, "acme");
    installation.drop("a.jar", new TestJar("acme", "2"));
    try (Hold later = installation.hold()) {
      assertThat(later.admits(old.getBundleId())).isFalse();
      assertThat(first.admits(installation.serving(later, "acme").getBundleId())).isFalse();
      first.close();
      assertThat(installation.states())
          .containsExactly("a.jar 2.0.0 serving", "a.jar 1.0.0 leaving");
      assertThat(old.getState()).isEqualTo(Bundle.ACTIVE);
      second.close();
      Installation.awaitRemoval(old);
      assertThat(installation.states()).containsExactly("a.jar 2.0.0 serving");
    }
  }

  @Test
  void aLeaseThatIsClosedTwiceEndsNoOtherOfItsGeneration() throws Exception {
    installation.drop("a.jar", new TestJar("acme", "1"));
    Bundle bundle = installation.serving("acme");
    List<Bundle> removed = new ArrayList<>();
    Generations generations =
        new Generations(
            leaving -> {
              removed.add(leaving);
              return CompletableFuture.completedFuture(null);
            });
    JarCopy jar = new JarCopy(Path.of("a.jar"), Path.of("copy.jar"), "", "acme", "1.0.0");
    generations.publish(List.of(Plugin.of(jar, bundle)), List.of());
    Hold first = generations.hold(unused -> "", id -> true);
    Hold second = generations.hold(unused -> "", id -> true);
    generations.publish(List.of(), List.of());
    first.close();
    first.close();
    assertThat(removed).isEmpty();
    second.close();
    assertThat(removed).containsExactly(bundle);
  }

  @Test
  void aLeaseOutlivesTheDeletionOfItsJar() throws Exception {
    installation.drop("a.jar", new TestJar("acme", "1").withText("data.txt", "kept"));
    Bundle bundle;
    try (Hold run = installation.hold()) {
      bundle = installation.serving(run, "acme");
      Files.delete(installation.folder().resolve("a.jar"));
      assertThat(installation.states()).containsExactly("a.jar 1.0.0 leaving");
      try (InputStream data = bundle.getEntry("data.txt").openStream()) {
        assertThat(data).hasContent("kept");
      }
    }
    Installation.awaitRemoval(bundle);
    assertThat(installation.files()).isEmpty();
  }

  @Test
  void onlyOtherContentIsASwapWhateverTheVersionSays() throws Exception {
    byte[] jar = new TestJar("acme", "1").withText("build", "1").bytes();
    installation.drop("a.jar", jar);
    try (Hold run = installation.hold()) {
      Bundle first = installation.serving(run, "acme");
      installation.drop("a.jar", jar);
      assertThat(installation.serving("acme").getBundleId()).isEqualTo(first.getBundleId());
      installation.drop("a.jar", new TestJar("acme", "1").withText("build", "2"));
      assertThat(installation.states())
          .containsExactly("a.jar 1.0.0 serving", "a.jar 1.0.0 leaving");
    }
  }

  @Test
  void aFaultyReplacementLeavesTheOldVersionServing() throws Exception {
    byte[] sound = new TestJar("acme", "1").bytes();
    installation.drop("a.jar", sound);
    Bundle old = installation.serving("acme");
    installation.drop("a.jar", new TestJar("acme", "2").importing("absent"));
    assertThat(installation.states()).containsExactly("a.jar 1.0.0 serving", "a.jar 2.0.0 refused");
    assertThat(installation.files().get(1).problem()).endsWith("version 1.0.0, goes on serving");
    installation.drop("a.jar", sound);
    assertThat(installation.states()).containsExactly("a.jar 1.0.0 serving");
    assertThat(installation.serving("acme").getBundleId()).isEqualTo(old.getBundleId());
  }

  @Test
  void aFolderThatCannotBeReadKeepsItsPluginsServing() throws Exception {
    installation.drop("a.jar", new TestJar("acme", "1"));
    assertThat(installation.states()).containsExactly("a.jar 1.0.0 serving");
    Files.move(installation.folder(), installation.folder().resolveSibling("away"));
    assertThat(installation.states()).contains("a.jar 1.0.0 serving");
    assertThat(installation.files().get(0).problem()).startsWith("the folder cannot be read");
  }

  @Test
  void hiddenFilesAndOtherEndingsAreNoPlugins() throws Exception {
    installation.drop(".a.jar", new TestJar("hidden", "1"));
    installation.drop("b.jar.part", new TestJar("partial", "1"));
    installation.drop("c.JAR", new TestJar("acme", "1"));
    assertThat(installation.states()).containsExactly("c.JAR 1.0.0 serving");
  }
}
