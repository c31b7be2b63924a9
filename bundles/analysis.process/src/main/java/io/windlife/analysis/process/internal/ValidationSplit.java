package io.windlife.analysis.process.internal;

import io.windlife.numerics.design.Domain;
import io.windlife.regression.kriging.RowProcess;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which of the runs in operation train the processes, and which validate them.
 *
 * @param trainings the whole training set, and then its smaller parts
 */
record ValidationSplit(List<DamageRuns> trainings, DamageRuns unseen) {
  /** The first so many seeds at the first so many points. */
  record Size(int points, int seeds) {}

  /** The number of training points, and the parts of them on which the comparison is repeated. */
  record Sizes(int points, List<Size> smaller) {
    /** Returns the rough time of fitting one variant to every training set, in seconds. */
    double estimateSeconds() {
      return IntStream.concat(IntStream.of(points), smaller.stream().mapToInt(Size::points))
          .mapToDouble(RowProcess::estimateSeconds)
          .sum();
    }
  }

  static ValidationSplit of(DamageRuns all, Sizes sizes) {
    DamageRuns training = all.part(0, sizes.points, all.seeds());
    return new ValidationSplit(
        Stream.concat(
                Stream.of(training),
                sizes.smaller.stream().map(size -> training.part(0, size.points, size.seeds)))
            .toList(),
        all.part(sizes.points, all.points(), all.seeds()));
  }

  DamageRuns training() {
    return trainings.get(0);
  }

  /** Whether many validation points lie beyond the training ones, as in a table that is sorted. */
  boolean isLopsided() {
    return Domain.inAny(Domain.of(training().distinct()).outside(unseen.distinct())).cardinality()
        > 0.4 * unseen.points();
  }
}
