package io.windlife.engine.internal.providers;

import io.windlife.engine.internal.store.Digests;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** Tells the code that a bundle runs beside its own. For one thread at a time. */
final class Imports {
  /**
   * Ours may be built again under one version. Another library's version tells its code, and
   * hashing it would take long.
   */
  private static final Pattern OURS = Pattern.compile("io\\.windlife\\.(?!wrapped\\.).*");

  private final Map<Bundle, String> described = new HashMap<>();

  /** Text that changes with any bundle that it imports from, however indirectly. */
  String of(Bundle bundle) {
    Set<Bundle> found = new HashSet<>();
    collect(bundle.adapt(BundleWiring.class), found);
    return found.stream()
        .map(imported -> described.computeIfAbsent(imported, Imports::describe))
        .sorted()
        .toList()
        .toString();
  }

  private static void collect(@Nullable BundleWiring wiring, Set<Bundle> found) {
    List<BundleWire> wires =
        wiring == null ? null : wiring.getRequiredWires(BundleRevision.PACKAGE_NAMESPACE);
    for (BundleWire wire : wires == null ? List.<BundleWire>of() : wires) {
      if (found.add(wire.getProvider().getBundle())) {
        collect(wire.getProviderWiring(), found);
      }
    }
  }

  private static String describe(Bundle bundle) {
    String name = String.valueOf(bundle.getSymbolicName());
    boolean hashed = OURS.matcher(name).matches() && bundle.getState() != Bundle.UNINSTALLED;
    return name + " " + bundle.getVersion() + (hashed ? " " + Digests.of(bundle) : "");
  }
}
