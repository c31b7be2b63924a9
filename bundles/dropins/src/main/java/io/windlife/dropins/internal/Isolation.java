package io.windlife.dropins.internal;

import java.util.Collection;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.hooks.bundle.CollisionHook;
import org.osgi.framework.hooks.resolver.ResolverHook;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/**
 * Lets versions of a plugin stand side by side, keeps other bundles from being wired to one that
 * will leave, and keeps plugins from the packages that are outside Windlife's promise.
 */
final class Isolation implements ResolverHookFactory, ResolverHook, CollisionHook {
  private static final Pattern SHARED = Pattern.compile("io\\.windlife\\.\\w+\\.shared(\\..+)?");

  private final Bundle host;
  private volatile Set<Long> wirable = Set.of();

  Isolation(Bundle host) {
    this.host = host;
  }

  /** The plugins whose packages other plugins may now use. */
  void allow(Collection<Bundle> plugins) {
    wirable = plugins.stream().map(Bundle::getBundleId).collect(Collectors.toUnmodifiableSet());
  }

  /** Returns whether that is a package which only Windlife's own bundles may import. */
  static boolean withholds(BundleCapability capability, Bundle requirer) {
    return Plugin.isOne(requirer)
        && !String.valueOf(requirer.getSymbolicName()).startsWith("io.windlife.")
        && SHARED
            .matcher(
                String.valueOf(capability.getAttributes().get(BundleRevision.PACKAGE_NAMESPACE)))
            .matches();
  }

  /** Whether a bundle may use that capability. */
  boolean offers(BundleCapability capability, Bundle requirer) {
    Bundle provider = capability.getRevision().getBundle();
    if (withholds(capability, requirer)) {
      return false;
    }
    return !Plugin.isOne(provider)
        || provider.equals(requirer)
        || (Plugin.isOne(requirer)
            && wirable.contains(provider.getBundleId())
            && !String.valueOf(capability.getAttributes().get(BundleRevision.PACKAGE_NAMESPACE))
                .startsWith(Diagnosis.API));
  }

  @Override
  public ResolverHook begin(Collection<BundleRevision> triggers) {
    return this;
  }

  @Override
  public void filterResolvable(Collection<BundleRevision> candidates) {}

  @Override
  public void filterSingletonCollisions(
      BundleCapability singleton, Collection<BundleCapability> collisions) {
    if (Plugin.isOne(singleton.getRevision().getBundle())) {
      collisions.removeIf(other -> Plugin.isOne(other.getRevision().getBundle()));
    }
  }

  @Override
  public void filterMatches(
      BundleRequirement requirement, Collection<BundleCapability> candidates) {
    candidates.removeIf(capability -> !offers(capability, requirement.getRevision().getBundle()));
  }

  @Override
  public void end() {}

  /** A plugin that is rebuilt often keeps its version. */
  @Override
  public void filterCollisions(int operation, Bundle installer, Collection<Bundle> collisions) {
    if (installer.equals(host)) {
      collisions.removeIf(Plugin::isOne);
    }
  }
}
