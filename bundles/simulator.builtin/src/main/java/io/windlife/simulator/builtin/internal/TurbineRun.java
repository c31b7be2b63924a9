package io.windlife.simulator.builtin.internal;

import io.windlife.api.ComputationException;
import io.windlife.api.series.TimeSeries;
import io.windlife.simulator.builtin.internal.aero.Wake;
import io.windlife.simulator.builtin.internal.control.ControlLaw;
import io.windlife.simulator.builtin.internal.control.Controller;
import io.windlife.simulator.builtin.internal.control.OperatingPoint;
import io.windlife.simulator.builtin.internal.math.Inertia;
import io.windlife.simulator.builtin.internal.math.Load;
import io.windlife.simulator.builtin.internal.math.Mat;
import io.windlife.simulator.builtin.internal.math.Motion;
import io.windlife.simulator.builtin.internal.math.SmallSystem;
import io.windlife.simulator.builtin.internal.math.Vec;
import io.windlife.simulator.builtin.internal.model.TurbineModel;
import io.windlife.simulator.builtin.internal.structure.Newmark;
import io.windlife.simulator.builtin.internal.structure.SupportStructure;
import io.windlife.simulator.builtin.internal.wind.WindField;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The whole turbine during one run. The equations of motion are Kane's. Each blade's modes are
 * eliminated from them, which leaves one small system in the support's freedoms for each step.
 */
final class TurbineRun {
  private static final int SETTLING_PASSES = 40;

  /** No rotor survives this many times its rated speed. */
  private static final double RUNAWAY = 3;

  final PreparedTurbine machine;
  final BladeRun[] blades;
  final Controller controller;
  final TowerDrag towerDrag;
  final Optional<WaveLoads> waveLoads;
  final Newmark state;
  final WindField wind;
  final Wake wake;

  Hub hub;

  /** The wind relative to the rotor, averaged over its nodes. */
  Vec rotorWind = Vec.ZERO;

  /** The part of the hub's acceleration that the last step solved for. */
  Motion hubAcceleration = Motion.ZERO;

  private final SupportStructure support;
  private final TurbineModel.Drivetrain train;
  private final Mat shaft;
  private final Vec apex;
  private final int generator;
  private final double runawaySpeed;
  private final SmallSystem system;
  private final double[] coupling;

  /** Starts with blade 1 up, and with the structure in static equilibrium in still water. */
  TurbineRun(
      PreparedTurbine machine,
      ControlLaw law,
      OperatingPoint start,
      WindField wind,
      Optional<WaveLoads> waveLoads,
      double density,
      double step) {
    this.waveLoads = waveLoads;
    this.machine = machine;
    this.wind = wind;
    support = machine.support;
    train = machine.model.drivetrain();
    shaft = machine.model.nacelle().shaftFrame();
    apex = machine.apex;
    generator = support.size() - 1;
    runawaySpeed = RUNAWAY * law.ratedSpeed();
    blades =
        IntStream.range(0, machine.blades.size())
            .mapToObj(k -> new BladeRun(machine, k))
            .toArray(BladeRun[]::new);
    controller = new Controller(law, start, train.gearRatio());
    towerDrag = new TowerDrag(machine, density);
    wake = machine.rotor.newWake(density);
    state = new Newmark(support.stiffness, support.damping);
    state.velocity[generator] = start.rotorSpeed();
    system = new SmallSystem(support.size());
    coupling = new double[support.size()];
    hub = hub(0);
    for (int pass = 0; pass < SETTLING_PASSES; pass++) {
      advance(0, 0);
    }
    for (int j = 0; j < generator; j++) {
      state.allowFor(j, step * Math.sqrt(support.stiffness[j] / leastInertia(j)));
    }
  }

  /** What a spring works against if all else is free to give way, the blades' modes too. */
  private double leastInertia(int freedom) {
    assembleMass();
    for (int k = 0; k < 3 * blades.length; k++) {
      eliminate(blades[k / 3], k % 3, blades[k / 3].inertia.modalMass().get(k % 3));
    }
    Arrays.setAll(system.right, j -> j == freedom ? 1 : 0);
    return system.solve(support.size()) ? 1 / system.right[freedom] : 0;
  }

  /** In rad/s. */
  double generatorSpeed() {
    return train.gearRatio() * state.velocity[generator];
  }

  /** Of the rotor, from the positions or the rates of the freedoms. */
  double turning(double[] values) {
    return values[generator] + (train.shaft().isPresent() ? values[generator - 1] : 0);
  }

  /**
   * Takes a step that ends at that time; with a step of 0, a pass towards static equilibrium.
   *
   * @throws ComputationException if the motion is no longer one that a turbine could have
   */
  void advance(double time, double step) {
    state.predict(step);
    if (!(Math.abs(generatorSpeed()) < runawaySpeed)) {
      throw unstable(time);
    }
    controller.update(step, generatorSpeed());
    wake.begin(step, controller.pitch());
    hub = hub(time);
    Vec windSum = Vec.ZERO;
    double induction = 0;
    for (BladeRun blade : blades) {
      windSum = windSum.plus(blade.meetWind(step, hub, wake, wind, machine.towerFlow));
      induction += blade.flow.induction();
    }
    rotorWind = windSum.times(1.0 / blades.length);
    if (!(rotorWind.length() < runawaySpeed / train.gearRatio() * machine.model.radius() + 200)) {
      throw unstable(time);
    }
    wake.follow(rotorWind, shaft.x(), turning(state.velocity), induction / blades.length);
    towerDrag.update(wind, time, state.velocity);
    if (step > 0 && waveLoads.isPresent()) {
      waveLoads.get().update(time, state.velocity);
    }
    for (BladeRun blade : blades) {
      blade.load(wake);
    }
    assemble(step);
    if (!system.solve(step > 0 ? support.size() : generator)) {
      throw unstable(time);
    }
    hubAcceleration = Motion.combine(support.rotor, system.right);
    for (int j = 0; j < support.size(); j++) {
      state.correct(j, system.right[j]);
    }
    for (BladeRun blade : blades) {
      blade.finish(hubAcceleration);
    }
  }

  /** What the hub alone puts on the shaft from the known accelerations, about the apex. */
  Load hubLoad() {
    Vec spin = hub.velocity().angular();
    Vec gyroscopic = spin.cross(shaft.x()).times(train.hubInertia() * spin.dot(shaft.x()));
    Vec weight = hub.acceleration().linear().times(-train.hubMass());
    return new Load(weight, shaft.x().times(train.hubCentre()).cross(weight).minus(gyroscopic));
  }

  /** The same of nacelle and generator on the tower's top, about that. */
  Load nacelleLoad() {
    Vec gyroscopic =
        hub.velocity()
            .angular()
            .cross(shaft.x())
            .times(train.generatorInertia() * generatorSpeed());
    Vec weight = hub.acceleration().linear().times(-support.nacelle.mass());
    return new Load(weight, machine.model.nacelle().centre().cross(weight).minus(gyroscopic));
  }

  private Hub hub(double time) {
    Motion displacement = Motion.combine(support.top, state.position);
    Motion velocity = Motion.combine(support.rotor, state.velocity);
    Vec tilt = displacement.angular();
    double azimuth = turning(state.position);
    Vec up = Vec.Z.minus(tilt.cross(Vec.Z));
    Motion known =
        new Motion(
            up.times(machine.model.gravity()),
            velocity.angular().cross(shaft.x()).times(turning(state.velocity)));
    Vec position =
        displacement.at(apex).linear().plus(apex).plus(machine.model.tower().top(), Vec.Z);
    return new Hub(
        time,
        position,
        displacement.linear(),
        tilt,
        shaft.turnedAboutX(Math.cos(azimuth), Math.sin(azimuth)),
        velocity,
        known);
  }

  private void assemble(double step) {
    assembleMass();
    Load rotorLoad = hubLoad();
    for (BladeRun blade : blades) {
      rotorLoad = rotorLoad.plus(blade.airLoad.plus(blade.inertia.load()).outOf(blade.axes));
    }
    Load nacelleLoad = nacelleLoad();
    // The tower's modes move along the ground's axes, into which the tilt turns the forces.
    Vec turned = hub.tilt().cross(rotorLoad.force().plus(nacelleLoad.force()));
    for (int i = 0; i < support.size(); i++) {
      system.right[i] =
          rotorLoad.dot(support.rotor[i])
              + nacelleLoad.dot(support.top[i])
              + turned.dot(support.top[i].linear())
              + towerDrag.modal[i]
              + (waveLoads.isPresent() ? waveLoads.get().modal[i] : 0)
              + state.force(i);
      system.matrix[i][i] += state.addedMass(i);
    }
    system.right[generator] =
        step > 0
            ? system.right[generator]
                - train.gearRatio() * controller.torque() / train.gearboxEfficiency()
            : 0;
    for (int k = 0; k < 3 * blades.length && step > 0; k++) {
      eliminate(blades[k / 3], k % 3, blades[k / 3].modalMass(k % 3));
    }
  }

  private void assembleMass() {
    Inertia rigid = support.hub;
    for (BladeRun blade : blades) {
      rigid = rigid.plus(blade.inertia.rigid().outOf(blade.axes));
    }
    for (int i = 0; i < support.size(); i++) {
      Load momentum = rigid.times(support.rotor[i]);
      for (int j = 0; j <= i; j++) {
        system.matrix[i][j] = support.mass[i][j] + momentum.dot(support.rotor[j]);
      }
    }
  }

  private void eliminate(BladeRun blade, int mode, double mass) {
    Load perAcceleration = blade.inertia.coupling()[mode].outOf(blade.axes);
    for (int j = 0; j < coupling.length; j++) {
      coupling[j] = perAcceleration.dot(support.rotor[j]);
    }
    system.eliminate(coupling, mass, blade.modalForce(mode));
  }

  private static ComputationException unstable(double time) {
    return new ComputationException(
        "The motion grows without bound by time "
            + TimeSeries.seconds(time)
            + ". Check the controller's ratings and gains, or try a shorter time_step.");
  }
}
