package io.windlife.analysis.blade.internal;

import io.windlife.analysis.blade.internal.loads.Run;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.numerics.Stats;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables of one site's damage. */
final class DamageTables {

  private DamageTables() {}

  /** One row for each ply of each of the user's elements: the worst of its faces and pieces. */
  static ResultTable plies(List<PlyDamage> plies, BladeAssessment assessment) {
    ResultTable.Builder table =
        ResultTable.builder(
                "blade_damage",
                Section.BLADE,
                "Damage of every ply",
                "element",
                "ply",
                "span [m]",
                "damage_10min",
                "lifetime_damage",
                "part",
                "layer",
                "material",
                "face",
                "stress",
                "utilisation",
                "static_failure")
            .detail()
            .note(
                "The worst first. Ply 1 is the bottom, which is the inside of a generated shell. damage_10min is the mean over the time that does damage. utilisation is the greatest share of a static strength.");
    Map<List<Integer>, List<PlyDamage>> byPly =
        plies.stream()
            .collect(
                Collectors.groupingBy(
                    ply -> List.of(ply.element.label(), ply.layer),
                    LinkedHashMap::new,
                    Collectors.toList()));
    for (List<PlyDamage> faces : byPly.values()) {
      PlyDamage ply = faces.get(0);
      table.row(
          ply.element.label(),
          ply.layer + 1,
          assessment.blade().span(ply.element),
          assessment.perTenMinutes(ply.lifetime),
          ply.lifetime,
          ply.element.part(),
          ply.ply().name(),
          ply.ply().material().name(),
          ply.faceName(),
          ply.governing().label(),
          faces.stream().mapToDouble(face -> face.utilisation).max().orElseThrow(),
          ply.fails());
    }
    return table.build();
  }

  static ResultTable hotSpots(List<HotSpot> spots) {
    ResultTable.Builder table =
        ResultTable.builder(
                "blade_hot_spots",
                Section.BLADE,
                "Hot spots",
                "spot",
                "element",
                "ply",
                "span [m]",
                "part",
                "material",
                "stress",
                "lifetime_damage",
                "seed_cov",
                "utilisation",
                "beyond_1e8",
                "spread_damage",
                "remark")
            .note(
                "seed_cov is the doubt that few seeds leave in the damage. beyond_1e8 is its share from cycles with a longer life than that. spread_damage is what loads that are spread out give.");
    for (HotSpot spot : spots) {
      PlyDamage ply = spot.ply;
      String remark =
          Stream.of(
                  ply.fails() ? "static failure" : "",
                  spot.isPointLoads() ? "point load" : "",
                  spot.isAtSupport() ? "at the support" : "")
              .filter(text -> !text.isEmpty())
              .collect(Collectors.joining(", "));
      table.row(
          spot.number,
          ply.element.label(),
          ply.layer + 1,
          spot.span(),
          ply.element.part(),
          ply.ply().material().name(),
          ply.governing().label(),
          ply.lifetime,
          spot.seedCov(),
          ply.utilisation,
          spot.extrapolated(),
          spot.smooth,
          remark);
    }
    return table.build();
  }

  /** With the tip's deflection through each run. */
  static ResultTable runs(HotSpot worst, List<double[]> tips) {
    ResultTable.Builder table =
        ResultTable.builder(
                "blade_runs",
                Section.BLADE,
                "The blade's runs",
                "wind_speed [m/s]",
                "run",
                "turbulence [m/s]",
                "share",
                "seconds [s]",
                "tip_mean [m]",
                "tip_max [m]",
                "damage_10min")
            .detail()
            .note(
                "share is of all time. The tip's deflection is downwind, by the shell model. The damage is that of hot spot 1.");

    for (int r = 0; r < worst.damages.size(); r++) {
      Run run = worst.assessment.runs().get(r);
      double[] tip = tips.get(r);
      table.row(
          run.windSpeed(),
          run.number(),
          run.turbulence(),
          run.share(),
          run.full().seconds(),
          Stats.mean(tip),
          Stats.max(tip),
          run.perTenMinutes(PlyDamage.of(worst.damages.get(r))));
    }
    return table.build();
  }
}
