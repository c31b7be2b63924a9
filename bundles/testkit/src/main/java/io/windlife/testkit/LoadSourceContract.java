package io.windlife.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlife.api.InputException;
import io.windlife.api.Provider;
import io.windlife.api.RunContext;
import io.windlife.api.Variables;
import io.windlife.api.climate.Climate;
import io.windlife.api.climate.Site;
import io.windlife.api.loads.Channel;
import io.windlife.api.loads.LoadPlan;
import io.windlife.api.loads.LoadRequest;
import io.windlife.api.loads.LoadSource;
import io.windlife.api.loads.Loads;
import io.windlife.numerics.Stats;
import io.windlife.numerics.probability.ChainClimate;
import io.windlife.numerics.probability.Marginals;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What every load source must do. */
public abstract class LoadSourceContract extends ProviderContract {
  /** The source under test. */
  protected abstract LoadSource source();

  /**
   * Options under which it gives a few runs of the channel "load", none of which fails. Their files
   * go into the folder.
   */
  protected abstract Map<String, ?> options(Path folder) throws IOException;

  /** The providers that it calls. */
  protected List<Provider> helpers() {
    return List.of();
  }

  @Override
  protected final Provider provider() {
    return source();
  }

  @Test
  public void itProducesTheRunsThatItPlanned(@TempDir Path folder) throws IOException {
    RunContext context = context();
    LoadPlan plan = plan("load", options(folder), context);
    assertThat(plan.conditions().names()).contains(Variables.WIND_SPEED);
    assertThat(plan.estimatedSeconds()).isFinite().isNotNegative();
    Loads loads = plan.produce(context);
    assertThat(loads.conditions().names()).isEqualTo(plan.conditions().names());
    assertThat(loads.conditions().columns()).isDeepEqualTo(plan.conditions().columns());
    assertThat(loads.dels().names()).containsExactly("load");
    assertThat(Stats.max(loads.dels().column(0))).isPositive();
  }

  @Test
  public void threadsChangeNoBit(@TempDir Path folder) throws IOException {
    Map<String, ?> options = options(folder);
    Supplier<double[]> dels =
        () -> plan("load", options, context()).produce(context()).dels().column(0);
    assertThat(onThreads(3, dels)).isEqualTo(onThreads(1, dels));
  }

  @Test
  public void aChannelThatItLacksIsBadInputByName(@TempDir Path folder) throws IOException {
    Map<String, ?> options = options(folder);
    assertThatThrownBy(() -> plan("absent", options, context()).produce(context()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("absent");
  }

  private RunContext context() {
    return Contexts.seeded(1, helpers().toArray(Provider[]::new));
  }

  private LoadPlan plan(String channel, Map<String, ?> options, RunContext context) {
    Climate climate =
        new ChainClimate(
            List.of(
                ChainClimate.Link.independent(Variables.WIND_SPEED, Marginals.weibull(9, 2)),
                ChainClimate.Link.independent(Variables.TURBULENCE, Marginals.uniform(1, 2))));
    return source()
        .plan(
            Contexts.options(source(), options, context),
            new LoadRequest(
                List.of(new Channel(channel, 4, "")),
                List.of(),
                GivenStudy.TURBINE,
                List.of(new Site("site", climate, climate))),
            context);
  }
}
