package io.windlife.blade.model.internal;

import io.windlife.api.Wording;
import io.windlife.api.blade.Material;
import io.windlife.api.option.Options;
import io.windlife.blade.model.internal.loft.BladeDefinition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The layups of the blade {@code panels}, as layers.
 *
 * @param ends of the regions, as shares of the length
 * @param webs shares of the chord
 */
record Panels(
    Options options,
    Map<String, Material> materials,
    DoubleFunction<BladeDefinition.Section> section,
    double[] ends,
    double[] webs) {
  private static final double MILLI = 1e-3;

  BladeDefinition design(DoubleFunction<Vector3D> axis) {
    double first = webs[0];
    double last = webs[webs.length - 1];
    List<BladeDefinition.Layer> shell = new ArrayList<>();
    List<BladeDefinition.Layer> ofWebs = new ArrayList<>();
    for (int r = 0; r < ends.length; r++) {
      boolean caps = !region(r).list("caps", Options.class).isEmpty();
      if (caps && webs.length < 2) {
        throw region(r)
            .error(
                "caps",
                "caps lie between two webs, but there is one",
                "Add a web, or remove the caps.");
      }
      double leading = caps ? first : last;
      shell.addAll(layers(r, "trailing", share -> 0, arc(last, true)));
      shell.addAll(layers(r, "caps", arc(last, true), arc(first, true)));
      shell.addAll(layers(r, "leading", arc(leading, true), arc(leading, false)));
      shell.addAll(layers(r, "caps", arc(first, false), arc(last, false)));
      shell.addAll(layers(r, "trailing", arc(last, false), share -> 1));
      ofWebs.addAll(layers(r, "webs", share -> 0, share -> 1));
    }
    return new BladeDefinition(
        axis,
        section,
        shell,
        Arrays.stream(webs)
            .mapToObj(
                x ->
                    new BladeDefinition.Web(
                        "at " + Wording.number(x), arc(x, true), arc(x, false), ofWebs))
            .toList(),
        ends);
  }

  private List<BladeDefinition.Layer> layers(
      int region, String panel, DoubleUnaryOperator start, DoubleUnaryOperator end) {
    List<Options> plies = region(region).list(panel, Options.class);
    double from = region == 0 ? 0 : ends[region - 1];
    boolean symmetric = options.flag("symmetric");
    int last = plies.size() - 1;
    List<BladeDefinition.Layer> layers = new ArrayList<>();
    for (int i = 0; i <= (symmetric ? 2 * last : last); i++) {
      Options ply = plies.get(i <= last ? i : 2 * last - i);
      Material material = materials.get(ply.text("material"));
      if (material == null) {
        throw ply.error(
            "material",
            "unknown material " + Wording.quote(ply.text("material")),
            Wording.suggest(ply.text("material"), materials.keySet()));
      }
      double thickness = MILLI * ply.number("thickness") * (symmetric && i == last ? 2 : 1);
      layers.add(
          new BladeDefinition.Layer(
              panel + " " + (i + 1),
              material,
              share -> share > from && share <= ends[region] ? thickness : 0,
              share -> Math.toRadians(ply.number("angle")),
              start,
              end));
    }
    return layers;
  }

  private Options region(int index) {
    return options.list("regions", Options.class).get(index);
  }

  private DoubleUnaryOperator arc(double x, boolean suction) {
    return share -> section.apply(share).airfoil().arcAt(x, suction);
  }
}
