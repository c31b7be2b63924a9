package io.windlife.surrogate.pce.internal;

import io.windlife.api.InputException;
import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.surrogate.ModelData;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Stats;
import io.windlife.numerics.design.Replicates;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The surrogate {@code pce}. */
@Component
public final class PceMethod implements SurrogateMethod {
  static final int HIGHEST_DEGREE = 20;

  @Override
  public String type() {
    return "pce";
  }

  @Override
  public String description() {
    return "Sparse Legendre expansion over the table's domain, by least-angle regression and corrected leave-one-out error.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.integer("max_degree", "The highest degree to try.")
            .between(1, HIGHEST_DEGREE)
            .defaultTo(HIGHEST_DEGREE),
        Option.integer("degree", "One degree to use, in place of the search.")
            .between(1, HIGHEST_DEGREE),
        Option.number(
                "q_norm",
                "Hyperbolic truncation: 1 keeps all interactions, and less keeps fewer. If absent, the best of 0.5, 0.75 and 1.")
            .between(0.1, 1));
  }

  @Override
  public int minimumPoints(Options options, int dimension) {
    return 2 * dimension + 3;
  }

  @Override
  public double estimateSeconds(Options options, int points, int dimension) {
    return 0.1 + 6e-5 * points * dimension;
  }

  @Override
  public SurrogateModel fit(Options options, TrainingSet data, RunContext context) {
    // A point's twin would make its leave-one-out error look small.
    Replicates replicates = new Replicates(data.inputs());
    Samples points = replicates.points();
    int fewest = minimumPoints(options, points.dimension());
    if (points.size() < fewest) {
      throw new InputException(
          options.place(),
          "PCE needs " + fewest + " distinct points here, and there are " + points.size(),
          "Add rows.");
    }
    return new PceFit(points, replicates.combine(data.output(), Stats::mean)).model(options);
  }

  @Override
  public SurrogateModel load(ModelData data, int dimension) {
    return PceModel.load(data, dimension);
  }
}
