package io.windlife.blade.model.internal.windio;

import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.blade.Blade;
import io.windlife.api.blade.BladeModel;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.blade.model.internal.UnitChecks;
import io.windlife.blade.model.internal.loft.BladeDefinition;
import io.windlife.blade.model.internal.loft.Loft;
import io.windlife.blade.model.internal.loft.Pchip;
import io.windlife.tables.YamlFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.osgi.service.component.annotations.Component;

/** The blade {@code windio}. */
@Component
public final class WindioBlade implements BladeModel {
  @Override
  public String type() {
    return "windio";
  }

  @Override
  public String description() {
    return "Meshes the blade of a turbine file in windIO 2, with its webs and layers.";
  }

  @Override
  public List<Option> options() {
    return List.of(Option.files("file", "The turbine's YAML file.").required(), Loft.OPTION);
  }

  @Override
  public Blade build(Options options) {
    Path file = options.file("file").orElseThrow();
    Entry root = new Entry(YamlFile.read(file), Place.of(file));
    Entry version = root.get("windIO_version");
    if (!version.text().matches("2(\\..*)?")) {
      throw version.error(
          "this release reads windIO 2, not " + Wording.quote(version.text()),
          "Convert the file with windIO's own tools.");
    }
    Entry blade = root.get("components").get("blade");
    Entry axis = blade.get("reference_axis");
    Pchip x = axis.get("x").curve();
    Pchip y = axis.get("y").curve();
    Pchip z = axis.get("z").curve();
    UnitChecks.requireLength(z.applyAsDouble(1) - z.applyAsDouble(0), axis.place());
    double[] heights = axis.get("z").get("values").numbers();
    if (IntStream.range(1, heights.length).anyMatch(i -> heights[i] <= heights[i - 1])
        || Arrays.stream(axis.get("z").grid())
                .filter(share -> share < 1e-6 || share > 1 - 1e-6)
                .count()
            < 2) {
      throw axis.get("z")
          .error(
              "z does not rise all the way from the root to the tip",
              "Give it on a grid from 0 to 1.");
    }
    Findings.Builder findings = Findings.builder();
    OuterShape shape = new OuterShape(blade.get("outer_shape"), root.get("airfoils").items());
    Structure structure =
        new Structure(blade.get("structure"), root.get("materials").items(), shape, findings);
    BladeDefinition design =
        new BladeDefinition(
            share ->
                new Vector3D(
                    x.applyAsDouble(share), y.applyAsDouble(share), z.applyAsDouble(share)),
            shape,
            structure.layers,
            structure.webs,
            new double[0]);
    return UnitChecks.checked(
        Loft.of(design, options, blade.place(), List.of(file), findings), blade.place());
  }
}
