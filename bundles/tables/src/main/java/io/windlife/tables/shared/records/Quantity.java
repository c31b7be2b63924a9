package io.windlife.tables.shared.records;

/** What a column of records measures. Each is held in the unit that is named here. */
public enum Quantity {
  /** The mean wind speed, in m/s. */
  SPEED,
  /** The standard deviation of the wind speed, in m/s. */
  SD,
  /** The turbulence intensity, as a fraction. */
  INTENSITY,
  /** The direction of wind or waves, in degrees. */
  DIRECTION,
  /** The air density, in kg/m3. */
  DENSITY,
  /** The significant wave height, in m. */
  WAVE_HEIGHT,
  /** The peak period of the waves, in s. */
  WAVE_PERIOD
}
