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
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Puts a study's analyses in an order in which each finds the tables that it needs. */
final class AnalysisOrder {
  private final List<Configured<Analysis>> listed;
  private final Lease providers;
  private final Map<String, Configured<Analysis>> ordered = new LinkedHashMap<>();
  private final Set<String> visited = new HashSet<>();

  private AnalysisOrder(List<Configured<Analysis>> listed, Lease providers) {
    this.listed = listed;
    this.providers = providers;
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
    AnalysisOrder order = new AnalysisOrder(listed, providers);
    listed.forEach(order::visit);
    return List.copyOf(order.ordered.values());
  }

  private void visit(Configured<Analysis> analysis) {
    String type = analysis.provider().type();
    Place place = analysis.options().place();
    if (!visited.add(type) && !ordered.containsKey(type)) {
      throw new InputException(
          place,
          "the analysis " + Wording.quote(type) + " needs a table that depends on its own",
          "Remove it.");
    }
    for (String table : new TreeSet<>(analysis.provider().needs())) {
      visit(
          listed.stream()
              .filter(other -> other.provider().gives().contains(table))
              .findFirst()
              .orElseGet(
                  () ->
                      providers.only(
                          Analysis.class,
                          other -> other.gives().contains(table),
                          place,
                          "the table " + table)));
    }
    listed.stream()
        .filter(
            other -> !Collections.disjoint(other.provider().gives(), analysis.provider().uses()))
        .forEach(this::visit);
    ordered.putIfAbsent(type, analysis);
  }
}
