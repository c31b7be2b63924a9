package io.windlife.engine.internal.surrogate;

import io.windlife.api.Samples;
import io.windlife.api.Variables;
import io.windlife.api.climate.SpeedRange;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * A range of wind speed in which the turbine behaves one way. Loads jump between regimes, so each
 * has its own surrogate.
 */
public record Regime(String name, SpeedRange speeds) {
  /** The regimes that do damage, operation first. */
  public static List<Regime> of(SpeedRange operating, boolean idling) {
    List<Regime> regimes = new ArrayList<>(List.of(new Regime("operating", operating)));
    if (idling && operating.low() > 0) {
      regimes.add(new Regime("below cut-in", new SpeedRange(0, Math.nextDown(operating.low()))));
    }
    if (idling) {
      regimes.add(
          new Regime(
              "above cut-out",
              new SpeedRange(Math.nextUp(operating.high()), Double.POSITIVE_INFINITY)));
    }
    return regimes;
  }

  /** The same regimes, in their order, each with another value. */
  static <A, B> Map<Regime, B> map(Map<Regime, A> byRegime, BiFunction<Regime, A, B> change) {
    Map<Regime, B> changed = new LinkedHashMap<>();
    byRegime.forEach((regime, value) -> changed.put(regime, change.apply(regime, value)));
    return changed;
  }

  /** For each point, what the function gives with the value of its regime; 0 if it lies in none. */
  static <T> double[] each(
      Map<Regime, T> byRegime, Samples points, BiFunction<T, Samples, double[]> function) {
    double[] result = new double[points.size()];
    byRegime.forEach(
        (regime, value) -> {
          int[] rows = regime.rowsOf(points);
          double[] own = function.apply(value, points.rows(rows));
          for (int i = 0; i < rows.length; i++) {
            result[rows[i]] = own[i];
          }
        });
    return result;
  }

  int[] rowsOf(Samples conditions) {
    return speeds.indicesIn(conditions.column(Variables.WIND_SPEED));
  }
}
