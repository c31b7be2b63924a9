package io.windlife.fatigue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Whole numbers make ties and plateaus common, and every comparison exact. */
class RainflowPropertiesTest {
  private static final String SEED = "1049";

  @Provide
  Arbitrary<double[]> signals() {
    Arbitrary<double[]> small =
        Arbitraries.integers()
            .between(-6, 6)
            .list()
            .ofMinSize(1)
            .ofMaxSize(60)
            .map(values -> values.stream().mapToDouble(v -> v).toArray());
    Arbitrary<double[]> manyBlocks =
        Arbitraries.longs()
            .map(seed -> new Random(seed).ints(9000, -40, 40).asDoubleStream().toArray());
    return Arbitraries.oneOf(small, small, small, manyBlocks);
  }

  @Property(seed = SEED)
  void equalsTheStandardsThreePointRule(@ForAll("signals") double[] signal) {
    assertThat(histogram(Rainflow.count(signal, Residue.HALF))).isEqualTo(threePoint(signal));
  }

  @Property(seed = SEED)
  void theCountsAddUpToTheRanges(@ForAll("signals") double[] signal) {
    Cycles cycles = Rainflow.count(signal, Residue.HALF);
    assertThat(cycles.total()).isEqualTo((reversals(signal).size() - 1) / 2.0);
    double travelled =
        IntStream.range(1, signal.length)
            .mapToDouble(i -> Math.abs(signal[i] - signal[i - 1]))
            .sum();
    assertThat(
            IntStream.range(0, cycles.size())
                .mapToDouble(i -> 2 * cycles.count(i) * cycles.range(i))
                .sum())
        .isEqualTo(travelled);
  }

  @Property(seed = SEED)
  void timeMayRunBackwardsAndTheSignAndMeanMayChange(@ForAll("signals") double[] signal) {
    double[] mirrored =
        IntStream.range(0, signal.length)
            .mapToDouble(i -> 100 - signal[signal.length - 1 - i])
            .toArray();
    assertThat(RainflowTest.byRange(Rainflow.count(mirrored, Residue.HALF)))
        .isEqualTo(RainflowTest.byRange(Rainflow.count(signal, Residue.HALF)));
  }

  @Property(seed = SEED)
  void pointsOnTheWayChangeNothing(@ForAll("signals") double[] signal) {
    double[] finer =
        IntStream.range(0, 3 * signal.length - 2)
            .mapToDouble(i -> i % 3 < 2 ? signal[i / 3] : 0.5 * (signal[i / 3] + signal[i / 3 + 1]))
            .toArray();
    assertThat(histogram(Rainflow.count(finer, Residue.HALF)))
        .isEqualTo(histogram(Rainflow.count(signal, Residue.HALF)));
  }

  @Property(seed = SEED)
  void aRepeatedSignalGivesWhatOneMoreRepeatAdds(@ForAll("signals") double[] signal) {
    Map<List<Double>, Double> added = threePoint(repeat(signal, 3));
    threePoint(repeat(signal, 2))
        .forEach((cycle, count) -> added.merge(cycle, -count, Double::sum));
    added.values().removeIf(count -> count == 0);
    assertThat(histogram(Rainflow.count(signal, Residue.REPEATED))).isEqualTo(added);
  }

  @Property(seed = SEED)
  void theRulesComeInOrderOfDamage(@ForAll("signals") double[] signal) {
    double half = Rainflow.equivalentRange(signal, Residue.HALF, 5, 10);
    assertThat(Rainflow.count(signal, Residue.HALF).equivalentRange(5, 10)).isEqualTo(half);
    assertThat(Cycles.rangeMean(signal).equivalentRange(5, 10)).isLessThanOrEqualTo(half + 1e-9);
    assertThat(Rainflow.equivalentRange(signal, Residue.REPEATED, 5, 10))
        .isGreaterThanOrEqualTo(half - 1e-9);
    assertThat(Rainflow.equivalentRange(signal, Residue.FULL, 5, 10)).isGreaterThanOrEqualTo(half);
  }

  private static double[] repeat(double[] signal, int times) {
    return IntStream.range(0, times * signal.length)
        .mapToDouble(i -> signal[i % signal.length])
        .toArray();
  }

  private static Map<List<Double>, Double> histogram(Cycles cycles) {
    Map<List<Double>, Double> counts = new HashMap<>();
    IntStream.range(0, cycles.size())
        .forEach(i -> add(counts, cycles.from(i), cycles.to(i), cycles.count(i)));
    return counts;
  }

  /** The steps of ASTM E1049, 5.4.4.1, followed one by one. */
  private static Map<List<Double>, Double> threePoint(double[] signal) {
    Map<List<Double>, Double> counts = new HashMap<>();
    List<Double> open = new ArrayList<>();
    for (double point : reversals(signal)) {
      open.add(point);
      for (int n = open.size();
          n >= 3
              && Math.abs(open.get(n - 1) - open.get(n - 2))
                  >= Math.abs(open.get(n - 2) - open.get(n - 3));
          n = open.size()) {
        add(counts, open.get(n - 3), open.get(n - 2), n == 3 ? 0.5 : 1);
        open.subList(n - 3, n == 3 ? 1 : n - 1).clear();
      }
    }
    IntStream.range(1, open.size()).forEach(i -> add(counts, open.get(i - 1), open.get(i), 0.5));
    return counts;
  }

  private static List<Double> reversals(double[] signal) {
    List<Double> points = new ArrayList<>();
    for (double value : signal) {
      int n = points.size();
      if (n >= 2 && (points.get(n - 1) - points.get(n - 2)) * (value - points.get(n - 1)) >= 0) {
        points.set(n - 1, value);
      } else if (n == 0 || points.get(n - 1) != value) {
        points.add(value);
      }
    }
    return points;
  }

  private static void add(Map<List<Double>, Double> counts, double from, double to, double count) {
    counts.merge(List.of(Math.min(from, to), Math.max(from, to)), count, Double::sum);
  }
}
