package io.windlife.testkit;

import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.analysis.LoadModel;
import io.windlife.api.loads.DesignDensity;
import io.windlife.api.loads.FurtherRuns;
import io.windlife.api.loads.LoadPlan;
import io.windlife.api.loads.Loads;
import io.windlife.api.result.Findings;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A source of runs for testing an analysis, whose one channel is named "load".
 *
 * @param load the DEL of every seed, or its median
 * @param scatter the sd of the logarithm of the DEL from seed to seed
 */
public record GivenRuns(
    Samples conditions, LoadModel load, double scatter, Optional<DesignDensity> density)
    implements LoadPlan, FurtherRuns {
  @Override
  public double estimatedSeconds() {
    return 0;
  }

  @Override
  public Optional<FurtherRuns> furtherRuns() {
    return Optional.of(this);
  }

  @Override
  public Loads produce(RunContext context) {
    return at(conditions, "the design", context).loads();
  }

  @Override
  public Outcome at(Samples points, String purpose, RunContext context) {
    SplittableRandom random = new SplittableRandom(context.seed(purpose));
    double[] dels =
        Arrays.stream(load.del(points))
            .map(del -> del * Math.exp(scatter * random.nextGaussian()))
            .toArray();
    return new Outcome(
        IntStream.range(0, dels.length).toArray(),
        new Loads(points, new Samples(List.of("load"), dels), Findings.NONE));
  }
}
