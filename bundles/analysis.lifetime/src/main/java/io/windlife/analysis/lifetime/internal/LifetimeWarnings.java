package io.windlife.analysis.lifetime.internal;

import io.windlife.api.Wording;
import io.windlife.api.analysis.LoadModel;
import io.windlife.api.result.Findings;
import io.windlife.numerics.Stats;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Says where lifetime loads rest on extrapolation, or on surrogates that disagree. */
record LifetimeWarnings(Findings.Builder findings) {

  /** Slot section 7.2 calls a bias beyond this low accuracy. */
  private static final double NOTABLE_DISAGREEMENT = 0.04;

  /** For all the loads of one site. */
  void addFor(List<SurrogateLoad> ofSite) {
    warnOfExtrapolation(ofSite);
    SurrogateLoad.groups(ofSite, SurrogateLoad::channel).forEach(this::warnOfDisagreement);
  }

  private void warnOfExtrapolation(List<SurrogateLoad> ofSite) {
    String site = ofSite.get(0).site().name();
    if (ofSite.get(0).timeShare() == 0) {
      findings.warn(
          site
              + ": the wind is next to never between cut-in and cut-out. Check the units of both.");
    }
    Exposure.Outside worst =
        Collections.max(ofSite, Comparator.comparingDouble(load -> load.outside().any())).outside();
    if (worst.any() > LoadModel.NOTABLE_TIME_OUTSIDE) {
      String variables =
          worst.byVariable().entrySet().stream()
              .filter(e -> e.getValue() >= worst.any() / Math.max(10, worst.byVariable().size()))
              .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
              .map(e -> e.getKey() + " " + Wording.percent(e.getValue()))
              .collect(Collectors.joining(", "));
      findings.warn(
          site
              + ": outside_domain is "
              + Wording.percent(worst.any())
              + " of the operating time ("
              + variables
              + "). The surrogates extrapolate there; add runs that cover the site.");
    }
    String channels =
        SurrogateLoad.groups(ofSite, SurrogateLoad::channel).stream()
            .map(
                ofChannel ->
                    Collections.max(
                        ofChannel, Comparator.comparingDouble(SurrogateLoad::damageOutside)))
            .filter(load -> load.damageOutside() > LoadModel.NOTABLE_DAMAGE_OUTSIDE)
            .map(load -> Wording.percent(load.damageOutside()) + " for " + load.channel().name())
            .collect(Collectors.joining(", "));
    if (!channels.isEmpty()) {
      findings.warn(
          site
              + ": much of the damage arises where the surrogates extrapolate: "
              + channels
              + ". These loads rest on a straight-line continuation of the runs.");
    }
  }

  private void warnOfDisagreement(List<SurrogateLoad> rivals) {
    double[] dels = rivals.stream().mapToDouble(load -> load.estimate().del()).toArray();
    if (Stats.max(dels) > (1 + NOTABLE_DISAGREEMENT) * Stats.min(dels)) {
      findings.warn(
          rivals.get(0).site().name()
              + ": the surrogates disagree on "
              + rivals.get(0).channel().name()
              + " ("
              + rivals.stream()
                  .map(load -> load.surrogate() + " " + Wording.number(load.estimate().del()))
                  .collect(Collectors.joining(", "))
              + ").");
    }
  }
}
