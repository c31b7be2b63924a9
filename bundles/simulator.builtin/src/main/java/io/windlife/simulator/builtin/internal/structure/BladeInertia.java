package io.windlife.simulator.builtin.internal.structure;

import io.windlife.simulator.builtin.internal.math.Inertia;
import io.windlife.simulator.builtin.internal.math.Load;
import io.windlife.simulator.builtin.internal.math.Mat;
import io.windlife.simulator.builtin.internal.math.Vec;
import io.windlife.simulator.builtin.internal.math.VectorSum;
import java.util.Arrays;

/**
 * The inertia of one bent blade in one time step, from a few point masses. Gravity, centrifugal
 * stiffening and Coriolis forces all follow from their accelerations. Loads are about the apex, in
 * the blade's frame.
 */
public final class BladeInertia {

  private final ElasticBlade.PointMass[] points;
  private final double mass;
  private final Vec massX;
  private final Vec massY;

  private final VectorSum force = new VectorSum();
  private final VectorSum moment = new VectorSum();
  private final VectorSum modal = new VectorSum();
  private final VectorSum first = new VectorSum();
  private final VectorSum squares = new VectorSum();
  private final VectorSum products = new VectorSum();
  private final VectorSum massZ = new VectorSum();
  private final VectorSum aboutX = new VectorSum();
  private final VectorSum aboutY = new VectorSum();
  private final VectorSum aboutZ = new VectorSum();
  private final VectorSum drawn = new VectorSum();

  /**
   * The inertia at one instant.
   *
   * @param load from the accelerations that are known
   * @param modal the same on each mode
   * @param coupling for each mode, the load that a unit of its acceleration takes
   */
  public record State(Load load, Vec modal, Inertia rigid, Load[] coupling, Vec modalMass) {}

  public BladeInertia(ElasticBlade blade) {
    points = blade.massBeyond(0);
    mass = Arrays.stream(points).mapToDouble(ElasticBlade.PointMass::mass).sum();
    massX =
        Arrays.stream(points)
            .map(point -> point.station().shapeX().times(point.mass()))
            .reduce(Vec.ZERO, Vec::plus);
    massY =
        Arrays.stream(points)
            .map(point -> point.station().shapeY().times(point.mass()))
            .reduce(Vec.ZERO, Vec::plus);
  }

  public double mass() {
    return mass;
  }

  /** For the amounts of the modes, and their rates. */
  public State at(BladeFrame frame, Vec modes, Vec rates) {
    for (ElasticBlade.PointMass point : points) {
      add(point.mass(), point.station(), frame, modes, rates);
    }
    Vec square = squares.take();
    Vec product = products.take();
    Mat tensor =
        new Mat(
            new Vec(square.y() + square.z(), -product.z(), -product.y()),
            new Vec(-product.z(), square.x() + square.z(), -product.x()),
            new Vec(-product.y(), -product.x(), square.x() + square.y()));
    Vec z = massZ.take();
    Vec rx = aboutX.take();
    Vec ry = aboutY.take();
    Vec rz = aboutZ.take();
    Load[] coupling = new Load[3];
    for (int k = 0; k < 3; k++) {
      coupling[k] =
          new Load(
              new Vec(massX.get(k), massY.get(k), z.get(k)),
              new Vec(rx.get(k), ry.get(k), rz.get(k)));
    }
    return new State(
        new Load(force.take(), moment.take()),
        modal.take(),
        new Inertia(mass, first.take(), tensor),
        coupling,
        new Vec(1, 1, 1).plus(drawn.take()));
  }

  private void add(double m, Station station, BladeFrame frame, Vec modes, Vec rates) {
    Vec shapeX = station.shapeX();
    Vec shapeY = station.shapeY();
    Vec inward = station.shortening().times(modes);
    Vec p =
        new Vec(shapeX.dot(modes), shapeY.dot(modes), station.radius() - 0.5 * inward.dot(modes));
    Vec f =
        frame.of(p, new Vec(shapeX.dot(rates), shapeY.dot(rates), -inward.dot(rates))).times(-m);
    force.add(f);
    moment.add(p.cross(f));
    modal.add(shapeX.times(f.x()).plus(f.y(), shapeY).plus(-f.z(), inward));
    Vec mp = p.times(m);
    first.add(mp);
    squares.add(mp.times(p));
    products.add(new Vec(mp.y() * p.z(), mp.x() * p.z(), mp.x() * p.y()));
    massZ.add(-m, inward);
    aboutX.add(shapeY.times(-mp.z()).plus(-mp.y(), inward));
    aboutY.add(shapeX.times(mp.z()).plus(mp.x(), inward));
    aboutZ.add(shapeY.times(mp.x()).plus(-mp.y(), shapeX));
    drawn.add(m, inward.times(inward));
  }
}
