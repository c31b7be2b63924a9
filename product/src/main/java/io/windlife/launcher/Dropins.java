package io.windlife.launcher;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/** Starts users' plugins. One that fails is named with its cause, and harms nothing else. */
final class Dropins {
  private Dropins() {}

  static void start(BundleContext context, List<Path> jars) {
    // All are installed before any starts, as one may import from another.
    Map<Path, Bundle> installed = new LinkedHashMap<>();
    for (Path jar : jars) {
      try {
        installed.put(jar, Launcher.install(context, jar));
      } catch (BundleException | RuntimeException e) {
        warn(jar, e);
      }
    }
    installed.forEach(Dropins::start);
  }

  private static void start(Path jar, Bundle bundle) {
    try {
      if (bundle.getSymbolicName() == null) {
        throw new BundleException("it is a plain jar, not an OSGi bundle");
      }
      bundle.start();
    } catch (BundleException | RuntimeException e) {
      warn(jar, e);
    }
  }

  private static void warn(Path jar, Exception problem) {
    System.err.println(
        "warning: the plugin "
            + jar
            + " is not loaded: "
            + problem.getMessage()
            + (problem.getCause() == null ? "" : " (" + problem.getCause() + ")"));
  }
}
