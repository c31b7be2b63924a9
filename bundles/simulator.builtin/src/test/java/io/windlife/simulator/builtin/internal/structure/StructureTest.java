package io.windlife.simulator.builtin.internal.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.simulator.builtin.internal.math.Curve;
import io.windlife.simulator.builtin.internal.math.Motion;
import io.windlife.simulator.builtin.internal.math.Vec;
import io.windlife.simulator.builtin.internal.model.Beam;
import io.windlife.simulator.builtin.internal.model.TurbineModel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StructureTest {
  private static final double LENGTH = 10;
  private static final double MASS = 3;
  private static final double STIFFNESS = 5e4;
  private static final double UNIT_FREQUENCY = Math.sqrt(STIFFNESS / (MASS * Math.pow(LENGTH, 4)));

  private static Beam.Mode mode(double... coefficients) {
    return new Beam.Mode(new PolynomialFunction(coefficients), 0.01, 1);
  }

  /** Uniform, and four times as stiff edgewise. The first shape is that under an even load. */
  private static ElasticBlade uniform(double twist) {
    Beam.Mode sagging = mode(0, 0, 6, -4, 1);
    Beam beam =
        new Beam(
            LENGTH,
            200,
            Curve.constant(MASS),
            new Beam.Bending(
                Curve.constant(STIFFNESS), List.of(sagging, mode(0, 0, 20, -10, 0, 1))),
            new Beam.Bending(Curve.constant(4 * STIFFNESS), List.of(sagging)));
    return new ElasticBlade(new TurbineModel.Blade(0, 0, beam, Curve.constant(twist), 0));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.4})
  void aUniformCantileverHasItsTextbookFrequencies(double twist) {
    // 1.8751^2 and 4.6941^2. Assumed shapes err upwards.
    double[] frequencies = uniform(twist).frequencies();
    assertThat(frequencies[0] / UNIT_FREQUENCY).isCloseTo(3.5160, withinPercentage(0.05));
    assertThat(frequencies[1] / UNIT_FREQUENCY).isCloseTo(2 * 3.5160, withinPercentage(0.5));
    assertThat(frequencies[2] / UNIT_FREQUENCY).isCloseTo(22.034, withinPercentage(4));
    Station tip = uniform(twist).station(LENGTH);
    assertThat(Math.atan(tip.shapeY().x() / tip.shapeX().x())).isCloseTo(-twist, within(1e-9));
  }

  @Test
  void rotationStiffensTheFlapAndLessTheEdge() {
    // Southwell's first-order coefficient of a uniform cantilever is 1.193 out of the plane, and 1
    // less in it.
    BladeInertia inertia = new BladeInertia(uniform(0));
    BladeFrame spinning = new BladeFrame(Vec.X, Motion.ZERO);
    assertThat(-inertia.at(spinning, new Vec(1e-4, 0, 0), Vec.ZERO).modal().x() / 1e-4)
        .isCloseTo(1.193, within(0.005));
    assertThat(-inertia.at(spinning, new Vec(0, 1e-4, 0), Vec.ZERO).modal().y() / 1e-4)
        .isCloseTo(0.193, within(0.025));
    assertThat(inertia.at(spinning, Vec.ZERO, Vec.ZERO).load().force().z())
        .isCloseTo(MASS * LENGTH * LENGTH / 2, within(1e-9));
  }

  @Test
  void aFewMassesHaveTheMomentsOfMany() {
    double[] positions = IntStream.range(0, 50).mapToDouble(i -> (i + 0.5) / 50).toArray();
    double[] masses = Arrays.stream(positions).map(s -> 700 * Math.exp(-3 * s)).toArray();
    Curve rule = GaussRule.of(positions, masses, 7);
    for (int power = 0; power <= 13; power++) {
      int p = power;
      assertThat(
              IntStream.range(0, 7).mapToDouble(i -> rule.y()[i] * Math.pow(rule.x()[i], p)).sum())
          .isCloseTo(
              IntStream.range(0, 50).mapToDouble(i -> masses[i] * Math.pow(positions[i], p)).sum(),
              withinPercentage(1e-8));
    }
  }

  @Test
  void anOscillatorKeepsItsPeriodAtNineStepsToACycle() {
    Newmark state = new Newmark(new double[] {1}, new double[] {0});
    state.position[0] = 1;
    state.acceleration[0] = -1;
    for (int i = 1; i <= 90; i++) {
      state.predict(0.7);
      state.correct(0, state.force(0) / (1 + state.addedMass(0)));
      assertThat(state.position[0]).isCloseTo(Math.cos(0.7 * i), within(0.04));
    }
  }

  @Test
  void aStiffSpringStaysBounded() {
    Newmark state = new Newmark(new double[] {1e4}, new double[] {0});
    state.allowFor(0, 70);
    state.position[0] = 1;
    state.acceleration[0] = -1e4;
    for (int i = 0; i < 1000; i++) {
      state.predict(0.7);
      state.correct(0, state.force(0) / (1 + state.addedMass(0)));
      assertThat(Math.abs(state.position[0])).isLessThan(1.001);
    }
  }
}
