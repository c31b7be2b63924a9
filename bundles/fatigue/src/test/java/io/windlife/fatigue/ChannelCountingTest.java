package io.windlife.fatigue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.loads.Channel;
import io.windlife.api.loads.SnCurve;
import io.windlife.api.loads.Strength;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelCountingTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 36})
  void repeatsGiveTheCyclesOfTheJoinedSignal(int repeats) {
    SplittableRandom random = new SplittableRandom(repeats);
    for (int trial = 0; trial < 200; trial++) {
      // Whole numbers bring ties and plateaus, also at the join.
      double[] signal =
          random.ints(2 + trial % 40, 0, trial % 2 == 0 ? 6 : 1000).asDoubleStream().toArray();
      double[] joined =
          IntStream.range(0, repeats * signal.length)
              .mapToDouble(i -> signal[i % signal.length])
              .toArray();
      assertThat(Rainflow.repeated(signal, repeats).equivalentRange(3, 1))
          .as(Arrays.toString(signal))
          .isCloseTo(
              Rainflow.count(joined, Residue.HALF).equivalentRange(3, repeats), within(1e-9));
    }
  }

  /**
   * DNV-RP-C203's class D with cathodic protection has m = 3 and log a = 11.764 up to 1e6 cycles,
   * and m = 5 beyond. Its knee is at a range of 10^((11.764 - 6) / 3) = 83.43 MPa, so the second
   * log a is 6 + 5 log10(83.43) = 15.606. At 2 MPa for a unit of load, the signal has one cycle of
   * 100 MPa, above the knee, and one of 60 MPa, below it.
   */
  @Test
  void theDelOfTwoSlopesDoesTheDamageOfBoth() {
    Strength strength = new Strength(new SnCurve(3, 11.764, 1e6, 5), 2);
    Channel channel = new Channel("weld", 3, "", Optional.of(strength), 1, List.of());
    double del =
        Rainflow.count(new double[] {0, 50, 10, 40, 0}, Residue.HALF).equivalentRange(channel, 4);
    double inFourSeconds =
        Math.pow(100, 3) / Math.pow(10, 11.764) + Math.pow(60, 5) / Math.pow(10, 15.606);
    assertThat(strength.damage(del, 1))
        .isCloseTo(inFourSeconds / 4 * 31_557_600, withinPercentage(0.03));
    assertThat(strength.kneeRange()).isCloseTo(83.43 / 2, within(0.01));
    assertThat(strength.del(strength.damage(del, 20), 20)).isCloseTo(del, within(1e-12));
  }
}
