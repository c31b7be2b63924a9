package io.windlife.engine.internal.providers;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Provider;
import io.windlife.api.RunContext;
import io.windlife.api.Wording;
import io.windlife.api.engine.PluginFile;
import io.windlife.api.engine.ProviderInfo;
import io.windlife.api.engine.ProviderLease;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.engine.internal.store.Digests;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.framework.VersionRange;

/** Chooses among the providers of one moment, and remembers those that a run used. */
public final class Lease implements ProviderLease {
  private static final String WHERE =
      " A plugin goes into the product's dropins folder, or the one given by --dropins.";

  private final Registry registry;
  private final Imports imports = new Imports();
  private final List<Installed> used = new ArrayList<>();

  public Lease(BundleContext bundles) {
    registry = new Registry(bundles);
  }

  @Override
  public synchronized Provider find(Class<? extends Provider> service, String type, Place place) {
    return use(required(service, type, place), place);
  }

  @Override
  public synchronized Provider find(
      Class<? extends Provider> service,
      String type,
      Place place,
      String version,
      Place versionPlace) {
    VersionRange range = VersionPin.parse(version, versionPlace);
    List<Installed> all = required(service, type, place);
    List<Installed> within =
        all.stream().filter(candidate -> range.includes(candidate.bundle().getVersion())).toList();
    if (within.isEmpty()) {
      throw new InputException(
          versionPlace,
          "no version of " + Wording.quote(type) + " in " + range + " is installed",
          "There is " + sources(all) + ". Install one in the range, or change it." + faults());
    }
    return use(within, place);
  }

  /**
   * Another vendor's provider of that type could misread a saved model, so its own bundle is
   * needed. The version that saved it is preferred.
   */
  public synchronized Provider saver(
      Class<? extends Provider> service, String type, String bundle, String version, Place place) {
    List<Installed> ofBundle =
        ofType(service, type).stream()
            .filter(one -> bundle.equals(one.bundle().getSymbolicName()))
            .toList();
    if (ofBundle.isEmpty()) {
      throw new InputException(
          place,
          "this model needs the "
              + Registry.kind(service)
              + " of type "
              + Wording.quote(type)
              + " from "
              + bundle
              + " "
              + version
              + ", which is not installed",
          "Install that plugin, or a later version." + WHERE + faults());
    }
    List<Installed> same =
        ofBundle.stream()
            .filter(one -> one.bundle().getVersion().toString().equals(version))
            .toList();
    return use(same.isEmpty() ? ofBundle : same, place);
  }

  /** The providers of a service that pass a test, one per type. */
  public synchronized <P extends Provider> List<P> matching(
      Class<P> service, Predicate<P> test, Place place) {
    return types(service).stream()
        .map(type -> best(ofType(service, type)))
        .filter(best -> best.stream().anyMatch(candidate -> passes(candidate, service, test)))
        .map(best -> service.cast(use(best, place)))
        .toList();
  }

  /**
   * The one provider of a service that passes a test, for a study that names none. Its options, and
   * the common ones, are at their defaults, and their errors are reported at the place.
   */
  public <P extends Provider> Configured<P> only(
      Class<P> service, Predicate<P> test, Place place, String purpose, Option... common) {
    List<P> found = matching(service, test, place);
    if (found.size() != 1) {
      throw new InputException(
          place,
          found.size() + " installed " + Registry.kind(service) + " providers offer " + purpose,
          "Name the one to use in the study; 'windlife plugins' lists them.");
    }
    P provider = found.get(0);
    List<Option> declared = Stream.concat(Stream.of(common), provider.options().stream()).toList();
    return new Configured<>(provider, Options.defaults(declared, place));
  }

  @Override
  public synchronized <P extends Provider> List<P> serving(Class<P> service) {
    return types(service).stream()
        .map(type -> best(ofType(service, type)))
        .filter(this::isAlone)
        .map(best -> service.cast(best.get(0).provider()))
        .toList();
  }

  @Override
  public synchronized List<ProviderInfo> installed() {
    return registry.services().stream()
        .flatMap(service -> registry.of(service).stream())
        .sorted(
            Comparator.comparing(Installed::kind)
                .thenComparing(Installed::type)
                .thenComparing(candidate -> candidate.bundle().getVersion()))
        .toList()
        .stream()
        .map(this::describe)
        .toList();
  }

  @Override
  public synchronized ProviderInfo info(Provider provider) {
    return describe(entry(provider));
  }

  /** See {@link RunContext#identity}. */
  public synchronized String identity(Provider provider) {
    Installed installed = entry(provider);
    return Stream.concat(
            Stream.of(
                installed.type(),
                installed.bundle().getSymbolicName(),
                installed.bundle().getVersion().toString(),
                Digests.of(installed.bundle())),
            registry.dependencies(installed.bundle()).stream())
        .collect(Collectors.joining(" "));
  }

  /**
   * The identity, and that of each bundle which it imports from, however indirectly: a method's
   * code may lie in a library.
   */
  public synchronized String identityWithImports(Provider provider) {
    return identity(provider) + imports.of(entry(provider).bundle());
  }

  /** The providers that were asked for. */
  public synchronized List<ProviderInfo> used() {
    return used.stream().map(this::describe).toList();
  }

  @Override
  public synchronized List<PluginFile> plugins() {
    return registry.plugins();
  }

  @Override
  public synchronized List<String> warnings() {
    return registry.warnings();
  }

  @Override
  public synchronized void close() {
    registry.close();
  }

  private Provider use(List<Installed> candidates, Place place) {
    List<Installed> best = best(candidates);
    if (best.size() > 1) {
      throw new InputException(place, tie(best), "Remove one of them.");
    }
    if (!used.contains(best.get(0))) {
      used.add(best.get(0));
    }
    return best.get(0).provider();
  }

  private List<Installed> required(Class<?> service, String type, Place place) {
    List<Installed> found = ofType(service, type);
    if (found.isEmpty()) {
      throw new InputException(
          place,
          "no "
              + Registry.kind(service)
              + " provider of type "
              + Wording.quote(type)
              + " is installed",
          Wording.suggest(type, types(service)) + WHERE + faults());
    }
    return found;
  }

  /** The provider that is missed may be among these. */
  private String faults() {
    return registry.warnings().stream()
        .map(sentence -> " " + sentence)
        .collect(Collectors.joining());
  }

  private ProviderInfo describe(Installed one) {
    List<Installed> best =
        best(
            registry
                .taken()
                .filter(
                    candidate ->
                        candidate.kind().equals(one.kind()) && candidate.type().equals(one.type()))
                .toList());
    return one.info(isAlone(best) && best.contains(one));
  }

  private boolean isAlone(List<Installed> best) {
    if (best.size() > 1) {
      registry.warn("Neither serves: " + tie(best) + ".");
    }
    return best.size() == 1;
  }

  @SuppressWarnings("ReferenceEquality") // A plugin's equals is its candidate.
  private Installed entry(Provider provider) {
    return registry
        .taken()
        .filter(candidate -> candidate.provider() == provider)
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("this run did not give that provider"));
  }

  private <P> boolean passes(Installed candidate, Class<P> service, Predicate<P> test) {
    try {
      return test.test(service.cast(candidate.provider()));
    } catch (RuntimeException | LinkageError e) {
      registry.warn(
          "The "
              + candidate.kind()
              + " "
              + Wording.quote(candidate.type())
              + " of "
              + candidate.source()
              + " is left out: "
              + e
              + ".");
      return false;
    }
  }

  private List<Installed> ofType(Class<?> service, String type) {
    return registry.of(service).stream()
        .filter(candidate -> candidate.type().equals(type))
        .toList();
  }

  private List<String> types(Class<?> service) {
    return registry.of(service).stream().map(Installed::type).distinct().sorted().toList();
  }

  /** More than one is a tie. */
  private static List<Installed> best(List<Installed> candidates) {
    Installed top = Collections.max(candidates, Installed.PRECEDENCE);
    return candidates.stream()
        .filter(candidate -> Installed.PRECEDENCE.compare(candidate, top) == 0)
        .toList();
  }

  private static String tie(List<Installed> best) {
    return sources(best)
        + " provide "
        + Wording.quote(best.get(0).type())
        + " with the same ranking and version";
  }

  private static String sources(List<Installed> all) {
    return all.stream().map(Installed::source).sorted().collect(Collectors.joining(" and "));
  }
}
