package io.windlife.surrogate.dnn.internal;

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

/** The surrogate {@code dnn}. */
@Component
public final class DnnMethod implements SurrogateMethod {
  static final int MOST_LAYERS = 20;
  static final int MOST_NEURONS = 1024;
  private static final double FLOPS_PER_SECOND = 8e10;

  @Override
  public String type() {
    return "dnn";
  }

  @Override
  public String description() {
    return "A fully connected network with ReLU, trained by Adam on mini-batches, with early stopping.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.integer("layers", "Hidden layers. Veloz Parra has 6.")
            .between(1, MOST_LAYERS)
            .defaultTo(3),
        Option.integer("neurons", "In each of them. Veloz Parra has 296.")
            .between(1, MOST_NEURONS)
            .defaultTo(64),
        Option.integer("epochs", "The most passes over the points.")
            .between(1, 100_000)
            .defaultTo(500),
        Option.integer("batch", "Points per step. A tenth of them if absent, from 32 to 256.")
            .between(1, 8192),
        Option.number(
                "learning_rate", "Adam's step. It falls to zero over the last third of the epochs.")
            .between(1e-6, 1)
            .defaultTo(0.001),
        Option.number(
                "weight_decay",
                "Each step shrinks the weights by this times the learning rate, which keeps the network from learning the noise.")
            .between(0, 10)
            .defaultTo(0.3),
        Option.number(
                "validation",
                "The share of the points that is kept back, to pick the best epoch. 0 trains on all, to the last epoch.")
            .between(0, 0.5)
            .defaultTo(0.15),
        Option.integer(
                "patience", "Training stops after so many epochs without a lower validation error.")
            .between(1, 100_000)
            .defaultTo(100));
  }

  @Override
  public int minimumPoints(Options options, int dimension) {
    return 2 * dimension + 8;
  }

  @Override
  public List<String> check(Options options, Samples points) {
    if (options.isGiven("patience") && options.number("validation") == 0) {
      throw options.error(
          "patience",
          "without a validation share, training never stops early",
          "Remove one of them.");
    }
    return List.of();
  }

  @Override
  public double estimateSeconds(Options options, int points, int dimension) {
    double neurons = options.integer("neurons");
    return 0.2
        + 6
            * neurons
            * (dimension + 32 + neurons * (options.integer("layers") - 1))
            * points
            * options.integer("epochs")
            / FLOPS_PER_SECOND;
  }

  @Override
  public SurrogateModel fit(Options options, TrainingSet data, RunContext context) {
    Replicates rows = Replicates.requireEnough(this, options, data);
    return new DnnFit(
            options,
            new TrainingSet(rows.points(), rows.combine(data.output(), Stats::mean)),
            context.seed("dnn"))
        .model();
  }

  @Override
  public boolean loadsWhole() {
    return true;
  }

  @Override
  public SurrogateModel load(ModelData data, int dimension, RunContext context) {
    return DnnModel.load(data, dimension);
  }
}
