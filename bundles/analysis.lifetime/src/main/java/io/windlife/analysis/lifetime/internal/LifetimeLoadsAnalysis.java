package io.windlife.analysis.lifetime.internal;

import io.windlife.api.InputException;
import io.windlife.api.Progress;
import io.windlife.api.RunContext;
import io.windlife.api.analysis.Analysis;
import io.windlife.api.analysis.LoadModel;
import io.windlife.api.analysis.Study;
import io.windlife.api.analysis.StudyOutline;
import io.windlife.api.climate.Site;
import io.windlife.api.climate.SpeedRange;
import io.windlife.api.loads.Channel;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code lifetime-loads}. */
@Component
public final class LifetimeLoadsAnalysis implements Analysis {
  @Override
  public String type() {
    return "lifetime-loads";
  }

  @Override
  public String description() {
    return "The lifetime DEL of every site, channel and surrogate, by quasi-Monte Carlo with importance sampling.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.number(
                "tolerance",
                "Sampling goes on until half the 95 % interval is at most this share of the DEL.")
            .between(1e-5, 0.05)
            .defaultTo(0.002));
  }

  @Override
  public Set<String> gives() {
    return Set.of(LifetimeReport.TABLE);
  }

  @Override
  public double check(Options options, StudyOutline study) {
    if (study.sites().isEmpty() || study.channels().isEmpty()) {
      throw new InputException(
          options.place(),
          "lifetime loads need sites, loads and channels",
          "Add " + (study.sites().isEmpty() ? "'sites'." : "'loads' and 'channels'."));
    }
    return 0.15 * study.sites().size() * study.channels().size() * study.surrogateNames().size();
  }

  @Override
  public Findings run(Options options, Study study, RunContext context) {
    SpeedRange damaging = study.turbine().damaging();
    LifetimeReport report = new LifetimeReport(study);
    int steps = study.sites().size() * study.channels().size() * study.surrogateNames().size();
    try (Progress progress = context.progress("Lifetime loads", steps)) {
      for (Site site : study.sites()) {
        Exposure exposure = Exposure.of(site.climate(), damaging, context.seed("outside-domain"));
        for (Channel channel : study.channels()) {
          for (String surrogate : study.surrogateNames()) {
            LoadModel model = study.loadModel(surrogate, channel);
            // Every site gets the same seed, so that equal climates get equal loads.
            DamageIntegral integral =
                new DamageIntegral(
                    site.climate(),
                    model,
                    channel.wohlerExponent(),
                    damaging,
                    context.seed("lifetime-loads"));
            report.add(
                new LifetimeLoad(
                    site,
                    channel,
                    surrogate,
                    integral.converge(
                        options.number("tolerance"),
                        channel.name() + " at " + site.name() + " by " + surrogate),
                    exposure.timeShare(),
                    exposure.outside(model)));
            progress.step();
          }
        }
      }
    }
    return report.build();
  }
}
