package io.windlife.numerics.shared.lifetime;

import io.windlife.numerics.Stats;
import java.util.Arrays;

/**
 * Converts between a damage-equivalent load (DEL) and its damage, which is what a climate averages
 * (Slot eq. 7).
 *
 * @param unit the DEL whose damage is 1. Loads are divided by it first, since their plain powers
 *     could overflow.
 * @param exponent the Wöhler exponent
 */
public record DamageScale(double unit, double exponent) {
  /** Returns the scale on which the greatest of some loads has a damage of 1. */
  public static DamageScale ofGreatest(double[] dels, double exponent) {
    return new DamageScale(Math.max(Double.MIN_NORMAL, Stats.max(dels)), exponent);
  }

  public double damage(double del) {
    return Math.pow(del / unit, exponent);
  }

  public double[] damages(double[] dels) {
    return Arrays.stream(dels).map(this::damage).toArray();
  }

  /** Returns the DEL of a damage. An estimate of damage that falls below zero counts as none. */
  public double del(double damage) {
    return unit * Math.pow(Math.max(0, damage), 1 / exponent);
  }
}
