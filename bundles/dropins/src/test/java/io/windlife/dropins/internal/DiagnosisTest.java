package io.windlife.dropins.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.windlife.api.Provider;
import io.windlife.api.engine.PluginFile;
import io.windlife.api.option.Option;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** A faulty jar is refused with its cause, and a sound one beside it serves. */
class DiagnosisTest {
  @RegisterExtension final Installation installation = new Installation();

  /** A component whose constructor throws, with the reason two causes deep. */
  public static final class Throwing implements Runnable {
    public Throwing() {
      throw new IllegalStateException("wrapped", new IOException("no licence"));
    }

    @Override
    public void run() {}
  }

  /** A provider whose type no study could name. */
  public static final class Misnamed implements Provider {
    @Override
    public String type() {
      return "My Solver";
    }

    @Override
    public String description() {
      return "A solver.";
    }

    @Override
    public List<Option> options() {
      return List.of();
    }
  }

  /** An activator that waits until it is interrupted. */
  public static final class Hanging implements BundleActivator {
    @Override
    public void start(BundleContext context) throws InterruptedException {
      new CountDownLatch(1).await();
    }

    @Override
    public void stop(BundleContext context) {}
  }

  static Stream<Arguments> faultyJars() throws IOException {
    byte[] whole = plugin().withText("data", "0123456789".repeat(100)).bytes();
    return Stream.of(
        faulty(Arrays.copyOf(whole, whole.length / 2), "the jar is cut off or damaged"),
        faulty(new TestJar().bytes(), "it is a plain jar, not an OSGi bundle"),
        faulty(new TestJar("acme", "one").bytes(), "invalid version"),
        faulty(
            plugin().importing("twice,twice").bytes(),
            "it cannot be installed: Duplicate import: twice"),
        faulty(
            plugin().importing("com.acme.maths;version=2").bytes(),
            "it imports com.acme.maths from version 2.0.0, which no bundle exports"),
        faulty(
            plugin().importing("io.windlife.api;version=\"[2,3)\"").bytes(),
            "it was built for another version of Windlife's API, and imports io.windlife.api from version 2.0.0 to below 3.0.0, where this installation has 1.2.0"),
        faulty(
            plugin()
                .header("Require-Capability", "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\"")
                .bytes(),
            "it needs another Java than this " + Runtime.version().feature()),
        faulty(
            plugin().header("Require-Capability", "licence;filter:=\"(seats=1)\"").bytes(),
            "it requires licence (seats=1), which nothing provides"),
        faulty(
            plugin().withComponent(Throwing.class, Runnable.class, "").bytes(),
            "its component part threw java.io.IOException: no licence"),
        faulty(
            plugin()
                .importing("io.windlife.api")
                .withComponent(Misnamed.class, Provider.class, "")
                .bytes(),
            "a type in lower case with hyphens, unlike 'My Solver'"),
        faulty(
            plugin()
                .withClass(Provider.class)
                .withComponent(Misnamed.class, Provider.class, "")
                .bytes(),
            "it holds a copy of Windlife's API"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faultyJars")
  void aFaultyJarIsRefusedWithItsCause(byte[] jar, String cause) throws IOException {
    installation.drop("faulty.jar", jar);
    installation.drop("sound.jar", new TestJar("sound", "1"));
    List<PluginFile> files = installation.files();
    assertThat(files)
        .extracting(PluginFile::state)
        .containsExactly(PluginFile.State.REFUSED, PluginFile.State.SERVING);
    assertThat(files.get(0).problem()).contains(cause);
  }

  @Test
  void aPluginThatHangsIsRefusedAfterTheConfiguredTime() throws IOException {
    installation.limitStartTo(1);
    installation.drop(
        "a.jar",
        plugin()
            .importing("org.osgi.framework")
            .withClass(Hanging.class)
            .header("Bundle-Activator", Hanging.class.getName()));
    assertThat(installation.files())
        .extracting(PluginFile::problem)
        .containsExactly("it did not start within 1 s");
  }

  @Test
  void aComponentThatLacksAServiceIsNamedWhileItsPluginServes() throws IOException {
    installation.drop(
        "a.jar",
        plugin()
            .withComponent(
                Throwing.class,
                Runnable.class,
                "<reference name='store' interface='com.acme.Store'/>"));
    assertThat(installation.states()).containsExactly("a.jar 1.0.0 serving");
    assertThat(installation.files().get(0).problem())
        .isEqualTo("its component part waits for the service com.acme.Store");
  }

  @Test
  void anOptionalImportIsNotBlamed() throws IOException {
    installation.drop("a.jar", plugin().importing("spare;resolution:=optional,needed"));
    assertThat(installation.files())
        .extracting(PluginFile::problem)
        .containsExactly("it imports needed, which no bundle exports");
  }

  private static TestJar plugin() {
    return new TestJar("acme", "1");
  }

  private static Arguments faulty(byte[] jar, String cause) {
    return Arguments.of(jar, cause);
  }
}
