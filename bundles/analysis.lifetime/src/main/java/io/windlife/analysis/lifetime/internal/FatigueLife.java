package io.windlife.analysis.lifetime.internal;

import io.windlife.api.loads.Strength;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import java.util.List;
import java.util.Optional;

/** The damage and the life of each channel that has an S-N curve (Wilkie eq. 2 and 3). */
final class FatigueLife {
  private FatigueLife() {}

  static Findings of(List<MethodLoad> all) {
    List<MethodLoad> loads =
        all.stream().filter(load -> load.definition().strength().isPresent()).toList();
    if (loads.isEmpty()) {
      return Findings.NONE;
    }
    ResultTable.Builder table =
        ResultTable.builder(
                "fatigue_life",
                Section.LOADS,
                "Fatigue life on the design S-N curve",
                "site",
                "channel",
                "surrogate",
                "annual_damage",
                "life [years]",
                "life_low [years]",
                "life_high [years]")
            .note(
                "The time until Miner's sum is 1, with no safety factor. The interval is that of the lifetime DEL alone.");
    for (MethodLoad load : loads) {
      Strength strength = load.definition().strength().orElseThrow();
      table.row(
          load.site(),
          load.channel(),
          load.method(),
          strength.damage(load.del(), 1),
          years(strength, load.del()),
          years(strength, load.high()),
          years(strength, load.low()));
    }
    return Findings.builder().add(table.build()).build();
  }

  /** Returns the life under a DEL, or nothing if it does no damage. */
  private static Optional<Double> years(Strength strength, double del) {
    return Optional.of(1 / strength.damage(del, 1)).filter(Double::isFinite);
  }
}
