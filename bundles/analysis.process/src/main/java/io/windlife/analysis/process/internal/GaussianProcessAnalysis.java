package io.windlife.analysis.process.internal;

import io.windlife.api.Progress;
import io.windlife.api.RunContext;
import io.windlife.api.Wording;
import io.windlife.api.analysis.Analysis;
import io.windlife.api.analysis.LoadModel;
import io.windlife.api.analysis.ProcessLoad;
import io.windlife.api.analysis.Study;
import io.windlife.api.analysis.StudyOutline;
import io.windlife.api.climate.Site;
import io.windlife.api.loads.Channel;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.numerics.Stats;
import io.windlife.numerics.shared.lifetime.DamageScale;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code gaussian-process}. */
@Component
public final class GaussianProcessAnalysis implements Analysis {
  static final String GROUP = "Gaussian processes of damage";
  private static final String TABLE = "process_damage";

  /** The process and the surrogate should agree on the damage within this. */
  private static final double AGREEMENT = 0.1;

  /** The lifetime damage of one channel at one site, as it is published. */
  private record SiteDamage(String site, String channel, double del, MonteCarloDamage integral)
      implements ProcessLoad {}

  @Override
  public String type() {
    return "gaussian-process";
  }

  @Override
  public String description() {
    return "Wilkie and Galasso's Gaussian processes of the damage itself: kernels, trends and scalings compared, a bootstrap over points and seeds, and the lifetime damage by the best.";
  }

  @Override
  public List<Option> options() {
    return ProcessSettings.OPTIONS;
  }

  @Override
  public Set<Class<?>> givesValues() {
    return Set.of(ProcessLoad.class);
  }

  @Override
  public Set<String> gives() {
    return Set.of(TABLE);
  }

  @Override
  public double check(Options options, StudyOutline study) {
    study.requireSitesAndLoads(options.place());
    ProcessSettings settings =
        ProcessSettings.of(options, study, study.loadPlan().orElseThrow().conditions());
    return settings.channels().size()
        * (settings.variants().size() * settings.split().estimateSeconds()
            + settings.bootstrap().estimateSeconds()
            + settings.sites().size()
                * settings.samples()
                * (3e-6 + 1.5e-8 * settings.split().points()));
  }

  @Override
  public Findings run(Options options, Study study, RunContext context) {
    ProcessSettings settings = ProcessSettings.of(options, study, study.loads().conditions());
    Findings.Builder findings = Findings.builder();
    settings
        .channels()
        .forEach(channel -> findings.add(analyse(settings, study, channel, context)));
    return findings.build();
  }

  private static Findings analyse(
      ProcessSettings settings, Study study, Channel channel, RunContext context) {
    double[] dels = study.loads().dels().column(channel.name());
    DamageScale scale = scale(channel, dels, settings.life());
    ValidationSplit split =
        ValidationSplit.of(
            DamageRuns.inOperation(
                study.turbine(), study.loads().conditions(), scale.damages(dels)),
            settings.split());
    Findings.Builder findings = Findings.builder();
    if (split.isLopsided()) {
      findings.warn(
          "The last points of the runs, which validate the processes of damage, lie largely beyond the first. If the table is sorted, shuffle it.");
    }
    ProcessVariant.Fitted best;
    try (Progress progress =
        context.progress(
            "Processes of " + channel.name(),
            settings.variants().size() * split.trainings().size() + settings.bootstrap().fits())) {
      VariantComparison comparison =
          new VariantComparison(
              settings.variants(),
              split.trainings(),
              split.unseen(),
              context.seed("process"),
              progress);
      best = comparison.best();
      findings
          .add(comparison.findings(channel, scale))
          .add(
              settings
                  .bootstrap()
                  .run(
                      channel,
                      best.variant(),
                      split.training(),
                      split.unseen(),
                      context,
                      progress));
    }
    String surrogate = study.surrogateNames().get(0);
    LoadModel model = study.loadModel(surrogate, channel);
    List<SiteDamage> damages = new ArrayList<>();
    for (Site site : settings.sites()) {
      MonteCarloDamage integral =
          MonteCarloDamage.of(
              site,
              study.turbine(),
              best,
              split.training().distinct(),
              conditions -> scale.damages(model.del(conditions)),
              settings.samples(),
              context.seed("process-damage"));
      damages.add(
          new SiteDamage(site.name(), channel.name(), scale.del(integral.damage()), integral));
    }
    damages.forEach(findings::publish);
    damages.forEach(damage -> disagreement(damage, surrogate).ifPresent(findings::warn));
    return findings.add(table(damages, settings, surrogate)).build();
  }

  /**
   * A damage of 1 is failure within the life on the channel's S-N curve, or else the mean damage of
   * the runs.
   */
  private static DamageScale scale(Channel channel, double[] dels, int life) {
    double m = channel.wohlerExponent();
    return new DamageScale(
        channel
            .strength()
            .map(strength -> strength.del(1, life))
            .orElseGet(() -> Math.max(Double.MIN_NORMAL, Stats.powerMean(dels, m))),
        m);
  }

  private static ResultTable table(
      List<SiteDamage> damages, ProcessSettings settings, String surrogate) {
    ResultTable.Builder table =
        ResultTable.builder(
                TABLE,
                Section.LOADS,
                "Lifetime damage by the chosen process",
                "site",
                "channel",
                "samples",
                "damage",
                "sampling_error",
                "damage_by_surrogate",
                "del",
                "below_zero",
                "outside_domain")
            .note(
                "Over "
                    + settings.life()
                    + " years, or relative to the mean of the runs for a channel without an S-N curve. Idling, if it counts, comes from the surrogate "
                    + Wording.quote(surrogate)
                    + ". below_zero is the share of the operating time in which the process gives a negative damage, which is kept so that the mean stays unbiased.");
    for (SiteDamage damage : damages) {
      MonteCarloDamage integral = damage.integral;
      table.row(
          damage.site,
          damage.channel,
          settings.samples(),
          integral.damage(),
          integral.error(),
          integral.bySurrogate(),
          damage.del,
          integral.belowZero(),
          integral.outside());
    }
    return table.build();
  }

  private static Optional<String> disagreement(SiteDamage damage, String surrogate) {
    MonteCarloDamage integral = damage.integral;
    if (Math.abs(integral.damage() - integral.bySurrogate()) > AGREEMENT * integral.bySurrogate()) {
      return Optional.of(
          damage.site
              + ", "
              + damage.channel
              + ": the process gives a damage of "
              + Wording.number(integral.damage())
              + ", and the surrogate "
              + Wording.quote(surrogate)
              + " "
              + Wording.number(integral.bySurrogate())
              + ". More runs, or the estimator 'direct', would tell which is right.");
    }
    return Optional.empty();
  }
}
