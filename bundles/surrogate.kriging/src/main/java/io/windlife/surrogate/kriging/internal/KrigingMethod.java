package io.windlife.surrogate.kriging.internal;

import io.windlife.api.InputException;
import io.windlife.api.RunContext;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.surrogate.ModelData;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The surrogate {@code kriging}. */
@Component
public final class KrigingMethod implements SurrogateMethod {
  /** The triangle of this many points takes 400 MB. */
  static final int MOST_POINTS = 10_000;

  private static final double FLOPS_PER_SECOND = 5e10;

  @Override
  public String type() {
    return "kriging";
  }

  @Override
  public String description() {
    return "Universal Kriging with anisotropic lengths and a nugget, by maximum likelihood, on up to 10,000 points.";
  }

  @Override
  public boolean isDefault() {
    return true;
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.choice("trend", "The polynomial mean of the process.", Trend.DEGREES)
            .defaultTo("constant"),
        Option.choice("kernel", "The correlation function.", Kernel.labels())
            .defaultTo(Kernel.MATERN_32.label()),
        Option.choice(
                "correlation",
                "A product over the inputs, or a function of one scaled distance.",
                Correlation.FORMS)
            .defaultTo(Correlation.ELLIPSOIDAL),
        Option.number(
                "nugget",
                "The noise variance over the process variance. Fitted if absent; 0 interpolates.")
            .between(0, 100),
        Option.integer(
                "likelihood_points",
                "The most points on which the lengths and the nugget are fitted. The model itself uses all.")
            .between(50, MOST_POINTS)
            .defaultTo(2500));
  }

  @Override
  public int minimumPoints(Options options, int dimension) {
    return Math.max(Trend.termCount(options.text("trend"), dimension), 2 * dimension) + 3;
  }

  @Override
  public double estimateSeconds(Options options, int points, int dimension) {
    if (points > MOST_POINTS) {
      throw new InputException(
          options.place(),
          "Kriging takes at most " + MOST_POINTS + " points, and there are " + points,
          "Set 'points' to " + MOST_POINTS + " or fewer (2000 is usually enough), or use 'pce'.");
    }
    double searched = Math.min(points, options.integer("likelihood_points"));
    return 0.1 + (12 * Math.pow(searched, 3) + Math.pow(points, 3) / 3) / FLOPS_PER_SECOND;
  }

  @Override
  public SurrogateModel fit(Options options, TrainingSet data, RunContext context) {
    Observations observations = Observations.of(data);
    int dimension = data.inputs().dimension();
    int fewest = minimumPoints(options, dimension);
    if (observations.size() < fewest) {
      throw new InputException(
          options.place(),
          "Kriging needs " + fewest + " distinct points here, and there are " + observations.size(),
          "Add rows, or choose a simpler trend.");
    }
    estimateSeconds(options, observations.size(), dimension);
    return new KrigingFit(options, observations, context.seed("kriging")).model();
  }

  @Override
  public SurrogateModel load(ModelData data, int dimension) {
    return KrigingModel.load(data, dimension);
  }
}
