package ${package};

import io.windlife.api.simulation.Simulator;
import io.windlife.testkit.SimulatorContract;

/** Inherits the tests that every simulator must pass. Add your own beside them. */
class PluginSimulatorTest extends SimulatorContract {
  @Override
  protected Simulator simulator() {
    return new PluginSimulator();
  }
}
