package io.windlife.dropins.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;

/**
 * Says in a plugin author's words why a bundle does not resolve, or its components do not start.
 */
record Diagnosis(FrameworkWiring wiring, ServiceComponentRuntime components, Isolation isolation) {
  static final String API = "io.windlife.api";

  private static final Pattern PACKAGE = Pattern.compile("\\(osgi\\.wiring\\.package=([^)]+)\\)");
  private static final Pattern FROM = Pattern.compile("(?<!!)\\(version>=([^)]+)\\)");
  private static final Pattern BELOW = Pattern.compile("!\\(version>=([^)]+)\\)");

  /** The requirements that nothing meets; empty if each is met by itself. */
  Optional<String> unmet(Bundle bundle) {
    return bundle.adapt(BundleRevision.class).getDeclaredRequirements(null).stream()
        .filter(Diagnosis::isMandatory)
        .filter(
            need ->
                wiring.findProviders(need).stream()
                    .noneMatch(offer -> isolation.offers(offer, bundle)))
        .map(need -> describe(need, bundle))
        .limit(3)
        .reduce((a, b) -> a + "; " + b);
  }

  /** The first component that threw. */
  Optional<String> failure(Bundle bundle) {
    return configurations(bundle)
        .filter(component -> component.state == ComponentConfigurationDTO.FAILED_ACTIVATION)
        .map(
            component ->
                "its component "
                    + component.description.name
                    + " threw "
                    + rootOf(String.valueOf(component.failure)))
        .findFirst();
  }

  /** What its components wait for; empty if nothing. */
  String waiting(Bundle bundle) {
    return configurations(bundle)
        .filter(component -> component.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE)
        .map(
            component ->
                "its component "
                    + component.description.name
                    + " waits for the service "
                    + Arrays.stream(component.description.references)
                        .filter(
                            reference ->
                                Arrays.stream(component.unsatisfiedReferences)
                                    .anyMatch(unmet -> unmet.name.equals(reference.name)))
                        .map(reference -> reference.interfaceName)
                        .collect(Collectors.joining(" and ")))
        .collect(Collectors.joining("; "));
  }

  static Throwable rootOf(Throwable thrown) {
    return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
        .limit(20)
        .reduce(thrown, (a, b) -> b);
  }

  /** The runtime gives a failure as a printed stack trace. */
  private static String rootOf(String trace) {
    return trace
        .lines()
        .filter(line -> line.startsWith("Caused by: "))
        .reduce((a, b) -> b)
        .map(line -> line.replaceFirst("Caused by: ", ""))
        .orElse(trace.lines().findFirst().orElse(""));
  }

  private Stream<ComponentConfigurationDTO> configurations(Bundle bundle) {
    return components.getComponentDescriptionDTOs(bundle).stream()
        .flatMap(description -> components.getComponentConfigurationDTOs(description).stream());
  }

  private static boolean isMandatory(BundleRequirement need) {
    Map<String, String> directives = need.getDirectives();
    return directives.getOrDefault(Constants.RESOLUTION_DIRECTIVE, "mandatory").equals("mandatory")
        && directives.getOrDefault(Constants.EFFECTIVE_DIRECTIVE, "resolve").equals("resolve");
  }

  private String describe(BundleRequirement need, Bundle bundle) {
    String filter = need.getDirectives().getOrDefault(Constants.FILTER_DIRECTIVE, "");
    Optional<String> name = group(PACKAGE, filter);
    if (name.isEmpty()) {
      return need.getNamespace().equals("osgi.ee")
          ? "it needs another Java than this " + Runtime.version().feature() + ": " + filter
          : "it requires " + need.getNamespace() + " " + filter + ", which nothing provides";
    }
    if (wiring.findProviders(need).stream().anyMatch(offer -> Isolation.withholds(offer, bundle))) {
      return "it imports "
          + name.get()
          + ", which only Windlife's own bundles may import, because it may change in any release";
    }
    String wanted =
        name.get()
            + group(FROM, filter).map(from -> " from version " + from).orElse("")
            + group(BELOW, filter).map(below -> " to below " + below).orElse("");
    String present =
        Arrays.stream(wiring.getBundle().getBundleContext().getBundles())
            .flatMap(other -> Stream.ofNullable(other.adapt(BundleRevision.class)))
            .flatMap(
                revision ->
                    revision.getDeclaredCapabilities(BundleRevision.PACKAGE_NAMESPACE).stream())
            .filter(
                offer ->
                    name.get().equals(offer.getAttributes().get(BundleRevision.PACKAGE_NAMESPACE))
                        && isolation.offers(offer, bundle))
            .map(offer -> String.valueOf(offer.getAttributes().get(Constants.VERSION_ATTRIBUTE)))
            .distinct()
            .collect(Collectors.joining(" and "));
    return (name.get().startsWith(API)
            ? "it was built for another version of Windlife's API, and imports "
            : "it imports ")
        + wanted
        + (present.isEmpty()
            ? ", which no bundle exports"
            : ", where this installation has " + present);
  }

  private static Optional<String> group(Pattern pattern, String filter) {
    return pattern.matcher(filter).results().map(match -> match.group(1)).findFirst();
  }
}
