package io.windlife.engine.internal.providers;

import io.windlife.api.Provider;
import io.windlife.api.ServiceKind;
import io.windlife.api.engine.PluginFile;
import io.windlife.api.engine.PluginHost;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/**
 * What one lease takes from the service registry. A provider that throws is left out, and named.
 * Not for many threads.
 */
final class Registry implements AutoCloseable {
  private final BundleContext bundles;
  private final List<ServiceReference<?>> references = new ArrayList<>();
  private final Optional<Consumer<String>> starter;
  private final Optional<PluginHost.Hold> hold;
  private final Map<Class<?>, List<Installed>> byService = new HashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  Registry(BundleContext bundles) {
    this.bundles = bundles;
    starter = findStarter();
    hold =
        lookUp(PluginHost.class.getName()).stream()
            .findFirst()
            .flatMap(this::take)
            .filter(PluginHost.class::isInstance)
            .map(host -> ((PluginHost) host).hold());
    plugins().forEach(plugin -> plugin.warning().ifPresent(warnings::add));
  }

  static String kind(Class<?> service) {
    return Optional.ofNullable(service.getAnnotation(ServiceKind.class))
        .map(ServiceKind::value)
        .orElse(service.getSimpleName());
  }

  /** The same on every call. */
  List<Installed> of(Class<?> service) {
    if (!byService.containsKey(service)) {
      byService.put(
          service,
          lookUp(service.getName()).stream()
              .flatMap(reference -> install(service, reference).stream())
              .toList());
    }
    return Objects.requireNonNull(byService.get(service));
  }

  /** Those that have been asked for. */
  Stream<Installed> taken() {
    return byService.values().stream().flatMap(List::stream);
  }

  /** Every service that is marked as a kind of provider, and has one. */
  Set<Class<?>> services() {
    Set<Class<?>> services = new LinkedHashSet<>();
    for (ServiceReference<?> reference : lookUp(null)) {
      for (String name : (String[]) reference.getProperty(Constants.OBJECTCLASS)) {
        admitted(reference).flatMap(bundle -> serviceKind(bundle, name)).ifPresent(services::add);
      }
    }
    return services;
  }

  List<PluginFile> plugins() {
    return hold.map(PluginHost.Hold::files).orElse(List.of());
  }

  List<String> dependencies(Bundle bundle) {
    return hold.map(held -> held.dependencies(bundle.getBundleId())).orElse(List.of());
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  void warn(String sentence) {
    warnings.add(sentence);
  }

  @Override
  public void close() {
    try {
      references.forEach(bundles::ungetService);
      references.clear();
    } finally {
      hold.ifPresent(PluginHost.Hold::close);
    }
  }

  /** Empty if the component failed to start, or has just left. */
  private Optional<Installed> install(Class<?> service, ServiceReference<?> reference) {
    Optional<Bundle> admitted = admitted(reference);
    if (admitted.isEmpty()) {
      return Optional.empty();
    }
    Bundle bundle = admitted.get();
    String unfit =
        "A " + kind(service) + " provider of " + bundle.getSymbolicName() + " is left out: ";
    try {
      if (take(reference).filter(service::isInstance).orElse(null) instanceof Provider provider) {
        return Optional.of(
            Installed.of(
                provider,
                kind(service),
                reference,
                bundle,
                hold.flatMap(held -> held.origin(bundle.getBundleId()))));
      }
      warn(unfit + "its component did not start, or has another copy of the API.");
    } catch (RuntimeException | LinkageError e) {
      warn(unfit + e + ".");
    }
    return Optional.empty();
  }

  private Optional<Bundle> admitted(ServiceReference<?> reference) {
    return Optional.ofNullable(reference.getBundle())
        .filter(bundle -> hold.map(held -> held.admits(bundle.getBundleId())).orElse(true));
  }

  private Optional<Object> take(ServiceReference<?> reference) {
    references.add(reference);
    return Optional.ofNullable(bundles.getService(reference));
  }

  /** A launcher may start a bundle only when it is told that its service is wanted. */
  private List<ServiceReference<?>> lookUp(@Nullable String service) {
    starter.ifPresent(start -> start.accept(Objects.requireNonNullElse(service, "*")));
    return registered(service, null);
  }

  @SuppressWarnings("unchecked") // The property marks the one service of this shape.
  private Optional<Consumer<String>> findStarter() {
    return registered(Consumer.class.getName(), "(windlife.demand=true)").stream()
        .findFirst()
        .flatMap(this::take)
        .map(found -> (Consumer<String>) found);
  }

  /**
   * Felix's own check of the class space throws if a bundle leaves meanwhile, so the class is
   * checked here.
   */
  private List<ServiceReference<?>> registered(@Nullable String service, @Nullable String filter) {
    try {
      ServiceReference<?>[] found = bundles.getAllServiceReferences(service, filter);
      return found == null ? List.of() : List.of(found);
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException("the filter is a constant", e);
    }
  }

  private static Optional<Class<?>> serviceKind(Bundle bundle, String name) {
    try {
      return Optional.<Class<?>>of(bundle.loadClass(name))
          .filter(type -> type.isAnnotationPresent(ServiceKind.class));
    } catch (ClassNotFoundException | IllegalStateException | LinkageError e) {
      // A bundle may register a service whose interface it does not see, or may just have left.
      return Optional.empty();
    }
  }
}
