package io.windlife.damage.composite.internal;

import io.windlife.api.blade.DamageModel;
import io.windlife.api.blade.LifeDiagram;
import io.windlife.api.blade.PlyStress;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Counts a ply's three stresses apart, and leaves it to a rule to combine them. */
final class PlyCycles implements DamageModel.Counter {
  private final List<StressCycles> stresses;
  private final Function<List<StressCycles>, double[]> combine;

  /** The function gives the damage of each half cycle. */
  PlyCycles(DamageModel.CountingRule rule, Function<List<StressCycles>, double[]> combine) {
    stresses = Stream.generate(() -> new StressCycles(rule)).limit(PlyStress.COUNT).toList();
    this.combine = combine;
  }

  /** The one that does the most damage alone; the first of equals. */
  static StressCycles leader(List<StressCycles> stresses) {
    return Collections.max(stresses, Comparator.comparingDouble(stress -> stress.minersSum));
  }

  @Override
  public DamageModel.Damage count(double[][] histories, List<LifeDiagram> diagrams) {
    double[] alone = new double[PlyStress.COUNT];
    double utilisation = 0;
    for (int i = 0; i < PlyStress.COUNT; i++) {
      stresses.get(i).count(histories[i], diagrams.get(i));
      alone[i] = stresses.get(i).minersSum;
      utilisation = Math.max(utilisation, stresses.get(i).utilisation);
    }
    return new DamageModel.Damage(combine.apply(stresses), alone, utilisation);
  }
}
