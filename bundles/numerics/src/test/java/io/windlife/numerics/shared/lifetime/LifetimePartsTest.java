package io.windlife.numerics.shared.lifetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windlife.api.Variables;
import io.windlife.api.climate.Climate;
import io.windlife.api.climate.SpeedRange;
import io.windlife.numerics.probability.ChainClimate;
import io.windlife.numerics.probability.Marginals;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class LifetimePartsTest {
  private static final SpeedRange OPERATING = new SpeedRange(4, 25);

  @Test
  void everySpeedLiesInOneRegimeAndBothEndsBelongToOperation() {
    List<OperatingRegime> all = OperatingRegime.damaging(OPERATING, true);
    assertThat(
            DoubleStream.of(0, Math.nextDown(4.0), 4, 25, Math.nextUp(25.0), 100)
                .mapToObj(
                    speed ->
                        all.stream()
                            .filter(regime -> regime.speeds(OPERATING).contains(speed))
                            .map(OperatingRegime::label)
                            .collect(Collectors.joining("+"))))
        .containsExactly(
            "below cut-in",
            "below cut-in",
            "operating",
            "operating",
            "above cut-out",
            "above cut-out");
    assertThat(OperatingRegime.lastSpeeds(OPERATING)).containsExactly(Math.nextDown(4.0), 25);
  }

  @Test
  void onlyRegimesThatExistAndDoDamageAreListed() {
    assertThat(OperatingRegime.damaging(OPERATING, false))
        .containsExactly(OperatingRegime.OPERATING);
    assertThat(OperatingRegime.damaging(new SpeedRange(0, 25), true))
        .containsExactly(OperatingRegime.OPERATING, OperatingRegime.ABOVE_CUT_OUT);
  }

  /**
   * Damages of 7 and 9 have a mean of 8 and a standard error of 1. Their DEL is 2 units at m = 3,
   * with a relative error of 1 / (8 x 3).
   */
  @Test
  void replicatesGiveTheDelAndItsErrorWhereThePlainPowerWouldOverflow() {
    DamageScale scale = DamageScale.ofGreatest(new double[] {1e150, 1e200}, 3);
    DamageEstimate estimate = DamageEstimate.ofReplicates(scale, new double[] {7, 9});
    assertThat(scale.damage(2e200)).isCloseTo(8, within(1e-12));
    assertThat(estimate.del() / 1e200).isCloseTo(2, within(1e-12));
    assertThat(estimate.delAt(19) / 1e200).isCloseTo(3, within(1e-12));
    assertThat(estimate.delAt(-9)).isZero();
    assertThat(estimate.relativeError()).isCloseTo(1.0 / 24, within(1e-12));
  }

  /**
   * For speeds that are uniform on 0 to 20 m/s, 4 to 5 m/s takes a twentieth of the time, and adds
   * 4.5 / 20 to the mean speed.
   */
  @Test
  void aSliceStopsAtItsLimitsAndIsAbsentWhereTheWindNeverBlows() {
    Climate climate =
        new ChainClimate(
            List.of(ChainClimate.Link.independent(Variables.WIND_SPEED, Marginals.uniform(0, 20))));
    ClimateSlice slice = ClimateSlice.around(climate, 4, 1, OPERATING, 1024, 1).orElseThrow();
    assertThat(slice.share()).isCloseTo(0.05, within(1e-9));
    assertThat(slice.integral(slice.conditions().column(Variables.WIND_SPEED)))
        .isCloseTo(0.225, within(1e-4));
    assertThat(ClimateSlice.around(climate, 23, 1, OPERATING, 1024, 1)).isEmpty();
  }
}
