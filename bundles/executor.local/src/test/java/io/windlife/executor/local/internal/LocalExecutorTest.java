package io.windlife.executor.local.internal;

import io.windlife.api.simulation.Executor;
import io.windlife.testkit.ExecutorContract;

class LocalExecutorTest extends ExecutorContract {
  @Override
  protected Executor executor() {
    return new LocalExecutor();
  }
}
