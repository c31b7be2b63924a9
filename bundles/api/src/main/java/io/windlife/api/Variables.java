package io.windlife.api;

/** The names and units of the conditions that Windlife knows. Users may add their own. */
public final class Variables {
  /** The 10-minute mean at hub height, in m/s. */
  public static final String WIND_SPEED = "wind_speed";

  /** The standard deviation of the wind speed over 10 minutes, in m/s. */
  public static final String TURBULENCE = "turbulence";

  /** The exponent of the power-law wind profile. */
  public static final String SHEAR = "shear";

  /** In kg/m3. */
  public static final String AIR_DENSITY = "air_density";

  /** Where the wind comes from, in degrees clockwise from north. */
  public static final String WIND_DIRECTION = "wind_direction";

  private Variables() {}

  /** The unit of a known variable; empty for a ratio and for a user's own. */
  public static String unit(String variable) {
    return switch (variable) {
      case WIND_SPEED, TURBULENCE -> "m/s";
      case AIR_DENSITY -> "kg/m3";
      case WIND_DIRECTION, "inflow_angle", "yaw_error", "veer", "misalignment" -> "deg";
      case "mann_length", "wave_height" -> "m";
      case "wave_period" -> "s";
      default -> "";
    };
  }
}
