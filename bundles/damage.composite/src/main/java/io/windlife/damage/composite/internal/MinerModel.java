package io.windlife.damage.composite.internal;

import io.windlife.api.blade.DamageModel;
import io.windlife.api.blade.PlyStress;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The damage model {@code miner}. */
@Component
public final class MinerModel implements DamageModel {
  private static final String WORST = "worst";

  @Override
  public String type() {
    return "miner";
  }

  @Override
  public String description() {
    return "Miner's sum of one stress of a ply, as if the other two were absent.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.choice(
                "stress",
                "The one that counts. The worst is the one that does most damage in each run.",
                Stream.concat(
                        Stream.of(WORST), Arrays.stream(PlyStress.values()).map(PlyStress::label))
                    .toList())
            .defaultTo(WORST));
  }

  @Override
  public String describe(Options options) {
    return "A ply's damage is Miner's sum of one stress ("
        + options.text("stress")
        + "), as if the other two were absent.";
  }

  @Override
  public Counter counter(Options options, CountingRule rule) {
    Optional<PlyStress> chosen =
        Arrays.stream(PlyStress.values())
            .filter(stress -> stress.label().equals(options.text("stress")))
            .findFirst();
    return new PlyCycles(
        rule,
        stresses -> {
          StressCycles one =
              chosen
                  .map(stress -> stresses.get(stress.index()))
                  .orElseGet(() -> PlyCycles.leader(stresses));
          return Arrays.stream(one.perCycle, 0, one.cycles.size())
              .map(whole -> whole / 2)
              .toArray();
        });
  }
}
