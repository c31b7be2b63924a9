package io.windlife.analysis.uncertainty.internal;

import io.windlife.api.ComputationException;
import io.windlife.api.Wording;
import io.windlife.api.analysis.LoadModel;
import io.windlife.api.analysis.Study;
import io.windlife.api.loads.Channel;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.numerics.Stats;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The tables and figures of the model uncertainty. */
final class UncertaintyReport {
  static final String TABLE = "model_uncertainty";
  static final String GROUP = "Beside direct simulation";

  private static final int FEW_SITES = 10;
  private static final int FEW_RUNS = 30;

  private UncertaintyReport() {}

  static Findings measured(Study study, Reference reference) {
    Findings.Builder findings = Findings.builder().add(reference.loads.findings());
    ResultTable.Builder table =
        ResultTable.builder(
                TABLE,
                Section.SURROGATES,
                "Model uncertainty",
                "surrogate",
                "channel",
                "bias",
                "cov",
                "accuracy",
                "bias_low",
                "bias_high",
                "reference_cov",
                "sites",
                "runs",
                "basis")
            .note(
                "By EN 1990, Annex D: the direct lifetime DEL is bias x a lognormal factor of this cov x the surrogate's. bias_low and bias_high are the 95 % interval that the finite reference leaves. reference_cov is the scatter that it gives each site, some of which is in cov.");
    ResultTable.Builder bySite =
        ResultTable.builder(
                "model_uncertainty_by_site",
                Section.SURROGATES,
                "Each site beside direct simulation",
                "site",
                "channel",
                "surrogate",
                "direct_del",
                "surrogate_del")
            .note("Both on the shared points. Their ratio is more precise than either.")
            .detail();
    for (Channel channel : study.channels()) {
      List<Figure.Series> series = new ArrayList<>();
      for (String surrogate : study.surrogateNames()) {
        LoadModel model = study.loadModel(surrogate, channel);
        model
            .correction()
            .ifPresent(
                unused ->
                    findings.convention(
                        "The direct runs are cheap ones, so they judge "
                            + surrogate
                            + " without its correction. Its cov enters the reliability index, and its bias does not."));
        Reference.Comparison own =
            reference
                .compare(
                    channel,
                    conditions ->
                        model
                            .correction()
                            .map(part -> part.uncorrected(conditions))
                            .orElseGet(() -> model.del(conditions)))
                .orElseThrow(
                    () ->
                        new ComputationException(
                            "The model uncertainty of "
                                + channel.name()
                                + " has no meaning: "
                                + surrogate
                                + " or the direct runs give a site no load."));
        double bias = own.error().bias();
        table.row(
            surrogate,
            channel.name(),
            bias,
            own.error().cov(),
            Accuracy.ofBias(bias).label(),
            bias - own.margin(),
            bias + own.margin(),
            own.noise(),
            reference.sites.size(),
            reference.loads.conditions().size(),
            "direct simulation");
        for (int s = 0; s < reference.sites.size(); s++) {
          bySite.row(
              reference.sites.get(s).name(),
              channel.name(),
              surrogate,
              own.direct()[s],
              own.proxy()[s]);
        }
        series.add(new Figure.Series(surrogate, Figure.Style.POINTS, own.direct(), own.proxy()));
        if (Accuracy.ofBias(bias) == Accuracy.LOW) {
          findings.warn(
              surrogate
                  + " has a bias of "
                  + Wording.number(bias)
                  + " on "
                  + channel.name()
                  + ", which is low accuracy. Add runs, or choose another surrogate.");
        }
      }
      double[] ends = {Stats.min(series.get(0).x()), Stats.max(series.get(0).x())};
      series.add(new Figure.Series("Equal", Figure.Style.DASHED, ends, ends));
      findings.add(
          new Figure(
              Section.SURROGATES,
              GROUP,
              channel.name() + " at each site",
              Figure.Axis.of("Lifetime DEL, direct (" + channel.unitLabel() + ")"),
              Figure.Axis.of("By the surrogate (" + channel.unitLabel() + ")"),
              series));
    }
    if (reference.sites.size() < FEW_SITES) {
      findings.warn(
          "The model uncertainty rests on "
              + reference.sites.size()
              + (reference.sites.size() == 1 ? " site" : " sites")
              + ", too few for its cov. The climate 'synthetic' makes up more.");
    }
    if (reference.leastEffectiveRuns() < FEW_RUNS) {
      findings.warn(
          "The direct reference gives one site the worth of only "
              + Math.round(reference.leastEffectiveRuns())
              + " runs, so cov is mostly its own scatter. Raise 'runs'.");
    }
    return findings.add(table.build()).add(bySite.build()).build();
  }

  /** Without a reference there is only the class that the paper's tables suggest. */
  static Findings rated(Study study) {
    ResultTable.Builder table =
        ResultTable.builder(
                TABLE,
                Section.SURROGATES,
                "Model uncertainty",
                "surrogate",
                "channel",
                "bias",
                "cov",
                "accuracy",
                "basis")
            .note("No direct reference was run, so bias and cov are not known.");
    for (Channel channel : study.channels()) {
      for (String surrogate : study.surrogateNames()) {
        Recommendations advice = Recommendations.of(study.trainingSize(surrogate));
        table.row(
            surrogate,
            channel.name(),
            Optional.empty(),
            Optional.empty(),
            advice.rate(study.loadModel(surrogate, channel).leaveOneOutError()).label(),
            advice.source());
      }
    }
    return Findings.builder()
        .add(table.build())
        .warn(
            "model-uncertainty ran no direct reference, so it only rates the design, and corrects no reliability index. A reference needs the load source 'campaign', and 'runs' above 0.")
        .build();
  }
}
