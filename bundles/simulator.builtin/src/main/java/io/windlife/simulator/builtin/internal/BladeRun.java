package io.windlife.simulator.builtin.internal;

import io.windlife.api.ComputationException;
import io.windlife.api.series.TimeSeries;
import io.windlife.simulator.builtin.internal.aero.BladeFlow;
import io.windlife.simulator.builtin.internal.aero.TowerFlow;
import io.windlife.simulator.builtin.internal.aero.Wake;
import io.windlife.simulator.builtin.internal.math.Load;
import io.windlife.simulator.builtin.internal.math.Mat;
import io.windlife.simulator.builtin.internal.math.Motion;
import io.windlife.simulator.builtin.internal.math.Vec;
import io.windlife.simulator.builtin.internal.math.VectorSum;
import io.windlife.simulator.builtin.internal.model.Aerodynamics;
import io.windlife.simulator.builtin.internal.structure.BladeFrame;
import io.windlife.simulator.builtin.internal.structure.BladeInertia;
import io.windlife.simulator.builtin.internal.structure.ElasticBlade;
import io.windlife.simulator.builtin.internal.structure.Newmark;
import io.windlife.simulator.builtin.internal.structure.Station;
import io.windlife.simulator.builtin.internal.wind.WindField;
import java.util.List;
import java.util.stream.IntStream;

/** One blade during one run: where its nodes are, what the air does there, and how it bends. */
final class BladeRun {
  final ElasticBlade elastic;
  final BladeFlow flow;
  final Station tip;

  /** Each node's position in the blade's frame, and its force per length: x, y and z in turn. */
  final double[] positions;

  final double[] forces;

  /** The blade's axes in the frame of the tower's top. */
  Mat axes = Mat.IDENTITY;

  /** The air's load about the apex, in the blade's frame. */
  Load airLoad = Load.ZERO;

  BladeInertia.State inertia;
  BladeFrame frame = new BladeFrame(Vec.ZERO, Motion.ZERO);

  private final Node[] nodes;
  private final double[] slopes;
  private final double[] points;
  private final double[] winds;
  private final double cosOffset;
  private final double sinOffset;
  private final double cosCone;
  private final double sinCone;
  private final BladeInertia masses;
  private final Newmark state;
  private final VectorSum relativeWind = new VectorSum();
  private final VectorSum force = new VectorSum();
  private final VectorSum moment = new VectorSum();
  private final VectorSum modal = new VectorSum();
  private Vec modalForce = Vec.ZERO;

  /** The offsets are those of the aerodynamic centre. */
  private record Node(Station station, double prebend, double sweep, double curve, double width) {}

  BladeRun(PreparedTurbine machine, int index) {
    elastic = machine.blades.get(index);
    flow = machine.rotor.newBladeFlow();
    tip = elastic.station(elastic.description().beam().length());
    List<Aerodynamics.Node> shape = machine.model.aerodynamics().nodes();
    nodes =
        IntStream.range(0, shape.size())
            .mapToObj(
                i ->
                    new Node(
                        elastic.station(shape.get(i).span()),
                        shape.get(i).prebend(),
                        shape.get(i).sweep(),
                        Math.sin(shape.get(i).curve()),
                        machine.rotor.width(i)))
            .toArray(Node[]::new);
    positions = new double[3 * nodes.length];
    forces = new double[3 * nodes.length];
    points = new double[3 * nodes.length];
    winds = new double[3 * nodes.length];
    slopes = new double[2 * nodes.length];
    double offset = 2 * Math.PI * index / machine.blades.size();
    cosOffset = Math.cos(offset);
    sinOffset = Math.sin(offset);
    cosCone = Math.cos(elastic.description().cone());
    sinCone = Math.sin(elastic.description().cone());
    masses = new BladeInertia(elastic);
    inertia = masses.at(frame, Vec.ZERO, Vec.ZERO);
    state =
        new Newmark(
            IntStream.range(0, 3).mapToDouble(elastic.stiffness()::get).toArray(),
            IntStream.range(0, 3).mapToDouble(elastic.damping()::get).toArray());
  }

  Vec modes() {
    return vec(state.position, 0);
  }

  Vec rates() {
    return vec(state.velocity, 0);
  }

  Vec accelerations() {
    return vec(state.acceleration, 0);
  }

  /**
   * Starts a step, and finds the flow at the nodes.
   *
   * @return the wind relative to the blade, averaged over its nodes, in the frame of the tower's
   *     top
   */
  Vec meetWind(double step, Hub hub, Wake wake, WindField wind, TowerFlow tower) {
    state.predict(step);
    axes =
        hub.axes()
            .turnedAboutX(cosOffset, sinOffset)
            .turnedAboutY(cosCone, sinCone)
            .turnedAboutZ(wake.cosPitch(), -wake.sinPitch());
    Mat ground = axes.turnedSlightly(hub.tilt());
    Motion velocity = hub.velocity().in(axes);
    frame = new BladeFrame(velocity.angular(), hub.acceleration().in(axes));
    place(modes(), ground, hub.position());
    wind.sample(hub.time(), points, winds);
    if (!tower.disturb(points, winds, hub.sway())) {
      throw new ComputationException(
          "A blade strikes the tower at time " + TimeSeries.seconds(hub.time()) + ".");
    }
    resolve(rates(), ground, velocity, wake);
    return axes.transposedTimes(relativeWind.take().times(1.0 / nodes.length));
  }

  /** Works out the loads of air and inertia. */
  void load(Wake wake) {
    flow.update(wake, axes.z());
    gather(wake.cosPitch(), wake.sinPitch());
    airLoad = new Load(force.take(), moment.take());
    inertia = masses.at(frame, modes(), rates());
    modalForce = modal.take().plus(inertia.modal());
  }

  /** The bent blade's direction at a node. */
  Vec direction(int node) {
    return new Vec(slopes[2 * node], slopes[2 * node + 1], 1);
  }

  /** On a mode, with its spring and damper. */
  double modalForce(int mode) {
    return modalForce.get(mode) + state.force(mode);
  }

  /** Of a mode, with what its spring and damper add. */
  double modalMass(int mode) {
    return inertia.modalMass().get(mode) + state.addedMass(mode);
  }

  /** Ends the step, given the part of the hub's acceleration that was not known at its start. */
  void finish(Motion hubAcceleration) {
    Motion inBladeAxes = hubAcceleration.in(axes);
    for (int k = 0; k < 3; k++) {
      state.correct(k, (modalForce(k) - inertia.coupling()[k].dot(inBladeAxes)) / modalMass(k));
    }
  }

  /** What the blade puts on the hub, about the apex and in its own frame, after the step. */
  Load total(Motion hubAcceleration) {
    Load load =
        airLoad.plus(inertia.load()).plus(-1, inertia.rigid().times(hubAcceleration.in(axes)));
    for (int k = 0; k < 3; k++) {
      load = load.plus(-state.acceleration[k], inertia.coupling()[k]);
    }
    return load;
  }

  private void place(Vec modes, Mat ground, Vec apex) {
    for (int i = 0; i < nodes.length; i++) {
      Node node = nodes[i];
      Vec position = node.station.position(modes).plus(new Vec(node.prebend, node.sweep, 0));
      store(position, positions, i);
      store(apex.plus(ground.transposedTimes(position)), points, i);
      slopes[2 * i] = node.station.slopeX().dot(modes) + node.curve;
      slopes[2 * i + 1] = node.station.slopeY().dot(modes);
    }
  }

  /** The flow across the bent blade; that along it does nothing. */
  private void resolve(Vec rates, Mat ground, Motion velocity, Wake wake) {
    Vec spin = velocity.angular();
    for (int i = 0; i < nodes.length; i++) {
      Station station = nodes[i].station;
      Vec bending = new Vec(station.shapeX().dot(rates), station.shapeY().dot(rates), 0);
      Vec relative =
          ground
              .times(vec(winds, i))
              .minus(velocity.linear())
              .minus(spin.cross(vec(positions, i)))
              .minus(bending);
      relativeWind.add(relative);
      double slopeX = slopes[2 * i];
      double slopeY = slopes[2 * i + 1];
      double along = relative.z() + 0.5 * (slopeX * relative.x() + slopeY * relative.y());
      double x = relative.x() - slopeX * along;
      double y = relative.y() - slopeY * along;
      flow.normalFlow[i] = wake.cosPitch() * x + wake.sinPitch() * y;
      flow.tangentialFlow[i] = wake.cosPitch() * y - wake.sinPitch() * x;
      flow.pitchRate[i] = spin.z() + slopeX * spin.x() + slopeY * spin.y();
    }
  }

  private void gather(double cosPitch, double sinPitch) {
    for (int i = 0; i < nodes.length; i++) {
      double slopeX = slopes[2 * i];
      double slopeY = slopes[2 * i + 1];
      double x = cosPitch * flow.normalForce[i] - sinPitch * flow.tangentialForce[i];
      double y = sinPitch * flow.normalForce[i] + cosPitch * flow.tangentialForce[i];
      double along = -slopeX * x - slopeY * y;
      Vec perLength = new Vec(x + 0.5 * slopeX * along, y + 0.5 * slopeY * along, along);
      store(perLength, forces, i);
      Node node = nodes[i];
      Vec f = perLength.times(node.width);
      force.add(f);
      moment.add(vec(positions, i).cross(f).plus(node.width * flow.moment[i], direction(i)));
      modal.add(node.station.shapeX().times(f.x()).plus(f.y(), node.station.shapeY()));
    }
  }

  static Vec vec(double[] triples, int index) {
    return new Vec(triples[3 * index], triples[3 * index + 1], triples[3 * index + 2]);
  }

  private static void store(Vec v, double[] triples, int index) {
    triples[3 * index] = v.x();
    triples[3 * index + 1] = v.y();
    triples[3 * index + 2] = v.z();
  }
}
