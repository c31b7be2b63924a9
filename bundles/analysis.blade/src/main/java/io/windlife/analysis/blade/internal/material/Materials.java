package io.windlife.analysis.blade.internal.material;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.blade.LifeDiagram;
import io.windlife.api.blade.Material;
import io.windlife.api.blade.PlyStress;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.api.result.Section;
import io.windlife.composite.life.RatioCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The fatigue properties of a blade's materials. */
public final class Materials {
  private static final String LOWER = "95/95";
  private static final double[] LIVES = {1e2, 1e4, 1e6, 1e8};

  public static final List<Option> OPTIONS =
      List.of(
          Option.group(
                  "materials",
                  "The fatigue properties of the blade's materials, by their names.",
                  Arrays.stream(PlyStress.values())
                      .map(stress -> StressLifeFormat.option(stress).required())
                      .toArray(Option[]::new))
              .map()
              .required(),
          Option.text(
                  "not_assessed", "Materials that bear no fatigue check, such as paint and cores.")
              .list(),
          Option.choice(
                  "survival",
                  "The curves and strengths from coupons that give the damage: 95 % survival with 95 % confidence, or the mean.",
                  List.of(LOWER, "mean"))
              .defaultTo(LOWER));

  private final Map<String, List<StressLife>> byName = new LinkedHashMap<>();

  public Materials(Options options, List<Material> used, Findings.Builder findings) {
    Map<String, Options> written = options.map("materials", Options.class);
    boolean lower = options.text("survival").equals(LOWER);
    written.forEach(
        (name, own) -> {
          Material material = named(name, used, options.place("materials", name));
          List<StressLife> lives = new ArrayList<>();
          for (PlyStress stress : PlyStress.values()) {
            StressLifeFormat format =
                new StressLifeFormat(own.group(stress.label()), material, stress, lower);
            StressLife life = format.read();
            format.report(life, findings);
            findings.add(
                figure("Life diagram: " + stress.label(), life.design(), List.of())
                    .inGroup("Material " + material.name()));
            lives.add(life);
          }
          byName.put(material.name(), lives);
        });
    Set<String> spared =
        options.list("not_assessed", String.class).stream()
            .map(name -> named(name, used, options.place("not_assessed")).name())
            .collect(Collectors.toCollection(LinkedHashSet::new));
    for (Material material : used) {
      if (byName.containsKey(material.name()) == spared.contains(material.name())) {
        throw options.error(
            "materials",
            "the blade's material "
                + Wording.quote(material.name())
                + (spared.contains(material.name())
                    ? " is also under not_assessed"
                    : " has no fatigue properties"),
            "List it either here or under not_assessed.");
      }
    }
    findings.convention(
        "Curves and strengths from coupons are "
            + (lower ? "those of 95 % survival with 95 % confidence" : "the mean ones")
            + ". S-N curves go on straight beyond their tests, with no fatigue limit. Stress beyond a static strength is failure.");
    if (!spared.isEmpty()) {
      findings.convention(
          "Plies of "
              + String.join(", ", spared)
              + " carry load, but their damage is not assessed.");
    }
  }

  /** In the order of {@link PlyStress}; empty for a material that is not assessed. */
  public List<StressLife> of(Material material) {
    return byName.getOrDefault(material.name(), List.of());
  }

  /** Lines of constant life, in MPa, with further series. */
  public static Figure figure(String title, LifeDiagram diagram, List<Figure.Series> more) {
    Stream<Figure.Series> lines =
        Arrays.stream(LIVES)
            .mapToObj(
                life ->
                    new Figure.Series(
                        "1e" + Math.round(Math.log10(life)),
                        Figure.Style.LINE,
                        diagram.line(life).stream()
                            .mapToDouble(corner -> corner[0] / RatioCurve.MEGA)
                            .toArray(),
                        diagram.line(life).stream()
                            .mapToDouble(corner -> corner[1] / RatioCurve.MEGA)
                            .toArray()));
    return new Figure(
        Section.BLADE,
        "",
        title,
        Figure.Axis.of("Mean stress (MPa)"),
        Figure.Axis.of("Amplitude (MPa)"),
        Stream.concat(lines, more.stream()).toList());
  }

  private static Material named(String name, List<Material> used, Place place) {
    return used.stream()
        .filter(material -> material.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    place,
                    "unknown material " + Wording.quote(name) + ": no ply of the blade has it",
                    Wording.suggest(name, used.stream().map(Material::name).toList())));
  }
}
