package io.windlife.simulator.builtin.internal;

import io.windlife.api.simulation.Simulator;
import io.windlife.testkit.SimulatorContract;
import java.util.Map;

class BuiltinContractTest extends SimulatorContract {
  @Override
  protected Simulator simulator() {
    return new BuiltinSimulator();
  }

  @Override
  protected Map<String, ?> options() {
    return Map.of("duration", 30, "discard", 5);
  }

  @Override
  protected Map<String, Double> conditions() {
    return Map.of(
        "wind_speed", 10.0, "turbulence", 1.5, "shear", 0.2, "air_density", 1.1, "yaw_error", 5.0);
  }
}
