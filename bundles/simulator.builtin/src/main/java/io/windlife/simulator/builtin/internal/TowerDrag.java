package io.windlife.simulator.builtin.internal;

import io.windlife.simulator.builtin.internal.math.Load;
import io.windlife.simulator.builtin.internal.math.Vec;
import io.windlife.simulator.builtin.internal.math.VectorSum;
import io.windlife.simulator.builtin.internal.model.TurbineModel;
import io.windlife.simulator.builtin.internal.wind.WindField;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The wind's load on the tower during one run. */
final class TowerDrag {
  private static final int LEVELS = 8;

  private final double[] points;
  private final double[] winds;

  /** The force over the speed squared at each level. */
  private final double[] drag;

  private final double base;

  /** By mode and level. */
  private final Vec[][] shapes;

  private final VectorSum force = new VectorSum();
  private final VectorSum moment = new VectorSum();

  /** On each of the support's freedoms. */
  final double[] modal;

  /** About the base. */
  Load load = Load.ZERO;

  TowerDrag(PreparedTurbine machine, double density) {
    TurbineModel.Tower tower = machine.model.tower();
    base = tower.base();
    double bottom = Math.max(0, base);
    double piece = (tower.top() - bottom) / LEVELS;
    double[] heights =
        IntStream.range(0, machine.model.aerodynamics().tower().drag() ? LEVELS : 0)
            .mapToDouble(i -> bottom + (i + 0.5) * piece)
            .toArray();
    points = Arrays.stream(heights).flatMap(height -> DoubleStream.of(0, 0, height)).toArray();
    winds = new double[points.length];
    drag =
        Arrays.stream(heights)
            .map(
                height ->
                    0.5
                        * density
                        * piece
                        * tower.diameter().at(height)
                        * tower.dragCoefficient().at(height))
            .toArray();
    shapes =
        IntStream.range(0, machine.support.towerModes())
            .mapToObj(
                mode ->
                    Arrays.stream(heights)
                        .mapToObj(height -> machine.support.towerShape(mode, height))
                        .toArray(Vec[]::new))
            .toArray(Vec[][]::new);
    modal = new double[machine.support.size()];
  }

  /** The rates are those of the support's freedoms. */
  void update(WindField wind, double time, double[] rates) {
    wind.sample(time, points, winds);
    Arrays.fill(modal, 0);
    for (int i = 0; i < drag.length; i++) {
      double u = winds[3 * i];
      double v = winds[3 * i + 1];
      for (int mode = 0; mode < shapes.length; mode++) {
        u -= rates[mode] * shapes[mode][i].x();
        v -= rates[mode] * shapes[mode][i].y();
      }
      Vec f = new Vec(u, v, 0).times(drag[i] * Math.sqrt(u * u + v * v));
      force.add(f);
      moment.add(points[3 * i + 2] - base, Vec.Z.cross(f));
      for (int mode = 0; mode < shapes.length; mode++) {
        modal[mode] += f.dot(shapes[mode][i]);
      }
    }
    load = new Load(force.take(), moment.take());
  }
}
