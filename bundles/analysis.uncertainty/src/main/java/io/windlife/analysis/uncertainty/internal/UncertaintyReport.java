package io.windlife.analysis.uncertainty.internal;

import io.windlife.api.ComputationException;
import io.windlife.api.Wording;
import io.windlife.api.analysis.LoadModel;
import io.windlife.api.analysis.ModelUncertainty;
import io.windlife.api.analysis.Study;
import io.windlife.api.loads.Channel;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.numerics.Stats;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** The tables and figures of the model uncertainty. */
final class UncertaintyReport {
  static final String TABLE = "model_uncertainty";
  static final String GROUP = "Beside direct simulation";

  private static final int FEW_SITES = 10;
  private static final int FEW_RUNS = 30;

  /** A published error, with the comparison that it comes from. */
  private record Measured(ModelUncertainty error, DirectReference.Comparison comparison) {}

  private UncertaintyReport() {}

  /** Compares every surrogate with the direct reference, on every channel. */
  static Findings measured(Study study, DirectReference reference) {
    Findings.Builder findings = Findings.builder().add(reference.loads.findings());
    List<Measured> all = new ArrayList<>();
    for (Channel channel : study.channels()) {
      List<Measured> ofChannel =
          study.surrogateNames().stream()
              .map(surrogate -> measure(study, reference, channel, surrogate, findings))
              .toList();
      findings.add(parity(channel, ofChannel));
      all.addAll(ofChannel);
    }
    all.forEach(measured -> findings.publish(measured.error));
    warnOfASmallReference(reference, findings);
    return findings.add(summary(all, reference)).add(bySite(all, reference)).build();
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
    Findings.Builder findings = Findings.builder();
    for (Channel channel : study.channels()) {
      for (String surrogate : study.surrogateNames()) {
        ModelUncertainty unknown =
            new SurrogateError(
                surrogate, channel.name(), OptionalDouble.empty(), OptionalDouble.empty());
        findings.publish(unknown);
        SlotRecommendations advice = SlotRecommendations.of(study.trainingSize(surrogate));
        table.row(
            surrogate,
            channel.name(),
            unknown.bias(),
            unknown.cov(),
            advice.rate(study.loadModel(surrogate, channel).leaveOneOutError()).label(),
            advice.source());
      }
    }
    return findings
        .add(table.build())
        .warn(
            "model-uncertainty ran no direct reference, so it only rates the design, and corrects no reliability index. A reference needs the load source 'campaign', and 'runs' above 0.")
        .build();
  }

  private static Measured measure(
      Study study,
      DirectReference reference,
      Channel channel,
      String surrogate,
      Findings.Builder findings) {
    LoadModel model = study.loadModel(surrogate, channel);
    if (model.correction().isPresent()) {
      findings.convention(
          "The direct runs are cheap ones, so they judge "
              + surrogate
              + " without its correction. Its cov enters the reliability index, and its bias does not.");
    }
    DirectReference.Comparison comparison =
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
    double bias = comparison.error().bias();
    if (Accuracy.ofBias(bias) == Accuracy.LOW) {
      findings.warn(
          surrogate
              + " has a bias of "
              + Wording.number(bias)
              + " on "
              + channel.name()
              + ", which is low accuracy. Add runs, or choose another surrogate.");
    }
    return new Measured(
        new SurrogateError(
            surrogate, channel.name(), OptionalDouble.of(bias), comparison.error().cov()),
        comparison);
  }

  private static ResultTable summary(List<Measured> all, DirectReference reference) {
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
    for (Measured measured : all) {
      ModelUncertainty error = measured.error;
      double bias = error.bias().orElseThrow();
      double margin = measured.comparison.margin();
      table.row(
          error.surrogate(),
          error.channel(),
          bias,
          error.cov(),
          Accuracy.ofBias(bias).label(),
          bias - margin,
          bias + margin,
          measured.comparison.noise(),
          reference.sites.size(),
          reference.loads.conditions().size(),
          "direct simulation");
    }
    return table.build();
  }

  private static ResultTable bySite(List<Measured> all, DirectReference reference) {
    ResultTable.Builder table =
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
    for (Measured measured : all) {
      for (int s = 0; s < reference.sites.size(); s++) {
        table.row(
            reference.sites.get(s).name(),
            measured.error.channel(),
            measured.error.surrogate(),
            measured.comparison.direct()[s],
            measured.comparison.proxy()[s]);
      }
    }
    return table.build();
  }

  private static Figure parity(Channel channel, List<Measured> ofChannel) {
    List<Figure.Series> series = new ArrayList<>();
    for (Measured measured : ofChannel) {
      series.add(
          new Figure.Series(
              measured.error.surrogate(),
              Figure.Style.POINTS,
              measured.comparison.direct(),
              measured.comparison.proxy()));
    }
    double[] ends = {Stats.min(series.get(0).x()), Stats.max(series.get(0).x())};
    series.add(new Figure.Series("Equal", Figure.Style.DASHED, ends, ends));
    return new Figure(
        Section.SURROGATES,
        GROUP,
        channel.name() + " at each site",
        Figure.Axis.of("Lifetime DEL, direct (" + channel.unitLabel() + ")"),
        Figure.Axis.of("By the surrogate (" + channel.unitLabel() + ")"),
        series);
  }

  private static void warnOfASmallReference(DirectReference reference, Findings.Builder findings) {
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
  }
}
