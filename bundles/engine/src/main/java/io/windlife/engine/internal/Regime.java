package io.windlife.engine.internal;

import io.windlife.api.Samples;
import io.windlife.api.Variables;
import io.windlife.api.climate.SpeedRange;
import java.util.ArrayList;
import java.util.List;

/**
 * A range of wind speed in which the turbine behaves one way. Loads jump between regimes, so each
 * has its own surrogate.
 */
record Regime(String name, SpeedRange speeds) {
  /** The regimes that do damage, operation first. */
  static List<Regime> of(SpeedRange operating, boolean idling) {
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

  int[] rowsOf(Samples conditions) {
    return speeds.indicesIn(conditions.column(Variables.WIND_SPEED));
  }
}
