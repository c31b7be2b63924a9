package io.windlife.simulator.builtin.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class AnglesTest {
  @Test
  void theArctangentIsTheLibrarysAllTheWayRound() {
    for (int i = -9999; i <= 10_000; i++) {
      double angle = Math.PI * i / 10_000;
      assertThat(Angles.atan2(7 * Math.sin(angle), 7 * Math.cos(angle)))
          .isCloseTo(angle, within(1e-6));
    }
    assertThat(Angles.atan2(0, 0)).isZero();
  }
}
