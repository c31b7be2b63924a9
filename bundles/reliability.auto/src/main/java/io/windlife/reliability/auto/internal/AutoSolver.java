package io.windlife.reliability.auto.internal;

import io.windlife.api.RunContext;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.reliability.FailureEstimate;
import io.windlife.api.reliability.ReliabilityProblem;
import io.windlife.api.reliability.ReliabilitySolver;
import io.windlife.limitstate.solve.Outcomes;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The solver {@code auto}. */
@Component
public final class AutoSolver implements ReliabilitySolver {
  @Override
  public String type() {
    return "auto";
  }

  @Override
  public String description() {
    return "Plain sampling where that is affordable, and otherwise importance sampling. A second method checks the answer.";
  }

  @Override
  public boolean isDefault() {
    return true;
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.number("target_cov", "The coefficient of variation of the answer.")
            .between(0.0005, 0.2)
            .defaultTo(0.01));
  }

  @Override
  public FailureEstimate solve(Options options, ReliabilityProblem problem, RunContext context) {
    return Outcomes.proven(problem)
        .orElseGet(
            () ->
                new Strategy(new InstalledSolvers(options, context), options.number("target_cov"))
                    .solve(problem));
  }
}
