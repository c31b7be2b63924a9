package io.windlife.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/**
 * Installs and starts a bundle when its service is first looked for. The engine calls this with the
 * service's interface, or with {@code *} for all.
 */
final class OnDemand implements Consumer<String> {
  /**
   * The host of plugins has nothing to do, since bundles start on demand only if there are none.
   */
  private static final String PLUGIN_HOST = "io.windlife.api.engine.PluginHost";

  private final Platform platform;
  private final List<BundleFile> files = new ArrayList<>();
  private final Map<String, List<BundleFile>> exporters = new HashMap<>();
  private final Map<Path, Bundle> installed = new HashMap<>();

  OnDemand(Platform platform, Collection<Path> jars) throws IOException {
    this.platform = platform;
    for (Path jar : jars) {
      BundleFile file = new BundleFile(jar);
      files.add(file);
      for (String name : file.exports()) {
        exporters.computeIfAbsent(name, unused -> new ArrayList<>()).add(file);
      }
    }
  }

  /** Returns false if a feature lists a vendor's bundle, of which it is not known what it needs. */
  boolean knowsAll() {
    return files.stream().allMatch(BundleFile::isKnown);
  }

  @Override
  public void accept(String service) {
    try {
      start(service);
    } catch (BundleException e) {
      throw new IllegalStateException("A bundle of Windlife cannot start: " + e.getMessage(), e);
    }
  }

  synchronized void start(String service) throws BundleException {
    List<Bundle> providers = new ArrayList<>();
    for (BundleFile file : files) {
      if ((service.equals("*") || file.provides(service)) && !file.provides(PLUGIN_HOST)) {
        providers.add(install(file));
      }
    }
    for (Bundle provider : providers) {
      provider.start(Bundle.START_TRANSIENT);
    }
  }

  /** Installs the bundles that it imports from too. A library needs no start. */
  private Bundle install(BundleFile file) throws BundleException {
    Bundle bundle = installed.get(file.jar);
    if (bundle == null) {
      bundle = platform.install(file.jar);
      installed.put(file.jar, bundle);
      for (String name : file.imports()) {
        for (BundleFile exporter : exporters.getOrDefault(name, List.of())) {
          install(exporter);
        }
      }
    }
    return bundle;
  }
}
