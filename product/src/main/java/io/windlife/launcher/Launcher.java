package io.windlife.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/**
 * Starts the framework and its bundles, and hands the arguments to the command, which is one of
 * them. Nothing but Felix and this package is on the class path.
 */
public final class Launcher {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;
  private static final String VECTOR_MODULE = "jdk.incubator.vector";

  private Launcher() {}

  public static void main(String[] arguments) throws URISyntaxException {
    Path jar = Path.of(Launcher.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    int status;
    try {
      status = launch(new Installation(jar.resolveSibling("..").normalize()), arguments);
    } catch (IllegalArgumentException e) {
      System.err.println("error: " + e.getMessage());
      status = BAD_INPUT;
    } catch (IOException | BundleException | InvalidSyntaxException e) {
      System.err.println("error: Windlife cannot start: " + e.getMessage());
      status = FAILED;
    }
    System.exit(status);
  }

  private static int launch(Installation installation, String[] arguments)
      throws IOException, BundleException, InvalidSyntaxException {
    List<Path> dropins = installation.dropins(arguments);
    Path storage = Files.createTempDirectory("windlife-");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> deleteTree(storage)));
    Map<String, String> configuration = new HashMap<>();
    configuration.put(Constants.FRAMEWORK_STORAGE, storage.toString());
    configuration.put("felix.service.urlhandlers", "false");
    // The command has its own handle on standard output; what bundles print must not mix with it.
    System.setOut(System.err);
    if (loadVectorModule()) {
      configuration.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, VECTOR_MODULE);
    }
    Framework framework = new FrameworkFactory().newFramework(configuration);
    framework.start();
    BundleContext context = framework.getBundleContext();
    List<Bundle> bundles = new ArrayList<>();
    for (Path jar : installation.bundles()) {
      bundles.add(install(context, jar));
    }
    for (Bundle bundle : bundles) {
      bundle.start();
    }
    Dropins.start(context, dropins);
    return command(context).applyAsInt(arguments);
  }

  /** By reference, so that the jar is not copied. */
  static Bundle install(BundleContext context, Path jar) throws BundleException {
    return context.installBundle("reference:" + jar.toUri().toASCIIString());
  }

  @SuppressWarnings("unchecked") // The property marks the one service of this shape.
  private static ToIntFunction<String[]> command(BundleContext context)
      throws BundleException, InvalidSyntaxException {
    ServiceReference<?>[] found =
        context.getServiceReferences(ToIntFunction.class.getName(), "(windlife.main=true)");
    Object service = found == null ? null : context.getService(found[0]);
    if (service == null) {
      throw new BundleException("the bundles of the feature 'core' did not give the command");
    }
    return (ToIntFunction<String[]>) service;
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

  private static void deleteTree(Path folder) {
    try (Stream<Path> paths = Files.walk(folder)) {
      paths.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      System.err.println("warning: could not remove " + folder);
    }
  }
}
