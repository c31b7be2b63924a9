package io.windlife.executor.local.internal;

import io.windlife.api.ComputationException;
import io.windlife.api.InputException;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.simulation.Case;
import io.windlife.api.simulation.Executor;
import io.windlife.api.simulation.Simulation;
import io.windlife.numerics.Parallel;
import java.io.UncheckedIOException;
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
        i -> {
          TimeSeries series;
          try {
            series = simulation.run(cases.get(i));
          } catch (InputException | UncheckedIOException e) {
            // Bad input and a full disk are no fault of this case, and would fail the others too.
            throw e;
          } catch (RuntimeException e) {
            // A case that was cut short has not failed, and must not be stored as if it had.
            Parallel.stopIfCancelled();
            receiver.failed(
                i,
                e instanceof ComputationException
                    ? String.valueOf(e.getMessage())
                    : "The simulator has a fault: " + e + ".");
            return;
          }
          receiver.finished(i, series);
        });
  }
}
