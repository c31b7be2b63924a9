package io.windlife.reliability.akmcs.internal;

import io.windlife.api.RunContext;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.reliability.FailureEstimate;
import io.windlife.api.reliability.ReliabilityProblem;
import io.windlife.api.reliability.ReliabilitySolver;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.limitstate.solve.CrossCheck;
import io.windlife.limitstate.solve.Guard;
import io.windlife.limitstate.solve.Outcomes;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** The solver {@code ak-mcs}. */
@Component
public final class AkMcsSolver implements ReliabilitySolver {
  static final String TYPE = "ak-mcs";

  private static final String USUAL_SURROGATE = "kriging";

  @Override
  public String type() {
    return TYPE;
  }

  @Override
  public String description() {
    return "For costly limit states of up to about ten variables: a surrogate learns the failure boundary point by point, and is then sampled.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.provider(
            "surrogate",
            "Any that gives a variance. If absent, Kriging with the Matérn 5/2 kernel and no nugget.",
            SurrogateMethod.class),
        Option.integer(
                "initial_points",
                "The points before learning starts, if the surrogate needs no more.")
            .between(4, 1000)
            .defaultTo(12),
        Option.integer(
                "max_evaluations",
                "Of the limit state. If they do not suffice, the solver has not converged.")
            .between(10, 2000)
            .defaultTo(300),
        Option.number(
                "tolerance",
                "Learning stops when the probability that the surrogate expects to misjudge is below this share of pf.")
            .between(1e-4, 0.2)
            .defaultTo(0.003),
        Option.number("target_cov", "Of the samples of the surrogate.")
            .between(0.001, 0.5)
            .defaultTo(0.01),
        CrossCheck.OPTION);
  }

  @Override
  public FailureEstimate solve(Options options, ReliabilityProblem problem, RunContext context) {
    Configured<SurrogateMethod> surrogate =
        options
            .provider("surrogate", SurrogateMethod.class)
            .orElseGet(() -> usual(options, context));
    return Outcomes.proven(problem)
        .orElseGet(
            () -> {
              FailureEstimate learnt =
                  Guard.solve(
                      problem,
                      context.seed(TYPE),
                      tracked ->
                          new ActiveLearning(tracked, surrogate, options, context).estimate());
              return new CrossCheck(options, problem, context).ofSample(learnt);
            });
  }

  private static Configured<SurrogateMethod> usual(Options options, RunContext context) {
    SurrogateMethod method =
        context
            .providers(SurrogateMethod.class, found -> found.type().equals(USUAL_SURROGATE))
            .stream()
            .findFirst()
            .orElseThrow(
                () ->
                    options.error(
                        "surrogate",
                        "Kriging is not installed",
                        "Name another surrogate that gives a variance."));
    return new Configured<>(
        method, Options.of(method, Map.of("kernel", "matern-5/2", "nugget", 0)));
  }
}
