package io.windlife.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.launch.Framework;

/** A Felix framework with the product's bundles, and a temporary folder of its own. */
final class Platform {
  private static final String VECTOR_MODULE = "jdk.incubator.vector";
  private static final long STOP_MILLISECONDS = 10_000;

  /** Declarative Services, the engine, the writer of results, and the command itself. */
  private static final List<String> ALWAYS_NEEDED =
      List.of(
          "org.osgi.service.component.runtime.ServiceComponentRuntime",
          "io.windlife.api.engine.Engine",
          "io.windlife.api.result.ResultWriter",
          "java.util.function.ToIntFunction");

  private final Installation installation;
  private final Path storage;
  private final Framework framework;

  /** The caller's class path gives the shared packages, written as in a manifest. */
  Platform(Installation installation, List<String> shared) throws IOException {
    this.installation = installation;
    Map<String, String> properties = new HashMap<>();
    properties.put(
        "windlife.dropins",
        installation.dropins().stream().map(Path::toString).collect(Collectors.joining("\n")));
    properties.put(
        Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
        Stream.concat(
                shared.stream(), Stream.of(VECTOR_MODULE).filter(unused -> loadVectorModule()))
            .collect(Collectors.joining(",")));
    properties.put("windlife.command", String.join("\n", installation.command()));
    properties.put("felix.service.urlhandlers", "false");
    // Left to itself, Felix HTTP listens on every interface. The server turns it on, on loopback.
    properties.put("org.apache.felix.http.enable", "false");
    if (!Boolean.getBoolean("windlife.debug")) {
      // What fails in a plugin is told by 'windlife plugins', and not as a stack trace in every
      // command.
      properties.put("felix.log.level", "0");
      properties.put("felix.cm.loglevel", "0");
      properties.put("ds.log.enabled", "false");
    }
    storage = Files.createTempDirectory("windlife-");
    properties.put(Constants.FRAMEWORK_STORAGE, storage.toString());
    framework = new FrameworkFactory().newFramework(properties);
  }

  /** The configuration is in place before any bundle that reads it starts. */
  void start(Collection<Path> jars) throws BundleException, IOException {
    framework.start();
    List<Bundle> first = new ArrayList<>();
    List<Bundle> rest = new ArrayList<>();
    for (Path jar : jars) {
      Bundle bundle = install(jar);
      String name = bundle.getSymbolicName();
      (name.startsWith("io.windlife.") && !name.equals("io.windlife.configuration") ? rest : first)
          .add(bundle);
    }
    for (Bundle bundle : first) {
      bundle.start();
    }
    List<Path> files = installation.configurationFiles();
    if (!files.isEmpty()) {
      @SuppressWarnings("unchecked") // The property marks the one service of this shape.
      Consumer<List<Path>> configure = service(Consumer.class, "(windlife.configure=true)");
      configure.accept(files);
    }
    for (Bundle bundle : rest) {
      bundle.start();
    }
  }

  /** Starts the command, and leaves each provider until the engine looks for its service. */
  void startOnDemand(Collection<Path> jars) throws BundleException, IOException {
    OnDemand providers = new OnDemand(this, jars);
    if (!providers.knowsAll()) {
      start(jars);
      return;
    }
    framework.start();
    framework
        .getBundleContext()
        .registerService(
            Consumer.class,
            providers,
            FrameworkUtil.asDictionary(Map.of("windlife.demand", "true")));
    for (String service : ALWAYS_NEEDED) {
      providers.start(service);
    }
  }

  Bundle install(Path jar) throws BundleException {
    // By reference, so that the jar is not copied.
    return framework.getBundleContext().installBundle("reference:" + jar.toUri().toASCIIString());
  }

  /** Returns a folder that is removed with the framework's own. */
  Path scratch() throws IOException {
    return Files.createDirectories(storage.resolve("scratch"));
  }

  <T> T service(Class<T> type, @Nullable String filter) throws BundleException {
    BundleContext context = framework.getBundleContext();
    try {
      return context.getServiceReferences(type, filter).stream()
          .max(Comparator.naturalOrder())
          .map(context::getService)
          .orElseThrow(
              () ->
                  new BundleException(
                      "no bundle gives the service "
                          + type.getName()
                          + ". -Dwindlife.debug=true shows why."));
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  void stop() throws BundleException {
    try {
      framework.stop();
      framework.waitForStop(STOP_MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      deleteStorage();
    }
  }

  void deleteStorage() {
    try (Stream<Path> paths = Files.walk(storage)) {
      paths.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      System.err.println("warning: could not remove " + storage);
    }
  }

  /**
   * With --add-modules the JVM prints a warning at every start, so the module is loaded through an
   * internal call that the manifest opens. If a JVM refuses that, the flag still works.
   */
  private static boolean loadVectorModule() {
    if (ModuleLayer.boot().findModule(VECTOR_MODULE).isPresent()) {
      return true;
    }
    if (!Boolean.parseBoolean(System.getProperty("windlife.vector", "true"))) {
      return false;
    }
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, VECTOR_MODULE);
      return true;
    } catch (ReflectiveOperationException | RuntimeException e) {
      return false;
    }
  }
}
