package com.example.tower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windlife.api.simulation.Simulator;
import io.windlife.testkit.SimulatorContract;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SwayingTowerTest extends SimulatorContract {
  @Override
  protected Simulator simulator() {
    return new SwayingTower();
  }

  /** Half the density, times the drag area, the speed squared and the height. */
  @Test
  void aSteadyWindGivesTheStaticMoment() {
    double[] moment = loads(prepare(), Map.of("wind_speed", 10.0), 1)[1];
    assertThat(moment[moment.length - 1]).isCloseTo(0.6125 * 4000 * 100 * 90 / 1000, within(1e-6));
  }
}
