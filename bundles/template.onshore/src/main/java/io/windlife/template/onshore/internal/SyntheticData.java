package io.windlife.template.onshore.internal;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.hypot;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;
import static java.lang.StrictMath.toRadians;

import io.windlife.api.Wording;
import java.time.LocalDateTime;
import java.util.Random;

/** Invented data of a plausible size and shape, the same bytes on every JVM. */
final class SyntheticData {
  private static final int HOURS = 8760;
  private static final int RUNS = 400;

  /** The correlation of the wind vector from one hour to the next. */
  private static final double PERSISTENCE = 0.9;

  private SyntheticData() {}

  /** The wind is a random vector about a south-westerly mean, and the north is rougher ground. */
  static String mast() {
    Random random = new Random(1);
    StringBuilder text =
        new StringBuilder(
            "# SYNTHETIC data, not measurements: one 10-minute record from each hour of a year.\ntime,speed_100m,sd_100m,speed_60m,direction,density\n");
    double east = 0;
    double north = 0;
    for (int hour = 0; hour < HOURS; hour++) {
      east = PERSISTENCE * east + sqrt(1 - PERSISTENCE * PERSISTENCE) * random.nextGaussian();
      north = PERSISTENCE * north + sqrt(1 - PERSISTENCE * PERSISTENCE) * random.nextGaussian();
      double fromEast = 5.8 * east - 2.8;
      double fromNorth = 5.2 * north - 1.4;
      double speed = hypot(fromEast, fromNorth);
      double direction = (StrictMath.toDegrees(StrictMath.atan2(fromEast, fromNorth)) + 360) % 360;
      double mixing = random.nextGaussian();
      double sd =
          (0.42 + 0.088 * speed)
              * (1 + 0.1 * cos(toRadians(direction)))
              * exp(mixing * 1.8 / (6 + speed));
      double shear = 0.17 + (0.45 * random.nextGaussian() - 0.25 * mixing) / (3 + speed);
      double density =
          1.22 + 0.025 * cos(toRadians(360.0 * hour / HOURS)) + 0.012 * random.nextGaussian();
      String time = LocalDateTime.of(2025, 1, 1, 0, 0).plusHours(hour).toString().replace('T', ' ');
      text.append(
          Wording.format(
              "%s,%.2f,%.2f,%.2f,%.0f,%.3f\n",
              time, speed, sd, speed * pow(0.6, shear), direction, density));
    }
    return text.toString();
  }

  /** Made-up formulas with 2 % of noise, at the points of an additive recurrence. */
  static String loads() {
    Random random = new Random(2);
    StringBuilder text =
        new StringBuilder(
            "# SYNTHETIC data, not simulations: made-up DELs in kN m at 1 Hz. Do not design with them.\nU,sigma,alpha,rho,blade_flap,shaft_torque,tower_base\n");
    for (int run = 1; run <= RUNS; run++) {
      double speed = 3 + 22 * (run * sqrt(2) % 1);
      double sd = 0.1 + (3 + 0.17 * speed) * (run * sqrt(3) % 1);
      double shear = -0.2 + 0.75 * (run * sqrt(7) % 1);
      double density = 1.1 + 0.25 * (run * sqrt(13) % 1);
      double nearRated = exp(-pow((speed - 11) / 4, 2));
      double blade = hypot(1700 * sd * (1 + 0.3 * nearRated), 110 * speed * (1 + 3 * shear));
      double shaft = 60 + 260 * sd * (0.5 + nearRated);
      double tower = 1500 + 4200 * sd * (1 + 0.4 * nearRated) + 90 * speed;
      text.append(Wording.format("%.3f,%.3f,%.3f,%.3f", speed, sd, shear, density));
      for (double load : new double[] {blade, shaft, tower}) {
        text.append(
            Wording.format(",%.1f", load * density / 1.225 * exp(0.02 * random.nextGaussian())));
      }
      text.append('\n');
    }
    return text.toString();
  }
}
