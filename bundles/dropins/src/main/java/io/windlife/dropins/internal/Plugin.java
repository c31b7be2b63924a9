package io.windlife.dropins.internal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/**
 * A jar that is installed. Every version is a bundle of its own, so that two can stand side by
 * side.
 *
 * @param dependencies by bundle id, the hashes of the plugins that it is wired to, at any depth
 */
record Plugin(JarCopy jar, Bundle bundle, Map<Long, String> dependencies) {
  /** How the location of each such bundle starts. */
  static final String SCHEME = "windlife-dropin:";

  static boolean isOne(Bundle bundle) {
    return bundle.getLocation().startsWith(SCHEME);
  }

  static String location(JarCopy jar) {
    return SCHEME + jar.sha256() + "/" + UUID.randomUUID();
  }

  /** Of a bundle that is resolved. */
  static Plugin of(JarCopy jar, Bundle bundle) {
    Map<Long, String> found = new TreeMap<>();
    collect(bundle.adapt(BundleWiring.class), found);
    found.remove(bundle.getBundleId());
    return new Plugin(jar, bundle, found);
  }

  long id() {
    return bundle.getBundleId();
  }

  private static void collect(BundleWiring wiring, Map<Long, String> found) {
    for (BundleWire wire :
        Stream.concat(
                wiring.getRequiredWires(null).stream(),
                wiring.getProvidedWires(BundleRevision.HOST_NAMESPACE).stream())
            .toList()) {
      for (BundleWiring end : List.of(wire.getProviderWiring(), wire.getRequirerWiring())) {
        Bundle other = end.getBundle();
        if (isOne(other)
            && found.put(other.getBundleId(), other.getLocation().replaceAll(".*:|/.*", ""))
                == null) {
          collect(end, found);
        }
      }
    }
  }
}
