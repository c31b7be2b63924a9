package io.windlife.analysis.reliability.internal;

import io.windlife.api.ComputationException;
import io.windlife.api.InputException;
import io.windlife.api.Wording;
import io.windlife.api.analysis.LifetimeLoad;
import io.windlife.api.analysis.LoadModel;
import io.windlife.api.analysis.Study;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The lifetime loads, as ratios to the design's and with the doubts that attach to them. */
final class LoadRatios {

  private static final double NOTABLE_NRMSE = 0.2;

  /** The errors that the integration of two loads may have, by default, add up to this. */
  private static final double TOO_CLOSE = 0.004;

  private record Key(String site, String channel, String method) {}

  private final Study study;
  private final DesignBasis basis;
  private final SurrogateErrors measured;
  private final Map<Key, LifetimeLoad> loads = new HashMap<>();

  LoadRatios(Study study, DesignBasis basis, SurrogateErrors measured) {
    this.measured = measured;
    this.study = study;
    this.basis = basis;
    for (LifetimeLoad load : study.values(LifetimeLoad.class)) {
      loads.putIfAbsent(new Key(load.site(), load.channel(), load.method()), load);
    }
  }

  /** The surrogate that feeds the analysis. */
  String first() {
    return study.surrogateNames().get(0);
  }

  /** Empty if the design is given by loads, or by the channel's S-N curve. */
  Optional<String> designSite(ComponentDesign design) {
    return basis.site(design.channel());
  }

  /**
   * The surrogate's load is multiplied by its bias (Slot eq. 15), which cancels against a design
   * site.
   */
  double ratio(String site, ComponentDesign design, String surrogate) {
    return corrected(site, design, surrogate) / designLoad(design, surrogate);
  }

  /** That ratio for another load of the site than the first surrogate's own. */
  double ratio(String site, ComponentDesign design, double load) {
    return ratio(site, design, first())
        * load
        / Math.max(Double.MIN_NORMAL, load(site, design, first()).del());
  }

  double designLoad(ComponentDesign design, String surrogate) {
    String channel = design.channel().name();
    double load =
        designSite(design)
            .map(site -> corrected(site, design, surrogate))
            .or(design::loadByCurve)
            .orElseGet(() -> Objects.requireNonNull(basis.loads().get(channel)));
    if (!(load > 0)) {
      throw new InputException(
          basis.sitePlace(),
          "the lifetime load of " + channel + " is zero there",
          "Choose a design site that loads the component.");
    }
    return load;
  }

  /** Why the answer for a site deserves doubt. */
  List<String> doubts(String site, ComponentDesign design, boolean met) {
    List<String> doubts = new ArrayList<>();
    extrapolation(site, design).ifPresent(doubts::add);
    designSite(design)
        .filter(other -> !other.equals(site))
        .flatMap(other -> extrapolation(other, design))
        .ifPresent(doubt -> doubts.add("at the design site, " + doubt));
    double ratio = ratio(site, design, first());
    if (ratio != 1 && Math.abs(ratio / design.greatestPassingRatio() - 1) < TOO_CLOSE) {
      doubts.add("the load is within " + Wording.percent(TOO_CLOSE) + " of the limit");
    }
    LifetimeLoad load = load(site, design, first());
    double low = ratio * load.low() / load.del();
    double high = ratio * load.high() / load.del();
    // Against a design site, much of the surrogate's error cancels.
    if (designSite(design).isEmpty() && design.passes(low) && !design.passes(high)) {
      doubts.add("the load's interval reaches across the limit");
    }
    if (design.understatesLoadFactors()) {
      doubts.add(
          "the uncertain factors on the load act with the first of two slopes, so the index is too high");
    }
    double nrmse = study.loadModel(first(), design.channel()).nrmse();
    if (nrmse > NOTABLE_NRMSE) {
      doubts.add("the surrogate's error is " + Wording.percent(nrmse));
    }
    study.surrogateNames().stream()
        .filter(other -> design.passes(ratio(site, design, other)) != met)
        .forEach(
            other ->
                doubts.add("the surrogate " + Wording.quote(other) + " gives the opposite answer"));
    return doubts;
  }

  private Optional<String> extrapolation(String site, ComponentDesign design) {
    LifetimeLoad load = load(site, design, first());
    double time = load.timeOutside();
    double damage =
        load.damageOutside()
            .orElseThrow(() -> missing("damage_outside_domain", site, design, first()));
    return time > LoadModel.NOTABLE_TIME_OUTSIDE || damage > LoadModel.NOTABLE_DAMAGE_OUTSIDE
        ? Optional.of(
            "extrapolated in "
                + Wording.percent(time)
                + " of the time, for "
                + Wording.percent(damage)
                + " of the damage")
        : Optional.empty();
  }

  private double corrected(String site, ComponentDesign design, String surrogate) {
    double bias = design.uncertainties().surrogateBias();
    return (surrogate.equals(first())
            ? bias
            : measured.bias(design.channel(), surrogate).orElse(bias))
        * load(site, design, surrogate).del();
  }

  private LifetimeLoad load(String site, ComponentDesign design, String surrogate) {
    return Optional.ofNullable(loads.get(new Key(site, design.channel().name(), surrogate)))
        .orElseThrow(() -> missing("lifetime load", site, design, surrogate));
  }

  private static ComputationException missing(
      String what, String site, ComponentDesign design, String surrogate) {
    return new ComputationException(
        "No analysis gave the "
            + what
            + " of "
            + design.channel().name()
            + " at "
            + site
            + " by the surrogate "
            + Wording.quote(surrogate)
            + ".");
  }
}
