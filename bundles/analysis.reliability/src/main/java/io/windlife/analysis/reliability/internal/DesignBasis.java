package io.windlife.analysis.reliability.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.analysis.StudyOutline;
import io.windlife.api.climate.Site;
import io.windlife.api.loads.Channel;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.limitstate.shared.AnnualIndex;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What the components were sized for. A channel with an S-N curve has its strength from that curve
 * instead.
 *
 * @param life in years
 * @param targetBeta the annual reliability index of the last year
 * @param site the site at which each component just meets the target
 * @param loads the design lifetime DELs by channel, in place of a site
 * @param damages the nominal damages over the life at the design load, of the channels for which
 *     the study states one
 * @param sitePlace where the study names the site, for an error that only the loads reveal
 * @param targetPlace where it states the target, for the same purpose
 */
record DesignBasis(
    int life,
    double targetBeta,
    Optional<String> site,
    Map<String, Double> loads,
    Map<String, Double> damages,
    Place sitePlace,
    Place targetPlace) {
  static final Option OPTION =
      Option.group(
          "design",
          "What the components were sized for: a site, or loads. A channel with an S-N curve needs neither.",
          Option.text("site", "The site at which each component just meets the target."),
          Option.number(
                  "loads", "Each channel's design lifetime DEL at 1 Hz, from direct simulation.")
              .positive()
              .map(),
          Option.number(
                  "damage",
                  "A channel's nominal damage over the life at the design load. If absent, that which just meets the target.")
              .positive()
              .map(),
          Option.number("annual_beta", "The target index of the last year.")
              .between(1, 7)
              .defaultTo(AnnualIndex.USUAL_TARGET));

  /**
   * Reads the basis from the options of the analysis, and checks it against the study's sites and
   * channels.
   */
  static DesignBasis of(Options options, StudyOutline study) {
    requireOneSourceOfStrength(options, study.channels());
    Options design = options.group("design");
    List<String> sites = study.sites().stream().map(Site::name).toList();
    Optional<String> site = design.optionalText("site");
    if (site.isPresent() && !sites.contains(site.get())) {
      throw design.error(
          "site",
          "there is no site " + Wording.quote(site.get()),
          Wording.suggest(site.get(), sites));
    }
    return new DesignBasis(
        options.integer("life"),
        design.number("annual_beta"),
        site,
        ReliabilitySettings.byChannel(design, "loads", Double.class, study),
        ReliabilitySettings.byChannel(design, "damage", Double.class, study),
        design.place("site"),
        design.place("annual_beta"));
  }

  /**
   * Returns the design site of a channel, or nothing if a design load or its S-N curve gives its
   * strength.
   */
  Optional<String> site(Channel channel) {
    return site.filter(unused -> channel.strength().isEmpty());
  }

  /**
   * Each channel has its strength from one source: its S-N curve, the design site or a design load.
   */
  private static void requireOneSourceOfStrength(Options options, List<Channel> channels) {
    Options design = options.group("design");
    if (channels.stream().allMatch(channel -> channel.strength().isPresent())) {
      if (design.isGiven("site")) {
        throw design.error(
            "site", "every channel has an S-N curve, which gives its strength", "Remove this.");
      }
    } else if (design.isGiven("site") == design.isGiven("loads")) {
      throw options.error(
          "design",
          "it needs either 'site' or 'loads'",
          "Give one of the two, such as 'design: {site: IEC IA}', or give each channel an sn_curve.");
    }
    for (Channel channel : channels) {
      Predicate<String> stated = key -> design.map(key, Double.class).containsKey(channel.name());
      if (channel.strength().isPresent()) {
        Stream.of("loads", "damage")
            .filter(stated)
            .findFirst()
            .ifPresent(
                key -> {
                  throw new InputException(
                      design.place(key, channel.name()),
                      "this channel has an S-N curve, which gives its strength",
                      "Remove one of the two.");
                });
      } else if (design.isGiven("loads") && !stated.test("loads")) {
        throw design.error(
            "loads",
            "there is no design load for " + Wording.quote(channel.name()),
            "Give one for every channel.");
      }
    }
  }
}
