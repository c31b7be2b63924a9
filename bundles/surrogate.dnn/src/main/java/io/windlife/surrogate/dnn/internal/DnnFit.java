package io.windlife.surrogate.dnn.internal;

import io.windlife.api.ComputationException;
import io.windlife.api.option.Options;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Stats;
import io.windlife.numerics.design.Subsets;
import java.util.SplittableRandom;

/**
 * One training. The network that is judged and kept is a running mean over the last epochs, which
 * is rid of the jitter of the mini-batches.
 */
final class DnnFit {
  /** Of the newest epoch, in the running mean. */
  private static final float NEWEST_SHARE = 0.2f;

  /** The learning rate falls over this last share of the epochs. */
  private static final double COOLING = 1.0 / 3;

  private final Options options;
  private final TrainingSet data;
  private final Scaling scaling;
  private final SplittableRandom random;

  /** The points are all different. */
  DnnFit(Options options, TrainingSet data, long seed) {
    this.options = options;
    this.data = data;
    scaling = Scaling.of(data);
    random = new SplittableRandom(seed);
  }

  DnnModel model() {
    int kept = (int) Math.ceil(options.number("validation") * data.size());
    int[] judges = kept == 0 ? new int[0] : Subsets.spread(data.inputs(), kept, random.nextLong());
    TrainingSet judged = data.rows(judges);
    int[] order = Subsets.others(data.size(), judges);
    int batch =
        Math.min(
            order.length,
            options.isGiven("batch")
                ? options.integer("batch")
                : Math.max(32, Math.min(256, order.length / 320 * 32)));
    float[][] inputs = scaling.inputs(data.inputs());
    float[] targets = scaling.targets(data.output());
    Network network =
        Network.of(inputs.length, options.integer("layers"), options.integer("neurons"));
    network.randomise(random);
    Network mean = network.sameShape();
    Network best = network.sameShape();
    Backward backward = new Backward(network, batch);
    Adam adam = new Adam(network, options.number("weight_decay"));
    int epochs = options.integer("epochs");
    int bestEpoch = 0;
    double least = Double.POSITIVE_INFINITY;
    int epoch = 0;
    while (epoch < epochs && epoch - bestEpoch < options.integer("patience")) {
      shuffle(order);
      double rate =
          options.number("learning_rate") * Math.min(1, (epochs - epoch) / (COOLING * epochs));
      for (int from = 0; from < order.length; from += batch) {
        int count = Math.min(batch, order.length - from);
        if (!Double.isFinite(backward.run(network, inputs, targets, order, from, count))) {
          throw new ComputationException(
              "The network's training diverged in epoch "
                  + (epoch + 1)
                  + ". Lower 'learning_rate'.");
        }
        // A short last batch has a noisier slope, and takes a step as much shorter.
        adam.step(network, backward.gradient, rate * count / batch);
      }
      epoch++;
      mean.approach(network, Math.max(NEWEST_SHARE, epoch < epochs / 10 + 2 ? 1 : 0));
      double error =
          kept == 0
              ? 0
              : Stats.rmse(
                  judged.output(), new DnnModel(scaling, mean, "").predict(judged.inputs()));
      if (error <= least) {
        least = error;
        bestEpoch = epoch;
        best.approach(mean, 1);
      }
    }
    return new DnnModel(scaling, best, "epoch " + bestEpoch + " of " + epoch);
  }

  private void shuffle(int[] order) {
    for (int i = order.length - 1; i > 0; i--) {
      int other = random.nextInt(i + 1);
      int kept = order[i];
      order[i] = order[other];
      order[other] = kept;
    }
  }
}
