package io.windlife.blade.model.internal;

import io.windlife.api.Wording;
import io.windlife.api.blade.Blade;
import io.windlife.api.blade.BladeModel;
import io.windlife.api.blade.Material;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.blade.model.internal.loft.Airfoil;
import io.windlife.blade.model.internal.loft.BladeDefinition;
import io.windlife.blade.model.internal.loft.Loft;
import io.windlife.blade.model.internal.loft.Pchip;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.osgi.service.component.annotations.Component;

/** The blade {@code panels}. */
@Component
public final class PanelBlade implements BladeModel {
  private static final double GIGA = 1e9;

  @Override
  public String type() {
    return "panels";
  }

  @Override
  public String description() {
    return "A straight blade from a few stations, with one layup for each panel in each region of its span (Veloz Parra 2.2.1).";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.group(
                "stations",
                "The shape, from the root to the tip. The airfoils are symmetric, and round as they near a thickness of 1.",
                Option.number("span", "From the root; the first is 0.")
                    .in("m")
                    .atLeast(0)
                    .required(),
                Option.number("chord", "From the leading edge to the trailing edge.")
                    .in("m")
                    .between(0.001, 20)
                    .required(),
                Option.number("thickness", "As a share of the chord.").between(0.05, 1).required(),
                Option.number("twist", "Towards feather.").in("deg").between(-90, 90).defaultTo(0),
                Option.number(
                        "axis", "The pitch axis, as a share of the chord from the leading edge.")
                    .between(0, 1)
                    .defaultTo(0.375))
            .list()
            .required(),
        Option.number(
                "webs",
                "Where they stand, as rising shares of the chord. The trailing panel starts at the last.")
            .between(0.05, 0.95)
            .list()
            .required(),
        Option.group(
                "materials",
                "By name.",
                Option.number("e1", "The modulus along the fibre.").in("GPa").positive().required(),
                Option.number("e2", "The modulus across it. The material is isotropic if absent.")
                    .in("GPa")
                    .positive(),
                Option.number("nu12", "Poisson's ratio.").between(-1, 2).required(),
                Option.number("g12", "The shear modulus in the plane. It is needed with e2.")
                    .in("GPa")
                    .positive(),
                Option.number("g13", "The transverse shear modulus along the fibre. g12 if absent.")
                    .in("GPa")
                    .positive(),
                Option.number("g23", "That across it. g13 if absent.").in("GPa").positive(),
                Option.number("density", "With resin.").in("kg/m3").positive().required())
            .map()
            .required(),
        Option.group(
                "regions",
                "From the root to the tip.",
                Option.number("until", "Where it ends; the last ends at the tip.")
                    .in("m")
                    .positive()
                    .required(),
                layup("leading", "The panel round the leading edge.").required(),
                layup(
                    "caps",
                    "The panels between the first web and the last. The leading one goes on there if absent."),
                layup("trailing", "The panels behind the last web.").required(),
                layup("webs", "Each web. There are none in this region if absent."))
            .list()
            .required(),
        Option.flag(
            "symmetric",
            "Whether each layup is followed by its mirror image, so that its last ply counts twice."),
        Loft.OPTION);
  }

  private static Option layup(String name, String help) {
    return Option.group(
            name,
            help + " Its plies run from the outside inwards.",
            Option.text("material", "One of the blade's.").required(),
            Option.number("thickness", "Of this ply.").in("mm").between(0.05, 300).required(),
            Option.number("angle", "From the axis towards the leading edge.")
                .in("deg")
                .between(-180, 180)
                .defaultTo(0))
        .list();
  }

  @Override
  public Blade build(Options options) {
    List<Options> stations = options.list("stations", Options.class);
    double[] spans =
        rising(
            stations.stream().mapToDouble(station -> station.number("span")), options, "stations");
    if (spans.length < 2 || spans[0] != 0) {
      throw options.error(
          "stations",
          "the stations do not run from the root to a tip",
          "Give at least two, the first at span 0.");
    }
    double length = spans[spans.length - 1];
    UnitChecks.requireLength(length, options.place("stations"));
    double[] shares = Arrays.stream(spans).map(span -> span / length).toArray();
    Function<String, Pchip> curve =
        key ->
            new Pchip(
                shares, stations.stream().mapToDouble(station -> station.number(key)).toArray());
    Pchip chord = curve.apply("chord");
    Pchip thickness = curve.apply("thickness");
    Pchip twist = curve.apply("twist");
    Pchip axis = curve.apply("axis");
    Map<Double, BladeDefinition.Section> known = new HashMap<>();
    DoubleFunction<BladeDefinition.Section> section =
        at ->
            known.computeIfAbsent(
                at,
                share ->
                    new BladeDefinition.Section(
                        Airfoil.generic(thickness.applyAsDouble(share)),
                        chord.applyAsDouble(share),
                        Math.toRadians(twist.applyAsDouble(share)),
                        axis.applyAsDouble(share) * chord.applyAsDouble(share),
                        0));
    double[] ends =
        rising(
            options.list("regions", Options.class).stream()
                .mapToDouble(region -> region.number("until") / length),
            options,
            "regions");
    if (ends[ends.length - 1] != 1) {
      throw options.error(
          "regions",
          "the last region does not end at the tip",
          "Give it 'until: " + Wording.number(length) + "'.");
    }
    double[] webs =
        rising(
            options.list("webs", Double.class).stream().mapToDouble(Double::doubleValue),
            options,
            "webs");
    BladeDefinition design =
        new Panels(options, materials(options), section, ends, webs)
            .design(share -> new Vector3D(0, 0, share * length));
    return UnitChecks.checked(
        Loft.of(design, options, options.place(), List.of(), Findings.builder()), options.place());
  }

  private static Map<String, Material> materials(Options options) {
    Map<String, Material> materials = new LinkedHashMap<>();
    options
        .map("materials", Options.class)
        .forEach(
            (name, constants) -> {
              if (constants.isGiven("e2") && !constants.isGiven("g12")) {
                throw constants.error(
                    "g12", "an orthotropic material needs its shear modulus", "Add g12.");
              }
              double e1 = constants.number("e1");
              double g12 =
                  constants.optionalNumber("g12").orElse(e1 / (2 * (1 + constants.number("nu12"))));
              double g13 = constants.optionalNumber("g13").orElse(g12);
              materials.put(
                  name,
                  UnitChecks.material(
                      name,
                      () ->
                          new Material(
                              name,
                              GIGA * e1,
                              GIGA * constants.optionalNumber("e2").orElse(e1),
                              constants.number("nu12"),
                              GIGA * g12,
                              GIGA * g13,
                              GIGA * constants.optionalNumber("g23").orElse(g13),
                              constants.number("density"),
                              Map.of()),
                      constants.place()));
            });
    return materials;
  }

  private static double[] rising(DoubleStream given, Options options, String key) {
    double[] values = given.toArray();
    for (int i = 1; i < values.length; i++) {
      if (values[i] <= values[i - 1]) {
        throw options.error(
            key,
            "entry " + (i + 1) + " does not lie beyond the one before it",
            "Sort them, and give each once.");
      }
    }
    return values;
  }
}
