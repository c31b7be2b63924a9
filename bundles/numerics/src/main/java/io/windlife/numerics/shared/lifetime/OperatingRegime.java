package io.windlife.numerics.shared.lifetime;

import io.windlife.api.climate.SpeedRange;
import java.util.List;

/** A range of wind speed in which the turbine behaves one way. Loads jump from one to the next. */
public enum OperatingRegime {
  /** From cut-in to cut-out, both included. */
  OPERATING("operating"),
  BELOW_CUT_IN("below cut-in"),
  ABOVE_CUT_OUT("above cut-out");

  private final String label;

  OperatingRegime(String label) {
    this.label = label;
  }

  /** Returns the regimes whose time does damage, operation first. */
  public static List<OperatingRegime> damaging(SpeedRange operating, boolean idling) {
    if (!idling) {
      return List.of(OPERATING);
    }
    return operating.low() > 0 ? List.of(values()) : List.of(OPERATING, ABOVE_CUT_OUT);
  }

  /**
   * Returns the highest speed below cut-in and the highest speed of operation, in m/s. Just above
   * each, a load may jump.
   */
  public static double[] lastSpeeds(SpeedRange operating) {
    return new double[] {belowCutIn(operating), operating.high()};
  }

  public String label() {
    return label;
  }

  /** Returns the speeds of one of the {@link #damaging} regimes. No speed lies in two. */
  public SpeedRange speeds(SpeedRange operating) {
    return switch (this) {
      case OPERATING -> operating;
      case BELOW_CUT_IN -> new SpeedRange(0, belowCutIn(operating));
      case ABOVE_CUT_OUT -> new SpeedRange(Math.nextUp(operating.high()), Double.POSITIVE_INFINITY);
    };
  }

  private static double belowCutIn(SpeedRange operating) {
    return Math.nextDown(operating.low());
  }
}
