package io.windlife.limitstate.solve;

import io.windlife.api.reliability.ReliabilityProblem;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Stats;
import io.windlife.numerics.probability.NormalStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Points from a mixture, of which those below a level of the margin are kept.
 *
 * @param size how many were drawn
 * @param logWeights of the standard normal density over the mixture's
 * @param first the first few that were drawn, kept or not
 */
record MixtureSample(
    int size, List<double[]> points, double[] margins, double[] logWeights, List<double[]> first) {
  private static final int POINTS_PER_TASK = 2048;
  private static final int SHOWN = 1000;

  static MixtureSample of(
      ReliabilityProblem problem, Mixture density, int size, double level, NormalStream random) {
    List<NormalStream> streams = random.split((size + POINTS_PER_TASK - 1) / POINTS_PER_TASK);
    List<MixtureSample> parts =
        Parallel.map(
            streams.size(),
            task ->
                part(
                    problem,
                    density,
                    Math.min(POINTS_PER_TASK, size - task * POINTS_PER_TASK),
                    level,
                    streams.get(task)));
    return new MixtureSample(
        size,
        parts.stream().flatMap(part -> part.points.stream()).toList(),
        parts.stream().flatMapToDouble(part -> Arrays.stream(part.margins)).toArray(),
        parts.stream().flatMapToDouble(part -> Arrays.stream(part.logWeights)).toArray(),
        parts.get(0).first);
  }

  /** Those of the kept points that lie below a lower level. */
  MixtureSample below(double level) {
    int[] kept = IntStream.range(0, margins.length).filter(i -> margins[i] < level).toArray();
    return new MixtureSample(
        size,
        Arrays.stream(kept).mapToObj(points::get).toList(),
        Stats.pick(margins, kept),
        Stats.pick(logWeights, kept),
        first);
  }

  /** The weights over the greatest of them. There must be a point. */
  double[] relativeWeights() {
    double greatest = Stats.max(logWeights);
    return Arrays.stream(logWeights).map(log -> Math.exp(log - greatest)).toArray();
  }

  private static MixtureSample part(
      ReliabilityProblem problem, Mixture density, int size, double level, NormalStream random) {
    List<double[]> drawn = Stream.generate(() -> density.draw(random)).limit(size).toList();
    MixtureSample kept =
        new MixtureSample(
                size,
                drawn,
                Points.margins(problem, drawn),
                new double[size],
                List.copyOf(drawn.subList(0, Math.min(size, SHOWN))))
            .below(level);
    Arrays.setAll(kept.logWeights, i -> density.logWeight(kept.points.get(i)));
    return kept;
  }
}
