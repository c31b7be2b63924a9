package io.windlife.dropins.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.windlife.api.engine.PluginFile;
import io.windlife.api.engine.PluginHost.Hold;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.apache.felix.framework.Felix;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/**
 * For each test, a fresh Felix with Declarative Services and a plugin host that watches one folder.
 * The framework exports the API from the class path, as version 1.2.
 */
final class Installation implements BeforeEachCallback, AfterEachCallback {
  private static final String PACKAGES =
      String.join(
          ",",
          "io.windlife.api;version=1.2",
          "org.osgi.service.component;version=1.5.1",
          "org.osgi.service.component.runtime;version=1.5",
          "org.osgi.service.component.runtime.dto;version=1.5",
          "org.osgi.util.promise;version=1.3");

  private static final Duration PATIENCE = Duration.ofSeconds(20);

  private Path root;
  private Framework framework;
  private Dropins host;

  @Override
  public void beforeEach(ExtensionContext test) throws Exception {
    root = Files.createTempDirectory("dropins-").toRealPath();
    Files.createDirectory(folder());
    framework =
        new Felix(
            Map.of(
                Constants.FRAMEWORK_STORAGE,
                root.resolve("cache").toString(),
                Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                PACKAGES,
                "felix.log.level",
                "0",
                "felix.service.urlhandlers",
                "false",
                "ds.log.enabled",
                "false"));
    framework.start();
    BundleContext context = framework.getBundleContext();
    context
        .installBundle(
            Class.forName("org.apache.felix.scr.info.ScrInfo")
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString())
        .start();
    Bundle bundle = install(new TestJar("io.windlife.dropins", "1"));
    bundle.start();
    host =
        new Dropins(
            bundle.getBundleContext(),
            settings(30),
            context.getService(context.getServiceReference(ServiceComponentRuntime.class)));
  }

  @Override
  public void afterEach(ExtensionContext test) throws Exception {
    host.close();
    for (Bundle bundle : framework.getBundleContext().getBundles()) {
      if (Plugin.isOne(bundle)) {
        awaitRemoval(bundle);
      }
    }
    framework.stop();
    framework.waitForStop(PATIENCE.toMillis());
    delete(root.toFile());
  }

  /** The host's threads may still be clearing a plugin's files, so any file may be gone already. */
  private static void delete(File file) {
    for (File child : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
      delete(child);
    }
    file.delete();
  }

  Path folder() {
    return root.resolve("dropins");
  }

  /** Puts a jar into the watched folder in one step, so that the host never sees a part of it. */
  void drop(String name, byte[] content) throws IOException {
    Files.move(
        Files.write(root.resolve(name), content),
        folder().resolve(name),
        StandardCopyOption.ATOMIC_MOVE);
  }

  void drop(String name, TestJar jar) throws IOException {
    drop(name, jar.bytes());
  }

  /** Installs a bundle as a launcher would, and not as a plugin. */
  Bundle install(TestJar jar) throws IOException, BundleException {
    return framework
        .getBundleContext()
        .installBundle(UUID.randomUUID().toString(), new ByteArrayInputStream(jar.bytes()));
  }

  void limitStartTo(int seconds) {
    host.reconfigure(settings(seconds));
  }

  /** Takes the lease that a run takes when it begins. */
  Hold hold() {
    return host.hold();
  }

  /** Returns what a run that began now would be told of the jars. */
  List<PluginFile> files() {
    try (Hold hold = hold()) {
      return hold.files();
    }
  }

  /** Returns each of those jars as its name, version and state. */
  List<String> states() {
    return files().stream()
        .map(file -> file.file().getFileName() + " " + file.version() + " " + file.state().label())
        .toList();
  }

  /** Returns the one bundle of that name which serves a lease. */
  Bundle serving(Hold hold, String name) {
    List<Bundle> found =
        Arrays.stream(framework.getBundleContext().getBundles())
            .filter(
                bundle ->
                    hold.origin(bundle.getBundleId())
                        .filter(file -> file.bundle().equals(name))
                        .isPresent())
            .toList();
    assertThat(found).hasSize(1);
    return found.get(0);
  }

  /** Returns the one bundle of that name which would serve a run that began now. */
  Bundle serving(String name) {
    try (Hold hold = hold()) {
      return serving(hold, name);
    }
  }

  /** Waits until a bundle is uninstalled, which the host does on a thread of its own. */
  static void awaitRemoval(Bundle bundle) throws InterruptedException {
    Instant end = Instant.now().plus(PATIENCE);
    while (bundle.getState() != Bundle.UNINSTALLED && Instant.now().isBefore(end)) {
      Thread.sleep(5);
    }
    assertThat(bundle.getState()).isEqualTo(Bundle.UNINSTALLED);
  }

  private Dropins.Settings settings(int startSeconds) {
    String[] folders = {folder().toString()};
    return (Dropins.Settings)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Dropins.Settings.class},
            (proxy, method, arguments) ->
                method.getName().equals("folders") ? folders : startSeconds);
  }
}
