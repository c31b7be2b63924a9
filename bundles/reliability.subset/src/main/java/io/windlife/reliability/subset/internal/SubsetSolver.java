package io.windlife.reliability.subset.internal;

import io.windlife.api.RunContext;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.reliability.FailureEstimate;
import io.windlife.api.reliability.ReliabilityProblem;
import io.windlife.api.reliability.ReliabilitySolver;
import io.windlife.limitstate.solve.CrossCheck;
import io.windlife.limitstate.solve.Guard;
import io.windlife.limitstate.solve.Outcomes;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The solver {@code subset}. */
@Component
public final class SubsetSolver implements ReliabilitySolver {
  static final String TYPE = "subset";

  @Override
  public String type() {
    return TYPE;
  }

  @Override
  public String description() {
    return "Subset simulation: Markov chains through falling levels of each mode, with a CoV that allows for their correlation. Needs no gradient.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Outcomes.targetCov(0.02),
        Outcomes.maxSamples(30_000_000),
        Option.integer(
                "samples_per_level", "Of one run. Runs are repeated until the target is reached.")
            .between(500, 200_000)
            .defaultTo(10_000),
        Option.number("level_probability", "The share of each level that seeds the next.")
            .between(0.02, 0.5)
            .defaultTo(0.1),
        CrossCheck.OPTION);
  }

  @Override
  public FailureEstimate solve(Options options, ReliabilityProblem problem, RunContext context) {
    long seed = context.seed(TYPE);
    return Outcomes.proven(problem)
        .orElseGet(
            () ->
                new CrossCheck(options, problem, context)
                    .ofSample(
                        Guard.solve(
                            problem,
                            seed,
                            tracked -> new IndependentRuns(tracked, options, seed).estimate())));
  }
}
