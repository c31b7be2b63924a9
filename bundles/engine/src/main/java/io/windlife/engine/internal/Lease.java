package io.windlife.engine.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Provider;
import io.windlife.api.ServiceKind;
import io.windlife.api.Wording;
import io.windlife.api.engine.ProviderInfo;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.option.ProviderLookup;
import io.windlife.api.simulation.Simulator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.Version;

/**
 * The providers of one run, taken from the service registry and held until it ends. Of two with one
 * type, the higher service ranking serves, and then the higher bundle version; a tie is an error.
 */
final class Lease implements ProviderLookup, AutoCloseable {
  private static final Comparator<Held> PRECEDENCE =
      Comparator.comparingInt(Held::ranking).thenComparing(Held::version);

  private record Held(Provider provider, ProviderInfo info, int ranking, Version version) {}

  private final BundleContext bundles;
  private final Map<Class<?>, List<Held>> byService = new HashMap<>();
  private final List<ServiceReference<?>> references = new ArrayList<>();
  private final Set<ProviderInfo> used = new LinkedHashSet<>();

  Lease(BundleContext bundles) {
    this.bundles = bundles;
  }

  @Override
  public synchronized Provider find(Class<? extends Provider> service, String type, Place place) {
    List<Held> matching =
        held(service).stream()
            .filter(held -> held.info.type().equals(type))
            .sorted(PRECEDENCE.reversed())
            .toList();
    if (matching.isEmpty()) {
      throw new InputException(
          place,
          "no " + kind(service) + " provider of type " + Wording.quote(type) + " is installed",
          Wording.suggest(type, types(service, provider -> true))
              + " A plugin goes into the folder given by --dropins.");
    }
    if (matching.size() > 1 && PRECEDENCE.compare(matching.get(0), matching.get(1)) == 0) {
      throw new InputException(
          place,
          "both "
              + matching.get(0).info.bundle()
              + " and "
              + matching.get(1).info.bundle()
              + " provide "
              + Wording.quote(type),
          "Remove one of them.");
    }
    used.add(matching.get(0).info);
    return matching.get(0).provider;
  }

  /** The providers of a service that pass a test, one per type. */
  synchronized <P extends Provider> List<P> matching(
      Class<P> service, Predicate<P> test, Place place) {
    return types(service, test).stream()
        .map(type -> service.cast(find(service, type, place)))
        .toList();
  }

  /**
   * The one provider of a service that passes a test, for a study that names none. Its options, and
   * the common ones, are at their defaults, and their errors are reported at the place.
   */
  <P extends Provider> Configured<P> only(
      Class<P> service, Predicate<P> test, Place place, String purpose, Option... common) {
    List<P> found = matching(service, test, place);
    if (found.size() != 1) {
      throw new InputException(
          place,
          found.size() + " installed " + kind(service) + " providers offer " + purpose,
          "Name the one to use in the study; 'windlife plugins' lists them.");
    }
    P provider = found.get(0);
    List<Option> declared = Stream.concat(Stream.of(common), provider.options().stream()).toList();
    return new Configured<>(provider, Options.defaults(declared, place));
  }

  /** Every provider of every service that is marked as a kind, by kind and type. */
  synchronized List<ProviderInfo> installed() {
    for (ServiceReference<?> reference : lookUp(null)) {
      for (String name : (String[]) reference.getProperty(Constants.OBJECTCLASS)) {
        serviceKind(reference, name).ifPresent(this::held);
      }
    }
    return byService.values().stream()
        .flatMap(List::stream)
        .map(Held::info)
        .sorted(
            Comparator.comparing(ProviderInfo::kind)
                .thenComparing(ProviderInfo::type)
                .thenComparing(ProviderInfo::version))
        .toList();
  }

  /** The providers that were asked for. */
  synchronized List<ProviderInfo> used() {
    return List.copyOf(used);
  }

  @Override
  public synchronized void close() {
    references.forEach(bundles::ungetService);
  }

  private <P extends Provider> List<String> types(Class<P> service, Predicate<P> test) {
    return held(service).stream()
        .filter(held -> test.test(service.cast(held.provider)))
        .map(held -> held.info.type())
        .distinct()
        .sorted()
        .toList();
  }

  private List<Held> held(Class<?> service) {
    return byService.computeIfAbsent(
        service,
        unused ->
            lookUp(service.getName()).stream()
                .flatMap(reference -> hold(service, reference).stream())
                .toList());
  }

  /** Empty if the component failed to start, or has just left. */
  private Optional<Held> hold(Class<?> service, ServiceReference<?> reference) {
    Bundle bundle = reference.getBundle();
    if (bundle == null || !(bundles.getService(reference) instanceof Provider provider)) {
      return Optional.empty();
    }
    references.add(reference);
    int ranking =
        reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer given ? given : 0;
    return Optional.of(
        new Held(
            provider,
            new ProviderInfo(
                kind(service),
                provider.type(),
                bundle.getSymbolicName(),
                bundle.getVersion().toString(),
                provider.description(),
                provider.options(),
                provider instanceof Simulator simulator ? simulator.conditions() : List.of()),
            ranking,
            bundle.getVersion()));
  }

  private List<ServiceReference<?>> lookUp(@Nullable String service) {
    try {
      ServiceReference<?>[] found = bundles.getServiceReferences(service, null);
      return found == null ? List.of() : List.of(found);
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException("there is no filter to be wrong", e);
    }
  }

  private static Optional<Class<?>> serviceKind(ServiceReference<?> reference, String name) {
    Bundle bundle = reference.getBundle();
    try {
      return bundle == null
          ? Optional.empty()
          : Optional.<Class<?>>of(bundle.loadClass(name))
              .filter(type -> type.isAnnotationPresent(ServiceKind.class));
    } catch (ClassNotFoundException e) {
      // A bundle may register a service whose interface it does not see. That is no provider.
      return Optional.empty();
    }
  }

  private static String kind(Class<?> service) {
    return Optional.ofNullable(service.getAnnotation(ServiceKind.class))
        .map(ServiceKind::value)
        .orElse(service.getSimpleName());
  }
}
