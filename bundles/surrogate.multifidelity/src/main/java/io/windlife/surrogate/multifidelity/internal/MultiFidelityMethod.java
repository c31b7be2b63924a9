package io.windlife.surrogate.multifidelity.internal;

import io.windlife.api.InputException;
import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.surrogate.ModelData;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.design.Replicates;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The surrogate {@code multi-fidelity}. */
@Component
public final class MultiFidelityMethod implements SurrogateMethod {
  /** Each of some hundred processes factors a matrix of this size. */
  private static final int MOST_POINTS = 1000;

  @Override
  public String type() {
    return "multi-fidelity";
  }

  @Override
  public String description() {
    return "Co-Kriging: corrects a model of the study's many cheap runs with the few costly ones under its own 'loads', and proposes the next.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.provider("cheap", "The surrogate of the cheap runs.", SurrogateMethod.class)
            .defaultTo("kriging"));
  }

  @Override
  public Optional<Configured<SurrogateMethod>> cheapMethod(Options options) {
    return options.provider("cheap", SurrogateMethod.class);
  }

  @Override
  public int minimumPoints(Options options, int dimension) {
    return 3;
  }

  @Override
  public List<String> check(Options options, Samples points) {
    if (points.size() > MOST_POINTS) {
      throw new InputException(
          options.place(),
          "it takes up to " + MOST_POINTS + " costly points, and there are " + points.size(),
          "Use 'kriging' on them alone, or set 'points'.");
    }
    return List.of();
  }

  @Override
  public double estimateSeconds(Options options, int points, int dimension) {
    return 0.05 + 1e-5 * points * points;
  }

  @Override
  public SurrogateModel fit(Options options, TrainingSet data, RunContext context) {
    Replicates.requireEnough(this, options, data);
    return CoKrigingModel.fit(
        data,
        data.cheap()
            .orElseThrow(
                () ->
                    new InputException(
                        options.place(),
                        "multi-fidelity has no cheap runs to correct",
                        "List it among a study's surrogates, with the costly runs as its 'loads'.")));
  }

  @Override
  public SurrogateModel load(ModelData data, int dimension, RunContext context) {
    return CoKrigingModel.load(data, dimension, context);
  }
}
