package io.windlife.simulator.builtin.internal;

import io.windlife.simulator.builtin.internal.math.Load;
import io.windlife.simulator.builtin.internal.math.Vec;
import io.windlife.simulator.builtin.internal.math.VectorSum;
import io.windlife.simulator.builtin.internal.sea.WaterColumn;
import io.windlife.simulator.builtin.internal.sea.Waves;
import java.util.Arrays;

/**
 * The waves' load on the pile during one run, without that of the water which moves with the pile.
 */
final class WaveLoads {
  final Waves waves;

  /** On each of the support's freedoms. */
  final double[] modal;

  /** About the mudline. */
  Load load = Load.ZERO;

  private final WaterColumn column;
  private final Vec heading;
  private final double mudline;

  /** By level and mode. */
  private final Vec[][] shapes;

  private final VectorSum force = new VectorSum();
  private final VectorSum moment = new VectorSum();

  /** The waves travel at that angle from the rotor's axis, anticlockwise seen from above. */
  WaveLoads(PreparedTurbine machine, WaterColumn column, Waves waves, double angle) {
    this.column = column;
    this.waves = waves;
    heading = new Vec(Math.cos(angle), Math.sin(angle), 0);
    mudline = machine.model.tower().pile().orElseThrow().mudline();
    shapes =
        Arrays.stream(column.heights)
            .mapToObj(machine.support.pile.orElseThrow()::shapes)
            .toArray(Vec[][]::new);
    modal = new double[machine.support.size()];
    waves.moveTo(0);
  }

  /** The rates are those of the support's freedoms. */
  void update(double time, double[] rates) {
    waves.moveTo(time);
    Arrays.fill(modal, 0);
    for (int level = 0; level < shapes.length; level++) {
      double along = waves.velocity(level);
      double u = along * heading.x();
      double v = along * heading.y();
      for (int mode = 0; mode < shapes[level].length; mode++) {
        u -= rates[mode] * shapes[level][mode].x();
        v -= rates[mode] * shapes[level][mode].y();
      }
      Vec f =
          new Vec(u, v, 0)
              .times(column.drag[level] * Math.sqrt(u * u + v * v))
              .plus(waves.force(level), heading);
      force.add(f);
      moment.add(column.heights[level] - mudline, Vec.Z.cross(f));
      for (int mode = 0; mode < shapes[level].length; mode++) {
        modal[mode] += f.dot(shapes[level][mode]);
      }
    }
    load = new Load(force.take(), moment.take());
  }
}
