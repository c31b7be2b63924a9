package io.windlife.analysis.blade.internal;

import io.windlife.analysis.blade.internal.loads.Run;
import io.windlife.analysis.blade.internal.material.StressLife;
import io.windlife.api.RunContext;
import io.windlife.api.Wording;
import io.windlife.api.blade.DamageModel;
import io.windlife.api.blade.LifeDiagram;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.reliability.FailureEstimate;
import io.windlife.api.reliability.ReliabilitySolver;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.api.result.Verdict;
import io.windlife.limitstate.shared.AnnualIndex;
import io.windlife.limitstate.shared.SlotUncertainties;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Stats;
import io.windlife.numerics.Vectors;
import io.windlife.numerics.probability.Normal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The reliability of a site's hot spots, each by itself. */
final class SpotReliability {
  /**
   * The damage is counted anew at logarithms of a factor on the stress: so many steps either side
   * of 0.
   */
  private static final int STEPS = 30;

  private static final double STEP = 0.05;

  private static final SlotUncertainties USUAL = SlotUncertainties.BLADE;

  static final Option OPTION =
      Option.group(
          "reliability",
          "The hot spots' reliability, with mean curves and without the safety factor. The defaults are those of Slot's Table 4 for a blade.",
          Option.provider("solver", "What finds the probabilities.", ReliabilitySolver.class)
              .defaultTo("auto"),
          Option.number("target_beta", "The annual index that the last year must reach.")
              .between(0, 10)
              .defaultTo(AnnualIndex.USUAL_TARGET),
          Option.number("miner_sd", "The sd of the lognormal damage at failure, whose mean is 1.")
              .between(0.01, 2)
              .defaultTo(USUAL.minerSd()),
          Option.number("load_cov", "The CoV of the load model.")
              .between(0, 0.5)
              .defaultTo(USUAL.loadCov()),
          Option.number("scf_cov", "The CoV of the stress model.")
              .between(0, 0.5)
              .defaultTo(USUAL.scfCov()),
          Option.number(
                  "log_k_sd",
                  "The sd of log10 N. If absent, that of the coupons for the governing stress, or else 0.25.")
              .between(0, 3));

  /** The values of {@link #OPTION}. */
  record Settings(
      Configured<ReliabilitySolver> solver,
      double targetBeta,
      double minerSd,
      double loadCov,
      double scfCov,
      OptionalDouble logKSd) {
    static Settings of(Options group) {
      return new Settings(
          group.provider("solver", ReliabilitySolver.class).orElseThrow(),
          group.number("target_beta"),
          group.number("miner_sd"),
          group.number("load_cov"),
          group.number("scf_cov"),
          group.optionalNumber("log_k_sd"));
    }
  }

  private record Answer(HotSpot spot, FailureEstimate life, FailureEstimate year) {
    boolean isKnown() {
      return life.isConverged() && year.isConverged();
    }

    double cumulative() {
      return life.probability().orElseThrow().pf();
    }

    /** Given survival to the last year. */
    double annual() {
      double last = year.probability().orElseThrow().pf();
      return AnnualIndex.givenSurvival(
          last, Normal.cdf(life.probability().orElseThrow().beta()) + last);
    }

    /** The annual probability falls again for a ply that has mostly failed before. */
    boolean hasMostlyFailed() {
      return spot.ply.fails() || (life.isConverged() && AnnualIndex.hasMostlyFailed(cumulative()));
    }
  }

  private final Settings settings;
  private final List<Answer> answers = new ArrayList<>();

  SpotReliability(List<HotSpot> spots, BladeAssessment assessment, RunContext context) {
    settings = assessment.settings().reliability();
    Configured<ReliabilitySolver> solver = settings.solver();
    for (HotSpot spot : spots.stream().filter(any -> any.ply.lifetime > 0).toList()) {
      PlyLimitState state = limitState(spot);
      answers.add(
          new Answer(
              spot,
              solver.provider().solve(solver.options(), state.cumulative(), context),
              solver
                  .provider()
                  .solve(solver.options(), state.lastYear(assessment.years()), context)));
    }
  }

  ResultTable table() {
    ResultTable.Builder table =
        ResultTable.builder(
                "blade_reliability",
                Section.BLADE,
                "Reliability of the hot spots",
                "spot",
                "annual_beta",
                "annual_pf",
                "cumulative_pf",
                "meets_target",
                "log_k_sd",
                "method",
                "outcome")
            .note(
                "annual_beta belongs to the last year, given survival until then. Each spot stands alone, so the blade's probability is at least the greatest.");
    for (Answer answer : answers) {
      Optional<Answer> known = Optional.of(answer).filter(Answer::isKnown);
      table.row(
          answer.spot.number,
          known.map(solved -> AnnualIndex.of(solved.annual())),
          known.map(Answer::annual),
          known.map(Answer::cumulative),
          meets(answer),
          logKSd(answer.spot),
          answer.year.method(),
          (answer.life.isConverged() ? answer.year : answer.life).outcome().label());
    }
    return table.build();
  }

  /** Empty if no spot takes damage. */
  Optional<Verdict> verdict(String site, List<String> caveats) {
    List<String> all = new ArrayList<>(caveats);
    for (Answer answer : answers) {
      Stream.of(answer.life, answer.year)
          .flatMap(
              estimate ->
                  estimate.isConverged()
                      ? estimate.doubts().stream()
                      : Stream.of(estimate.message()))
          .distinct()
          .forEach(doubt -> all.add("Hot spot " + answer.spot.number + ": " + doubt));
    }
    return answers.stream()
        .max(
            Comparator.comparing(Answer::hasMostlyFailed)
                .thenComparingDouble(answer -> answer.isKnown() ? answer.annual() : 1))
        .map(
            worst ->
                new Verdict(
                    site,
                    "blade reliability",
                    "an annual index of " + Wording.number(settings.targetBeta()),
                    meets(worst),
                    "hot spot "
                        + worst.spot.number
                        + (worst.hasMostlyFailed()
                            ? " has mostly failed before its last year"
                            : worst.isKnown()
                                ? Wording.format(
                                    " has an index of %.2f", AnnualIndex.of(worst.annual()))
                                : " has no answer"),
                    all));
  }

  private boolean meets(Answer answer) {
    return answer.isKnown()
        && !answer.hasMostlyFailed()
        && answer.annual() <= AnnualIndex.probability(settings.targetBeta());
  }

  private PlyLimitState limitState(HotSpot spot) {
    double miner = Stats.logVariance(settings.minerSd());
    return new PlyLimitState(
        logDamage(spot),
        Math.sqrt(Stats.logVariance(settings.loadCov()) + Stats.logVariance(settings.scfCov())),
        -miner / 2,
        Math.sqrt(
            miner
                + Math.pow(Math.log(10) * logKSd(spot), 2)
                + Stats.logVariance(spot.seedCov().orElse(0))));
  }

  private double logKSd(HotSpot spot) {
    return settings
        .logKSd()
        .orElse(spot.ply.lives.get(spot.ply.governing().index()).logSd().orElse(USUAL.logKSd()));
  }

  /** Linear between the counted factors, and beyond them. */
  private static DoubleUnaryOperator logDamage(HotSpot spot) {
    BladeAssessment assessment = spot.assessment;
    List<LifeDiagram> diagrams = spot.ply.lives.stream().map(StressLife::mean).toList();
    List<double[]> byRun =
        Parallel.map(
            assessment.runs().size(),
            r -> {
              Run run = assessment.runs().get(r);
              double[][] stresses = spot.stresses(run.counted());
              DamageModel.Counter counter = assessment.counter(assessment.rule());
              return IntStream.rangeClosed(-STEPS, STEPS)
                  .mapToDouble(k -> Math.exp(k * STEP) / assessment.safetyFactor())
                  .map(
                      factor ->
                          run.repeats(assessment.years())
                              * PlyDamage.of(
                                  counter.count(
                                      Arrays.stream(stresses)
                                          .map(history -> Vectors.times(factor, history))
                                          .toArray(double[][]::new),
                                      diagrams)))
                  .toArray();
            });
    double[] logs =
        IntStream.rangeClosed(0, 2 * STEPS)
            .mapToDouble(
                k ->
                    Math.log(
                        Double.MIN_NORMAL
                            + byRun.stream().mapToDouble(damages -> damages[k]).sum()))
            .toArray();
    return logFactor -> {
      double position = logFactor / STEP + STEPS;
      int k = (int) Math.max(0, Math.min(2 * STEPS - 1, position));
      return logs[k] + (position - k) * (logs[k + 1] - logs[k]);
    };
  }
}
