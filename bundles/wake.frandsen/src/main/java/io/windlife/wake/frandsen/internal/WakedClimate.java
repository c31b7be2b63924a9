package io.windlife.wake.frandsen.internal;

import io.windlife.api.Samples;
import io.windlife.api.Variables;
import io.windlife.api.climate.Climate;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * A climate whose turbulence is the root sum of squares of the ambient and the added one (Slot eq.
 * 5). Later variables, such as shear, stay conditional on the ambient turbulence.
 *
 * @param added in m/s, for a direction and a wind speed
 */
record WakedClimate(Climate ambient, DoubleBinaryOperator added) implements Climate {
  @Override
  public List<String> variables() {
    return ambient.variables();
  }

  @Override
  public Samples fromNormal(double[][] normal) {
    return change(
        ambient.fromNormal(normal),
        (own, wake) -> wake == 0 ? own : Math.sqrt(own * own + wake * wake));
  }

  @Override
  public double[][] toNormal(Samples conditions) {
    return ambient.toNormal(withoutWakes(conditions));
  }

  @Override
  public double[] density(Samples conditions) {
    Samples own = withoutWakes(conditions);
    double[] density = ambient.density(own);
    int index = variables().indexOf(Variables.TURBULENCE);
    if (conditions.dimension() <= index) {
      return density;
    }
    // The change of variable applies only where the turbulence has a density of its own.
    double[][] normal = Arrays.copyOf(ambient.toNormal(own), index + 1);
    double[] before = ambient.fromNormal(normal).column(index);
    normal[index] = Arrays.stream(normal[index]).map(z -> z + 1).toArray();
    double[] after = ambient.fromNormal(normal).column(index);
    double[] total = conditions.column(Variables.TURBULENCE);
    double[] alone = own.column(Variables.TURBULENCE);
    for (int i = 0; i < density.length; i++) {
      if (after[i] != before[i] && total[i] != alone[i]) {
        density[i] = alone[i] > 0 ? density[i] * total[i] / alone[i] : 0;
      }
    }
    return density;
  }

  private Samples withoutWakes(Samples conditions) {
    return change(
        conditions,
        (total, wake) -> wake == 0 ? total : Math.sqrt(Math.max(0, total * total - wake * wake)));
  }

  private Samples change(Samples conditions, DoubleBinaryOperator rule) {
    if (!conditions.names().contains(Variables.TURBULENCE)) {
      return conditions;
    }
    double[] direction = conditions.column(Variables.WIND_DIRECTION);
    double[] speed = conditions.column(Variables.WIND_SPEED);
    double[] turbulence = conditions.column(Variables.TURBULENCE).clone();
    for (int i = 0; i < turbulence.length; i++) {
      turbulence[i] =
          rule.applyAsDouble(turbulence[i], added.applyAsDouble(direction[i], speed[i]));
    }
    return conditions.with(Variables.TURBULENCE, turbulence);
  }
}
