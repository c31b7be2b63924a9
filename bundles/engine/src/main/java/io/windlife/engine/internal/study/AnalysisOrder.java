package io.windlife.engine.internal.study;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.analysis.Analysis;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Options;
import io.windlife.engine.internal.providers.Lease;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * Puts a study's analyses in an order in which each finds the values and the tables that it needs.
 */
final class AnalysisOrder {
  /** Finds an analysis that the study does not list. */
  @FunctionalInterface
  interface Unlisted {
    /**
     * Returns the one installed analysis that passes a test, with its defaults.
     *
     * @param purpose what it is needed for, which an error at the place names
     */
    Configured<Analysis> only(Predicate<Analysis> test, Place place, String purpose);
  }

  private final List<Configured<Analysis>> listed;
  private final Unlisted unlisted;
  private final Map<String, Configured<Analysis>> ordered = new LinkedHashMap<>();
  private final Set<String> visited = new HashSet<>();

  private AnalysisOrder(List<Configured<Analysis>> listed, Unlisted unlisted) {
    this.listed = listed;
    this.unlisted = unlisted;
  }

  /** The default analyses, those that the study lists, and those that these need. */
  static List<Configured<Analysis>> of(Options study, Lease providers) {
    List<Configured<Analysis>> listed =
        new ArrayList<>(study.providers("analyses", Analysis.class));
    Set<String> types = new HashSet<>();
    for (Configured<Analysis> analysis : listed) {
      if (!types.add(analysis.provider().type())) {
        throw new InputException(
            analysis.options().place(),
            "the analysis "
                + Wording.quote(analysis.provider().type())
                + " is listed twice, and its results could not be told apart",
            "Keep one, and run the other as a second study.");
      }
    }
    listed.addAll(
        0,
        providers
            .matching(
                Analysis.class,
                a -> a.isDefault() && !types.contains(a.type()),
                study.place("analyses"))
            .stream()
            .map(Configured::withDefaults)
            .toList());
    return of(
        listed, (test, place, purpose) -> providers.only(Analysis.class, test, place, purpose));
  }

  /** The listed analyses and those that they need, each after those on which it builds. */
  static List<Configured<Analysis>> of(List<Configured<Analysis>> listed, Unlisted unlisted) {
    AnalysisOrder order = new AnalysisOrder(listed, unlisted);
    listed.forEach(order::visit);
    return List.copyOf(order.ordered.values());
  }

  private void visit(Configured<Analysis> analysis) {
    String type = analysis.provider().type();
    Place place = analysis.options().place();
    if (!visited.add(type) && !ordered.containsKey(type)) {
      throw new InputException(
          place,
          "the analysis " + Wording.quote(type) + " needs a result that depends on its own",
          "Remove it.");
    }
    Analysis reader = analysis.provider();
    for (String table : new TreeSet<>(reader.needs())) {
      visit(giver(other -> other.gives().contains(table), place, "the table " + table));
    }
    for (Class<?> value :
        reader.needsValues().stream().sorted(Comparator.comparing(Class::getName)).toList()) {
      visit(
          giver(
              other -> other.givesValues().contains(value), place, "values of " + value.getName()));
    }
    listed.stream().filter(other -> uses(reader, other.provider())).forEach(this::visit);
    ordered.putIfAbsent(type, analysis);
  }

  private Configured<Analysis> giver(Predicate<Analysis> gives, Place place, String purpose) {
    return listed.stream()
        .filter(other -> gives.test(other.provider()))
        .findFirst()
        .orElseGet(() -> unlisted.only(gives, place, purpose));
  }

  private static boolean uses(Analysis reader, Analysis giver) {
    return !Collections.disjoint(giver.gives(), reader.uses())
        || !Collections.disjoint(giver.givesValues(), reader.usesValues());
  }
}
