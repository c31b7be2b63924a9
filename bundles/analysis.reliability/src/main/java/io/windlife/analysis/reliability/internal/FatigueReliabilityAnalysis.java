package io.windlife.analysis.reliability.internal;

import io.windlife.api.InputException;
import io.windlife.api.RunContext;
import io.windlife.api.Wording;
import io.windlife.api.analysis.Analysis;
import io.windlife.api.analysis.Study;
import io.windlife.api.analysis.StudyOutline;
import io.windlife.api.climate.Site;
import io.windlife.api.loads.Channel;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.numerics.Parallel;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code fatigue-reliability}. */
@Component
public final class FatigueReliabilityAnalysis implements Analysis {
  @Override
  public String type() {
    return "fatigue-reliability";
  }

  @Override
  public String description() {
    return "Sizes each component to the target annual index at the design site, and gives its index at every site.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.integer("life", "The service life.").in("years").between(1, 100).defaultTo(20),
        Option.group(
                "design",
                "What the components were sized for: a site, or loads.",
                Option.text("site", "The site at which each component just meets the target."),
                Option.number(
                        "loads",
                        "Each channel's design lifetime DEL at 1 Hz, from direct simulation.")
                    .positive()
                    .map(),
                Option.number("annual_beta", "The target index of the last year.")
                    .between(1, 7)
                    .defaultTo(3.3))
            .required(),
        Option.group(
            "uncertainty", "Replaces Slot's Table 4 for all channels.", Uncertainties.options()),
        Option.group("channels", "Replaces it for single channels.", Uncertainties.options())
            .map());
  }

  @Override
  public Set<String> needs() {
    return Set.of(LifetimeLoads.TABLE);
  }

  @Override
  public Set<String> uses() {
    return Set.of(SurrogateErrors.TABLE);
  }

  @Override
  public double check(Options options, StudyOutline study) {
    Options design = options.group("design");
    if (design.isGiven("site") == design.isGiven("loads")) {
      throw options.error(
          "design",
          "it needs either 'site' or 'loads'",
          "Give one of the two, such as {site: IEC IA}.");
    }
    List<String> sites = study.sites().stream().map(Site::name).toList();
    design
        .optionalText("site")
        .filter(site -> !sites.contains(site))
        .ifPresent(
            site -> {
              throw design.error(
                  "site", "there is no site " + Wording.quote(site), Wording.suggest(site, sites));
            });
    List<String> channels = study.channels().stream().map(Channel::name).toList();
    requireChannels(options, "channels", channels);
    requireChannels(design, "loads", channels);
    for (Channel channel : study.channels()) {
      if (design.isGiven("loads")
          && !design.map("loads", Double.class).containsKey(channel.name())) {
        throw design.error(
            "loads",
            "there is no design load for " + Wording.quote(channel.name()),
            "Give one for every channel.");
      }
      design(options, channel, Uncertainties.table4(channel.wohlerExponent()));
    }
    return 0.01 * sites.size() * channels.size();
  }

  @Override
  public Findings run(Options options, Study study, RunContext context) {
    SurrogateErrors measured = new SurrogateErrors(study);
    LifetimeLoads loads = new LifetimeLoads(study, options.group("design"), measured);
    ReliabilityReport report = new ReliabilityReport(study, loads);
    for (Channel channel : study.channels()) {
      Design design =
          design(
              options,
              channel,
              measured.into(
                  Uncertainties.table4(channel.wohlerExponent()), channel, loads.first()));
      boolean allGiven =
          Uncertainties.BY_EXPONENT.stream()
              .allMatch(
                  key ->
                      overrides(options, channel).stream().anyMatch(given -> given.isGiven(key)));
      report.add(
          design,
          allGiven,
          Parallel.map(
              study.sites().size(),
              s -> design.assess(loads.ratio(study.sites().get(s).name(), design, loads.first()))));
    }
    return report.build();
  }

  private static Design design(Options options, Channel channel, Uncertainties defaults) {
    double m = channel.wohlerExponent();
    Uncertainties model = defaults;
    for (Options given : overrides(options, channel)) {
      model = model.overriddenBy(given);
    }
    Options basis = options.group("design");
    int life = options.integer("life");
    double target = basis.number("annual_beta");
    LimitState limitState = new LimitState(model, m);
    Supplier<InputException> unreachable =
        () ->
            basis.error(
                "annual_beta",
                "no design of "
                    + channel.name()
                    + " has an annual index of "
                    + Wording.number(target)
                    + " in year "
                    + life
                    + ", since weaker ones fail earlier",
                "Raise the target; 3.3 is usual.");
    double passing = limitState.calibrate(target, life).orElseThrow(unreachable);
    // Design loads are free of the surrogate's error (eq. 8); a design site is known only through
    // it.
    double damage =
        basis.isGiven("loads")
            ? new LimitState(model.withoutSurrogate(), m)
                .calibrate(target, life)
                .orElseThrow(unreachable)
            : passing;
    return new Design(
        channel, model, limitState, life, target, damage, Math.pow(passing / damage, 1 / m));
  }

  private static List<Options> overrides(Options options, Channel channel) {
    return Stream.concat(
            Stream.of(options.group("uncertainty")),
            Stream.ofNullable(options.map("channels", Options.class).get(channel.name())))
        .toList();
  }

  private static void requireChannels(Options options, String key, List<String> channels) {
    for (String name : options.map(key, Object.class).keySet()) {
      if (!channels.contains(name)) {
        throw new InputException(
            options.place(key, name),
            "there is no channel " + Wording.quote(name),
            Wording.suggest(name, channels));
      }
    }
  }
}
