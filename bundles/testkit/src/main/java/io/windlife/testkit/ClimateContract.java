package io.windlife.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windlife.api.Samples;
import io.windlife.api.Variables;
import io.windlife.api.climate.Climate;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What every climate must do. Extend it, and supply a climate without calms. */
public abstract class ClimateContract {
  private static final int POINTS = 300;

  /** The climate under test. */
  protected abstract Climate climate();

  @Test
  void startsWithDirectionAndSpeed() {
    List<String> variables = climate().variables();
    assertThat(variables.indexOf(Variables.WIND_SPEED))
        .isEqualTo(variables.contains(Variables.WIND_DIRECTION) ? 1 : 0);
    assertThat(variables.indexOf(Variables.WIND_DIRECTION)).isLessThan(1);
  }

  @Test
  void theRosenblattTransformGoesBothWays() {
    Climate climate = climate();
    Samples conditions = climate.sample(POINTS, 1);
    Samples again = climate.fromNormal(climate.toNormal(conditions));
    assertThat(conditions.names()).isEqualTo(climate.variables());
    for (String variable : climate.variables()) {
      assertThat(again.column(variable))
          .as(variable)
          .containsExactly(conditions.column(variable), within(1e-7));
    }
  }

  @Test
  void leadingVariablesDoNotDependOnLaterOnes() {
    Climate climate = climate();
    double[][] normal = climate.toNormal(climate.sample(POINTS, 2));
    for (int count = 1; count <= normal.length; count++) {
      Samples leading = climate.fromNormal(Arrays.copyOf(normal, count));
      assertThat(leading.names()).isEqualTo(climate.variables().subList(0, count));
      assertThat(leading.column(count - 1))
          .containsExactly(climate.fromNormal(normal).column(count - 1));
    }
  }

  /** The transform is triangular, so the density is the product of phi(z) over dx/dz. */
  @Test
  void theDensityIsThatOfTheTransform() {
    Climate climate = climate();
    double step = 1e-6;
    double[][] normal = climate.toNormal(climate.sample(POINTS, 3));
    Samples conditions = climate.fromNormal(normal);
    double[] ratio = climate.density(conditions);
    for (int j = 0; j < normal.length; j++) {
      double[][] nudged = normal.clone();
      nudged[j] = Arrays.stream(normal[j]).map(z -> z + step).toArray();
      double[] moved = climate.fromNormal(nudged).column(j);
      for (int i = 0; i < POINTS; i++) {
        double slope = (moved[i] - conditions.column(j)[i]) / step;
        ratio[i] *=
            slope == 0
                ? 1
                : slope * Math.sqrt(2 * Math.PI) * Math.exp(normal[j][i] * normal[j][i] / 2);
      }
    }
    assertThat(Arrays.stream(ratio).boxed())
        .allSatisfy(value -> assertThat(value).isCloseTo(1, within(1e-3)));
  }

  @Test
  void farTailsStayFinite() {
    Climate climate = climate();
    double[][] normal = new double[climate.variables().size()][];
    Arrays.setAll(normal, j -> new double[] {-9, 9});
    assertThat(
            Arrays.stream(climate.fromNormal(normal).columns())
                .flatMapToDouble(Arrays::stream)
                .allMatch(Double::isFinite))
        .isTrue();
  }
}
