package io.windlife.engine.internal.surrogate;

import io.windlife.api.Samples;
import io.windlife.api.Variables;
import io.windlife.api.climate.SpeedRange;
import io.windlife.numerics.shared.lifetime.OperatingRegime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * The name and the wind speeds of an {@link OperatingRegime} of one turbine. Each has its own
 * surrogate.
 */
public record Regime(String name, SpeedRange speeds) {
  /** The regimes that do damage, operation first. */
  public static List<Regime> of(SpeedRange operating, boolean idling) {
    return OperatingRegime.damaging(operating, idling).stream()
        .map(regime -> new Regime(regime.label(), regime.speeds(operating)))
        .toList();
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
          double[] inRegime = function.apply(value, points.rows(rows));
          for (int i = 0; i < rows.length; i++) {
            result[rows[i]] = inRegime[i];
          }
        });
    return result;
  }

  int[] rowsOf(Samples conditions) {
    return speeds.indicesIn(conditions.column(Variables.WIND_SPEED));
  }
}
