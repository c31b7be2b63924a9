package io.windlife.composite.life;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.blade.LifeDiagram;
import io.windlife.api.blade.Material;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LifeDiagramTest {
  private static final Material.Strengths STRENGTHS = new Material.Strengths(900e6, 600e6);
  private static final List<RatioCurve> CURVES =
      List.of(
          new RatioCurve(0.1, 17, -6.5),
          new RatioCurve(-1, 21, -7.6),
          new RatioCurve(10, 50, -21),
          new RatioCurve(0.5, 200, -90));

  static Stream<LifeDiagram> diagrams() {
    return Stream.of(
        new PiecewiseDiagram(STRENGTHS, CURVES),
        new PiecewiseDiagram(STRENGTHS, CURVES.subList(0, 1)),
        new GoodmanDiagram(STRENGTHS, 9));
  }

  /** By the definition: the line of a life is the polygon through its corners. */
  @ParameterizedTest
  @MethodSource("diagrams")
  void everyPointOfALineHasItsLife(LifeDiagram diagram) {
    for (double life : new double[] {1e2, 1e5, 1e8, 1e16}) {
      List<double[]> line = diagram.line(life);
      assertThat(line).hasSizeGreaterThan(2);
      for (int i = 1; i < line.size(); i++) {
        for (double share : new double[] {0.001, 0.1, 0.5, 0.93, 0.999}) {
          double mean = line.get(i - 1)[0] + share * (line.get(i)[0] - line.get(i - 1)[0]);
          double amplitude = line.get(i - 1)[1] + share * (line.get(i)[1] - line.get(i - 1)[1]);
          assertThat(diagram.damage(mean, amplitude) * life).isCloseTo(1, within(1e-7));
        }
      }
    }
  }

  @Test
  void aCycleAtATestedRatioLiesOnItsCurve() {
    LifeDiagram diagram = new PiecewiseDiagram(STRENGTHS, CURVES);
    assertThat(diagram.damage(0, 100e6))
        .isCloseTo(Math.pow(10, 2 * 7.6 - 21), withinPercentage(1e-7));
    assertThat(diagram.damage(110e6, 90e6))
        .isCloseTo(Math.pow(90, 6.5) / 1e17, withinPercentage(1e-7));
  }

  @Test
  void goodmanIsShiftedToTheMiddleOfTheStrengths() {
    assertThat(new GoodmanDiagram(STRENGTHS, 9).damage(50e6, 100e6))
        .isCloseTo(Math.pow((1500.0 - Math.abs(100 - 300)) / 200, -9), withinPercentage(1e-9));
  }

  @ParameterizedTest
  @MethodSource("diagrams")
  void aCycleThatReachesAStrengthIsTheLast(LifeDiagram diagram) {
    assertThat(diagram.damage(890e6, 11e6)).isEqualTo(1);
    assertThat(diagram.damage(-700e6, 1)).isEqualTo(1);
    assertThat(diagram.damage(0, 0)).isZero();
  }
}
