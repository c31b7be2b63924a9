package io.windlife.surrogate.multifidelity.internal;

import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.surrogate.ModelData;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Stats;
import io.windlife.numerics.Vectors;
import io.windlife.numerics.design.Replicates;
import io.windlife.surrogate.kriging.internal.KrigingMethod;
import io.windlife.testkit.Contexts;
import io.windlife.testkit.SurrogateMethodContract;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** The contract, over cheap runs that are all the same and so tell nothing. */
class MultiFidelityContractTest extends SurrogateMethodContract {
  private static final MultiFidelityMethod METHOD = new MultiFidelityMethod();

  @Override
  protected RunContext context() {
    return Contexts.seeded(1, new KrigingMethod());
  }

  @Override
  protected SurrogateMethod method() {
    return new SurrogateMethod() {
      @Override
      public String type() {
        return METHOD.type();
      }

      @Override
      public String description() {
        return METHOD.description();
      }

      @Override
      public List<Option> options() {
        return METHOD.options();
      }

      @Override
      public int minimumPoints(Options options, int dimension) {
        return METHOD.minimumPoints(options, dimension);
      }

      @Override
      public double estimateSeconds(Options options, int points, int dimension) {
        return METHOD.estimateSeconds(options, points, dimension);
      }

      @Override
      public SurrogateModel load(ModelData data, int dimension, RunContext context) {
        return METHOD.load(data, dimension, context);
      }

      @Override
      public SurrogateModel fit(Options options, TrainingSet data, RunContext context) {
        SplittableRandom random = new SplittableRandom(1);
        Samples box =
            new Samples(
                data.inputs().names(),
                Arrays.stream(data.inputs().columns())
                    .map(
                        own ->
                            random
                                .doubles(60)
                                .map(
                                    share ->
                                        Stats.min(own)
                                            + (1.4 * share - 0.2)
                                                * (Stats.max(own) - Stats.min(own)))
                                .toArray())
                    .toArray(double[][]::new));
        return METHOD.fit(
            options,
            data.over(
                MultiFidelityTest.cheap(
                    new TrainingSet(
                        box,
                        Vectors.filled(
                            60,
                            Stats.median(
                                new Replicates(data.inputs())
                                    .combine(data.output(), Stats::mean)))))),
            context);
      }
    };
  }
}
