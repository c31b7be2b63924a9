package io.windlife.wake.frandsen.internal;

import io.windlife.api.climate.Climate;
import io.windlife.api.climate.Neighbour;
import io.windlife.api.climate.Sectors;
import io.windlife.api.climate.SpeedRange;
import io.windlife.api.climate.ThrustCurve;
import io.windlife.api.climate.Turbine;
import io.windlife.api.climate.WakeModel;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.osgi.service.component.annotations.Component;

/** The wake model {@code frandsen}. */
@Component
public final class FrandsenWakeModel implements WakeModel {
  /** IEC 61400-1's generic thrust coefficient is this speed, in m/s, over the wind speed. */
  private static final double GENERIC_THRUST_SPEED = 7;

  @Override
  public String type() {
    return "frandsen";
  }

  @Override
  public String description() {
    return "Turbulence added as in IEC 61400-1, throughout the 30-degree sector in which a neighbour stands.";
  }

  @Override
  public boolean isDefault() {
    return true;
  }

  @Override
  public List<Option> options() {
    return List.of();
  }

  @Override
  public Climate apply(
      Options options, Climate ambient, List<Neighbour> neighbours, Turbine turbine) {
    double[] nearest = new double[Sectors.COUNT];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (Neighbour neighbour : neighbours) {
      int sector = Sectors.of(neighbour.bearing());
      nearest[sector] = Math.min(nearest[sector], neighbour.distance());
    }
    SpeedRange operating = turbine.operating().orElse(SpeedRange.ALL);
    DoubleUnaryOperator thrust =
        turbine
            .thrustCurve()
            .map(FrandsenWakeModel::interpolated)
            .orElse(speed -> GENERIC_THRUST_SPEED / speed);
    return new WakedClimate(
        ambient,
        (direction, speed) -> {
          double distance = nearest[Sectors.of(direction)];
          boolean waked = Double.isFinite(distance) && speed > 0 && operating.contains(speed);
          // Slot eq. 4, with the distance in rotor diameters.
          return waked
              ? speed / (1.5 + 0.8 * distance / Math.sqrt(thrust.applyAsDouble(speed)))
              : 0;
        });
  }

  @Override
  public List<String> conventions(Options options, Turbine turbine) {
    return List.of(
        "A wake fills the 30-degree sector in which the neighbour stands; only the nearest neighbour of a sector counts, and only from cut-in to cut-out. It adds turbulence (Slot et al. 2020, eq. 4 and 5) and does not lower the wind speed. The thrust coefficient is "
            + (turbine.thrustCurve().isPresent()
                ? "that of the study's thrust curve."
                : "IEC's generic 7 / wind speed."));
  }

  private static DoubleUnaryOperator interpolated(ThrustCurve curve) {
    double[] speeds = curve.windSpeeds();
    UnivariateFunction line = new LinearInterpolator().interpolate(speeds, curve.coefficients());
    return speed -> speed < speeds[0] || speed > speeds[speeds.length - 1] ? 0 : line.value(speed);
  }
}
