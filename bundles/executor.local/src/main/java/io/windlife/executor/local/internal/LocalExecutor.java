package io.windlife.executor.local.internal;

import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.simulation.Case;
import io.windlife.api.simulation.Executor;
import io.windlife.api.simulation.Simulation;
import io.windlife.numerics.Parallel;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The executor {@code local}. */
@Component
public final class LocalExecutor implements Executor {
  @Override
  public String type() {
    return "local";
  }

  @Override
  public String description() {
    return "Runs cases on this machine, as many at once as there are threads.";
  }

  @Override
  public List<Option> options() {
    return List.of();
  }

  @Override
  public void execute(Options options, Simulation simulation, List<Case> cases, Receiver receiver) {
    Parallel.forEach(
        cases.size(),
        i ->
            simulation
                .<Runnable>attempt(
                    cases.get(i),
                    series -> () -> receiver.finished(i, series),
                    cause -> () -> receiver.failed(i, cause))
                .run());
  }
}
