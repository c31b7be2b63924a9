package io.windlife.blade.model.internal.windio;

import io.windlife.api.Wording;
import io.windlife.api.blade.Material;
import io.windlife.api.blade.PlyStress;
import io.windlife.api.result.Findings;
import io.windlife.blade.model.internal.UnitChecks;
import io.windlife.blade.model.internal.loft.BladeDefinition;
import io.windlife.blade.model.internal.loft.Pchip;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The layers and webs of a windIO blade, with their materials. */
final class Structure {
  private static final Set<String> READ = Set.of("webs", "layers", "anchors", "elastic_properties");

  final List<BladeDefinition.Layer> layers = new ArrayList<>();
  final List<BladeDefinition.Web> webs = new ArrayList<>();
  private final List<Entry> materials;
  private final Anchors anchors;

  Structure(Entry structure, List<Entry> materials, OuterShape shape, Findings.Builder findings) {
    this.materials = materials;
    List<Entry> written = structure.items("webs");
    anchors =
        new Anchors(
            Stream.concat(Stream.of(structure), written.stream())
                .flatMap(owner -> owner.items("anchors").stream())
                .toList(),
            shape);
    Map<String, List<BladeDefinition.Layer>> byWeb = new HashMap<>();
    for (Entry layer : structure.get("layers").items()) {
      Optional<Entry> web = layer.find("web").map(name -> name.among(written, "web"));
      web.map(owner -> byWeb.computeIfAbsent(owner.name(), unused -> new ArrayList<>()))
          .orElse(layers)
          .add(layer(layer, web));
    }
    for (Entry web : written) {
      webs.add(
          new BladeDefinition.Web(
              web.name(),
              anchors.arc(web, Anchors.START),
              anchors.arc(web, Anchors.END),
              byWeb.getOrDefault(web.name(), List.of())));
    }
    anchors.report(findings);
    List<String> ignored =
        structure.keys().stream().filter(key -> !READ.contains(key)).map(Wording::quote).toList();
    if (!ignored.isEmpty()) {
      findings.warn(
          "Of the blade's structure, the shell model ignores " + String.join(", ", ignored) + ".");
    }
  }

  private BladeDefinition.Layer layer(Entry layer, Optional<Entry> web) {
    Entry material = layer.get("material").among(materials, "material");
    boolean counted = layer.find("thickness").isEmpty() && layer.find("n_plies").isPresent();
    Entry amount = layer.get(counted ? "n_plies" : "thickness");
    double unit = counted ? material.get("ply_t").number() : 1;
    Pchip thickness = amount.curve();
    // Files that were interpolated hold rounding errors below zero.
    Arrays.stream(amount.get("values").numbers())
        .filter(value -> Math.abs(value) > 1e-9)
        .forEach(value -> UnitChecks.requirePly(unit * value, amount.place()));
    double[] grid = amount.grid();
    List<Entry> bounds = Stream.concat(Stream.of(layer), web.stream()).toList();
    double from =
        bounds.stream()
            .flatMap(entry -> entry.find("start_nd_grid").stream())
            .mapToDouble(Entry::number)
            .reduce(grid[0], Math::max);
    double to =
        bounds.stream()
            .flatMap(entry -> entry.find("end_nd_grid").stream())
            .mapToDouble(Entry::number)
            .reduce(grid[grid.length - 1], Math::min);
    return new BladeDefinition.Layer(
        layer.name(),
        UnitChecks.material(material.name(), () -> material(material), material.place()),
        share -> share < from || share > to ? 0 : unit * thickness.applyAsDouble(share),
        layer.curveOrZero("fiber_orientation").andThen(Math::toRadians),
        anchors.arc(layer, Anchors.START),
        anchors.arc(layer, Anchors.END));
  }

  private static Material material(Entry material) {
    double e1 = figure(material.get("E"), 0);
    double nu = figure(material.get("nu"), 0);
    boolean isotropic = material.get("E").items().size() == 1;
    IntToDoubleFunction shear =
        i ->
            isotropic && material.find("G").isEmpty()
                ? e1 / (2 * (1 + nu))
                : figure(material.get("G"), i);
    Map<PlyStress, Material.Strengths> strengths = new EnumMap<>(PlyStress.class);
    for (PlyStress stress : PlyStress.values()) {
      boolean sheared = stress == PlyStress.SHEAR;
      ToDoubleFunction<String> strength =
          key ->
              material
                  .find(sheared ? "S" : key)
                  .map(entry -> figure(entry, sheared ? 0 : stress.index()))
                  .orElse(0.0);
      if (strength.applyAsDouble("Xt") > 0 && strength.applyAsDouble("Xc") > 0) {
        strengths.put(
            stress,
            new Material.Strengths(strength.applyAsDouble("Xt"), strength.applyAsDouble("Xc")));
      }
    }
    return new Material(
        material.name(),
        e1,
        figure(material.get("E"), 1),
        nu,
        shear.applyAsDouble(0),
        shear.applyAsDouble(1),
        shear.applyAsDouble(2),
        material.get("rho").number(),
        strengths);
  }

  /** One figure serves all three directions. */
  private static double figure(Entry entry, int direction) {
    double[] values = entry.numbers();
    if (values.length != 1 && values.length != 3) {
      throw entry.error(
          "there are " + values.length + " figures",
          "Give one, or one for each of three directions.");
    }
    return values[direction % values.length];
  }
}
