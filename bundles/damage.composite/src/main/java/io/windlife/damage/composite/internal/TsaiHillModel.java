package io.windlife.damage.composite.internal;

import io.windlife.api.blade.DamageModel;
import io.windlife.api.blade.PlyStress;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.fatigue.HalfCycles;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The damage model {@code tsai-hill}. */
@Component
public final class TsaiHillModel implements DamageModel {
  @Override
  public String type() {
    return "tsai-hill";
  }

  @Override
  public String description() {
    return "Combines the lives along the fibre, across it and in shear, half cycle by half cycle (Veloz Parra eq. 2 and 3).";
  }

  @Override
  public List<Option> options() {
    return List.of();
  }

  @Override
  public String describe(Options options) {
    return "A ply's damage is the sum of Tsai-Hill's index over half cycles. Its three stresses are counted apart. The one that does most damage leads, and each half cycle of the others joins the leader's that starts nearest in time.";
  }

  @Override
  public Counter counter(Options options, CountingRule rule) {
    return new PlyCycles(rule, TsaiHillModel::combine);
  }

  private static double[] combine(List<StressCycles> stresses) {
    HalfCycles leader = PlyCycles.leader(stresses).cycles;
    double[] along = paired(stresses.get(PlyStress.ALONG.index()), leader);
    double[] across = paired(stresses.get(PlyStress.ACROSS.index()), leader);
    double[] shear = paired(stresses.get(PlyStress.SHEAR.index()), leader);
    for (int i = 0; i < along.length; i++) {
      // Veloz Parra eq. 2, scaled so that the squares do not underflow.
      double sum = along[i] + across[i] + shear[i];
      if (sum >= Double.MIN_NORMAL) {
        double scale = 1 / sum;
        double x = along[i] * scale;
        double y = across[i] * scale;
        double xy = shear[i] * scale;
        along[i] = 0.5 * sum * Math.sqrt(x * x + y * y + xy * xy + x * y);
      } else {
        along[i] = 0.5 * sum;
      }
    }
    return along;
  }

  /** For each of the leader's half cycles, the sum of 1 / N of those that start nearest to it. */
  private static double[] paired(StressCycles stress, HalfCycles leader) {
    double[] sums = new double[leader.size()];
    int nearest = 0;
    for (int i = 0; sums.length > 0 && i < stress.cycles.size(); i++) {
      int twice = 2 * stress.cycles.step(i);
      while (nearest + 1 < sums.length && leader.step(nearest) + leader.step(nearest + 1) < twice) {
        nearest++;
      }
      sums[nearest] += stress.perCycle[i];
    }
    return sums;
  }
}
