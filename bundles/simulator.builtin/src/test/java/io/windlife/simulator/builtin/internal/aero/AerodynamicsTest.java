package io.windlife.simulator.builtin.internal.aero;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windlife.simulator.builtin.internal.math.Curve;
import io.windlife.simulator.builtin.internal.model.Aerodynamics;
import io.windlife.simulator.builtin.internal.model.Airfoil;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AerodynamicsTest {
  private static final double SLOPE = 2 * Math.PI;

  /** A thin airfoil without drag that never stalls. */
  private static final Polar THIN =
      new Polar(
          new Airfoil(
              new Curve(
                  new double[] {-Math.PI, Math.PI},
                  new double[] {-Math.PI * SLOPE, Math.PI * SLOPE}),
              Curve.constant(0),
              Curve.constant(0)));

  private static Annulus annulus(double chord, double twist, boolean losses) {
    Aerodynamics.Induction settings =
        new Aerodynamics.Induction(
            true, true, losses, losses, false, false, false, OptionalDouble.empty(), 0);
    return new Annulus(
        new Aerodynamics.Node(0, 0, 0, 0, twist, chord, THIN.airfoil(), false),
        THIN,
        settings,
        3,
        45,
        45,
        1,
        50);
  }

  @Test
  void glauertsOptimumRotorHasHisInduction() {
    // Glauert 1935: the inflow angle is 2/3 atan(1 / ratio), and the chord 8 pi r (1 - cos) / (B
    // Cl).
    double ratio = 5;
    double angle = 2.0 / 3 * Math.atan(1 / ratio);
    Annulus.Factors factors =
        annulus(8 * Math.PI * 45 * (1 - Math.cos(angle)) / 3, angle - 1 / SLOPE, false)
            .solve(1, ratio, 0);
    assertThat(factors.axial())
        .isCloseTo(Math.cos(angle) / (1 + 2 * Math.cos(angle)), within(1e-5));
    assertThat(factors.tangential())
        .isCloseTo((1 - 3 * factors.axial()) / (4 * factors.axial() - 1), within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(doubles = {3, 6, 9, 14})
  void theBladesThrustIsThatOfMomentumOrOfBuhlsCurve(double ratio) {
    Annulus.Factors factors = annulus(2.5, 0.01, true).solve(1, ratio, 0);
    double a = factors.axial();
    double angle = Math.atan2(1 - a, ratio * (1 + factors.tangential()));
    double loss = 2 / Math.PI * Math.acos(Math.exp(-1.5 * 5 / 45 / Math.sin(angle)));
    double blades =
        3
            * 2.5
            / (2 * Math.PI * 45)
            * SLOPE
            * (angle - 0.01)
            * Math.cos(angle)
            * Math.pow((1 - a) / Math.sin(angle), 2);
    assertThat(blades)
        .isCloseTo(
            a <= 0.4
                ? 4 * a * loss * (1 - a)
                : 8.0 / 9 + (4 * loss - 40.0 / 9) * a + (50.0 / 9 - 4 * loss) * a * a,
            within(1e-4));
  }

  @Test
  void liftFollowsAStepAsTheIndicialFunctionSays() {
    List<SectionLift> models =
        List.of(
            new FourStateLift(THIN, true),
            new BeddoesLeishmanLift(THIN, new Airfoil.AttachedFlow(0, 0.99 * SLOPE, 0, 1e3)));
    for (SectionLift section : models) {
      section.update(0, 0, 1);
      for (int i = 1; i <= 2000; i++) {
        section.update(0.02, 0.01, 1);
        double travelled = 0.01 * i;
        if (i >= 10) {
          assertThat(section.lift / (0.02 * SLOPE))
              .isCloseTo(
                  1 - 0.165 * Math.exp(-0.0455 * travelled) - 0.335 * Math.exp(-0.3 * travelled),
                  within(0.015));
        }
      }
    }
  }

  @Test
  void stallIsLateOnTheWayUpAndTheSteadyLiftIsThePolars() {
    Polar stalling =
        new Polar(
            new Airfoil(
                new Curve(
                    new double[] {-3.2, -0.2, 0.2, 0.4, 3.2}, new double[] {0, -1.2, 1.2, 0.9, 0}),
                Curve.constant(0.01),
                Curve.constant(0)));
    for (SectionLift section :
        List.of(
            new FourStateLift(stalling, true),
            new BeddoesLeishmanLift(stalling, new Airfoil.AttachedFlow(0, 6, 0.01, 0.5)))) {
      section.update(0, 0, 1);
      IntStream.rangeClosed(1, 30).forEach(i -> section.update(0.01 * i, 1, 1));
      assertThat(section.lift).isGreaterThan(1.2);
      IntStream.range(0, 400).forEach(i -> section.update(0.3, 1, 1));
      assertThat(section.lift).isCloseTo(1.05, within(1e-3));
    }
  }
}
