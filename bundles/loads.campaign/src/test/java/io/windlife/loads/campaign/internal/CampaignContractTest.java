package io.windlife.loads.campaign.internal;

import io.windlife.api.Provider;
import io.windlife.api.loads.LoadSource;
import io.windlife.executor.local.internal.LocalExecutor;
import io.windlife.testkit.LoadSourceContract;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

class CampaignContractTest extends LoadSourceContract {
  @Override
  protected LoadSource source() {
    return new CampaignLoadSource();
  }

  @Override
  protected Map<String, ?> options(Path folder) {
    return Map.of(
        "simulator", "formula", "design", Map.of("type", "halton", "points", 20, "seeds", 2));
  }

  @Override
  protected List<Provider> helpers() {
    return List.of(new FormulaSimulator(), new LocalExecutor());
  }
}
