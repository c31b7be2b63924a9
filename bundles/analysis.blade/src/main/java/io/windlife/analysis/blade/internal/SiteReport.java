package io.windlife.analysis.blade.internal;

import io.windlife.api.RunContext;
import io.windlife.api.Wording;
import io.windlife.api.result.Findings;
import io.windlife.api.result.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The blade at one site: its damage, its verdicts, and all that is shown of them. */
final class SiteReport {
  /** As a share of the length: beyond this deflection of the tip, a linear model is in doubt. */
  private static final double LARGE_DEFLECTION = 0.2;

  private static final double NOTABLE_SEED_COV = 0.5;

  /** With fewer elements, a mesh cannot follow a blade's caps and its root transition. */
  private static final int COARSE = 4000;

  private final String site;
  private final BladeAssessment assessment;
  private final List<PlyDamage> plies;
  private final List<HotSpot> spots;

  /** The tip's deflection through each run. */
  private final List<double[]> tips;

  private final Findings.Builder findings = Findings.builder();

  SiteReport(String site, BladeAssessment assessment, RunContext context) {
    this.site = site;
    this.assessment = assessment;
    plies = assessment.wholeBlade(context);
    spots = HotSpot.among(plies, assessment);
    double[] perLoad = assessment.response().tipDeflection();
    tips = assessment.runs().stream().map(run -> run.counted().combined(perLoad)).toList();
  }

  /**
   * Everything, once.
   *
   * @param doubts those of the model and the loads
   * @param suffix of the names of its files
   */
  Findings findings(List<String> doubts, String suffix, RunContext context) {
    HotSpot worst = spots.get(0);
    CountingComparison counting = CountingComparison.of(spots, assessment);
    List<String> atSite = doubts(counting);
    atSite.forEach(doubt -> findings.warn(site + ": " + doubt));
    List<String> caveats = Stream.concat(doubts.stream(), atSite.stream()).toList();
    long failed =
        plies.stream().filter(PlyDamage::fails).map(ply -> ply.element.label()).distinct().count();
    findings.add(
        new Verdict(
            site,
            "blade",
            "a life of " + Wording.number(assessment.years()) + " years",
            worst.ply.lifetime < 1 && failed == 0,
            (failed > 0
                    ? "static failure in " + failed + " elements, first of "
                    : "damage " + Wording.number(worst.ply.lifetime) + " of ")
                + worst.describe(),
            caveats));
    SpotReliability reliability = new SpotReliability(spots, assessment, context);
    reliability.verdict(site, caveats).ifPresent(findings::add);
    Findings surrogate = new HalfCycleSurrogate(worst).report(context);
    surrogate.warnings().forEach(warning -> findings.warn(site + ": " + warning));
    Stream.concat(
            Stream.of(
                DamageTables.hotSpots(spots),
                reliability.table(),
                DamageTables.plies(plies, assessment),
                counting.table(),
                DamageTables.runs(worst, tips)),
            surrogate.tables().stream())
        .forEach(table -> findings.add(table.withFirstColumn("site", site)));
    DamageFigures.surfaces(plies, spots, assessment.blade())
        .forEach(figure -> findings.add(figure.inGroup(site + ": the whole blade")));
    findings.add(
        DamageFigures.alongTheSpan(plies, assessment.blade()).inGroup(site + ": the whole blade"));
    spots.stream()
        .limit(3)
        .forEach(
            spot ->
                DamageFigures.of(spot)
                    .forEach(
                        figure ->
                            findings.add(
                                figure.inGroup(
                                    site + ": hot spot " + spot.number + ", " + spot.describe()))));
    surrogate
        .figures()
        .forEach(figure -> findings.add(figure.inGroup(site + ": the surrogate of hot spot 1")));
    return findings
        .add(Exports.vtk(plies, assessment.blade(), site, suffix))
        .add(Exports.loads(worst, site, suffix))
        .build();
  }

  private List<String> doubts(CountingComparison counting) {
    HotSpot worst = spots.get(0);
    List<String> doubts = new ArrayList<>();
    String pointed =
        spots.stream()
            .filter(HotSpot::isPointLoads)
            .map(spot -> Integer.toString(spot.number))
            .collect(Collectors.joining(", "));
    if (!pointed.isEmpty()) {
      doubts.add(
          "Hot spots "
              + pointed
              + " are the effect of point loads: with the loads spread out, they take less than half the damage. Use the application distributed.");
    }
    int elements = assessment.blade().mesh().elements().size();
    if (elements < COARSE) {
      doubts.add(
          "A mesh of "
              + elements
              + " elements smooths out peaks of stress, and may give far too little damage. Refine it until the hot spots settle.");
    }
    if (worst.isAtSupport()) {
      doubts.add(
          "Hot spot 1 touches the support, whose rigid clamp stands for a root joint that is not modelled.");
    }
    if (worst.seedCov().isEmpty() && worst.ply.lifetime > 0) {
      doubts.add(
          "Some wind speeds have one run, so the scatter of the damage from seed to seed is not known.");
    } else if (worst.seedCov().orElse(0) > NOTABLE_SEED_COV) {
      doubts.add(
          "The seeds leave a CoV of "
              + Wording.percent(worst.seedCov().orElseThrow())
              + " in the damage of hot spot 1. Use more.");
    }
    double whole = counting.spots().isEmpty() ? 0 : counting.spots().get(0).fullRainflow();
    if (worst.ply.lifetime < 0.99 * whole) {
      doubts.add(
          "Resampling or range-mean counting keeps "
              + Wording.percent(worst.ply.lifetime / whole)
              + " of the damage that the full signal gives hot spot 1 by rainflow.");
    }
    double tip = tips.stream().flatMapToDouble(Arrays::stream).map(Math::abs).max().orElseThrow();
    double share = tip / assessment.blade().length();
    if (share > LARGE_DEFLECTION || share < 1e-3 * LARGE_DEFLECTION) {
      doubts.add(
          "The tip deflects by at most "
              + Wording.number(tip)
              + " m, which is "
              + (share > LARGE_DEFLECTION ? "too much for a linear model" : "next to nothing")
              + ". Check the layup, and for mixed units.");
    }
    return doubts;
  }
}
