package io.windlife.simulator.builtin.internal;

import io.windlife.simulator.builtin.internal.math.Load;
import io.windlife.simulator.builtin.internal.math.Mat;
import io.windlife.simulator.builtin.internal.math.Motion;
import io.windlife.simulator.builtin.internal.math.Vec;
import io.windlife.simulator.builtin.internal.math.VectorSum;
import io.windlife.simulator.builtin.internal.model.Aerodynamics;
import io.windlife.simulator.builtin.internal.structure.BladeFrame;
import io.windlife.simulator.builtin.internal.structure.ElasticBlade;
import io.windlife.simulator.builtin.internal.structure.Station;
import java.util.List;

/** The load across one section of a blade: the sum of the air's and the inertia's beyond it. */
final class BladeSection {

  private final Station station;
  private final ElasticBlade.PointMass[] masses;
  private final double cosTwist;
  private final double sinTwist;

  /** The last node before the section, and how far the section lies towards the next. */
  private final int node;

  private final double share;
  private final VectorSum force = new VectorSum();
  private final VectorSum moment = new VectorSum();

  BladeSection(ElasticBlade blade, List<Aerodynamics.Node> nodes, double span) {
    station = blade.station(span);
    masses = blade.massBeyond(span);
    double twist = blade.description().twist().at(span / blade.description().beam().length());
    cosTwist = Math.cos(twist);
    sinTwist = Math.sin(twist);
    node =
        Math.max(
            0,
            Math.min(
                nodes.size() - 2,
                (int) nodes.stream().filter(at -> at.span() <= span).count() - 1));
    share =
        Math.max(
            0,
            Math.min(
                1,
                (span - nodes.get(node).span())
                    / (nodes.get(node + 1).span() - nodes.get(node).span())));
  }

  /** In the section's own axes: the principal ones, as the blade is bent. */
  Load of(BladeRun blade, Motion hubAcceleration) {
    addAir(blade, node, share);
    for (int i = node + 1; i < blade.flow.moment.length - 1; i++) {
      addAir(blade, i, 0);
    }
    BladeFrame frame =
        new BladeFrame(
            blade.frame.spin(), blade.frame.acceleration().plus(hubAcceleration.in(blade.axes)));
    Vec modes = blade.modes();
    for (ElasticBlade.PointMass point : masses) {
      addInertia(point, frame, modes, blade.rates(), blade.accelerations());
    }
    double x = station.slopeX().dot(modes);
    double y = station.slopeY().dot(modes);
    Mat bent =
        new Mat(
            new Vec(1 - 0.5 * x * x, -0.5 * x * y, -x),
            new Vec(-0.5 * x * y, 1 - 0.5 * y * y, -y),
            new Vec(x, y, 1 - 0.5 * (x * x + y * y)));
    return new Load(force.take(), moment.take())
        .about(station.position(modes))
        .in(bent.turnedAboutZ(cosTwist, -sinTwist));
  }

  /**
   * From a share of the way between a node and the next, to the next. The load is linear between
   * them.
   */
  private void addAir(BladeRun blade, int from, double skipped) {
    Vec end = BladeRun.vec(blade.positions, from + 1);
    Vec endForce = BladeRun.vec(blade.forces, from + 1);
    Vec piece = end.minus(BladeRun.vec(blade.positions, from)).times(1 - skipped);
    Vec startForce = BladeRun.vec(blade.forces, from).times(1 - skipped).plus(skipped, endForce);
    double half = 0.5 * piece.length();
    force.add(half, startForce.plus(endForce));
    moment.add(
        half,
        end.plus(-2.0 / 3, piece)
            .cross(startForce)
            .plus(end.plus(-1.0 / 3, piece).cross(endForce)));
    double twisting =
        0.5
            * ((1 - skipped) * blade.flow.moment[from]
                + (1 + skipped) * blade.flow.moment[from + 1]);
    moment.add(twisting, blade.direction(from + 1).times(2 * half));
  }

  private void addInertia(
      ElasticBlade.PointMass point, BladeFrame frame, Vec modes, Vec rates, Vec accelerations) {
    Station at = point.station();
    Mat shapes = new Mat(at.shapeX(), at.shapeY(), at.shortening().times(modes).times(-1));
    Vec position = at.position(modes);
    Vec f =
        frame
            .of(position, shapes.times(rates))
            .plus(shapes.times(accelerations))
            .times(-point.mass());
    force.add(f);
    moment.add(position.cross(f));
  }
}
