package io.windlife.surrogate.quadratic.internal;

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
import io.windlife.numerics.design.Domain;
import io.windlife.numerics.design.Replicates;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The surrogate {@code quadratic} (Dimitrov et al. 2018, 4.3). */
@Component
public final class QuadraticMethod implements SurrogateMethod {
  private static final int MOST_VARIABLES = 16;

  @Override
  public String type() {
    return "quadratic";
  }

  @Override
  public String description() {
    return "A quadratic response surface in normal space for each wind speed, meant for a central composite design.";
  }

  @Override
  public List<Option> options() {
    return List.of();
  }

  @Override
  public int minimumPoints(Options options, int dimension) {
    return dimension * (dimension + 1) + 3;
  }

  @Override
  public List<String> check(Options options, Samples points) {
    if (points.dimension() > MOST_VARIABLES) {
      throw new InputException(
          options.place(),
          "response surfaces take at most "
              + MOST_VARIABLES
              + " inputs, and there are "
              + points.dimension(),
          "Use fewer, or use 'pce'.");
    }
    return NormalSpace.levels(points, Domain.of(points)).isPresent()
        ? List.of()
        : List.of(
            "The runs do not lie at steps of wind speed, as those of a central composite design do. The response surfaces are fitted across speeds, which is not the published method.");
  }

  @Override
  public double estimateSeconds(Options options, int points, int dimension) {
    return 0.1 + 1e-7 * points * Math.pow(dimension, 4);
  }

  @Override
  public SurrogateModel fit(Options options, TrainingSet data, RunContext context) {
    Replicates rows = Replicates.requireEnough(this, options, data);
    return new SurfaceFit(rows.points(), rows.combine(data.output(), Stats::mean)).model();
  }

  @Override
  public SurrogateModel load(ModelData data, int dimension, RunContext context) {
    return SurfaceModel.load(data, dimension);
  }
}
