package io.windlife.simulator.builtin.internal;

import io.windlife.simulator.builtin.internal.math.Load;
import io.windlife.simulator.builtin.internal.math.Mat;
import io.windlife.simulator.builtin.internal.math.Motion;
import io.windlife.simulator.builtin.internal.math.Vec;
import io.windlife.simulator.builtin.internal.model.TurbineModel;
import io.windlife.simulator.builtin.internal.structure.SupportStructure;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The loads of one run at the places where they are reported, each worked out when first asked for
 * in a step.
 */
final class Gauges {
  private static final int BELOW = 4;

  final TurbineRun run;

  private final TurbineModel model;
  private final SupportStructure support;
  private final BladeSection[][] sections;
  private final Load[] towerInertia;
  private final double towerMass;
  private final Motion[] base;
  final Optional<PileGauges> pile;
  private final double[] hubPoint;
  private final double[] hubWind = new double[3];

  /** Each blade's total, each of its sections, and the places below the rotor. */
  private final @Nullable Load[] known;

  private final int perBlade;

  Gauges(TurbineRun run, double[] spans) {
    this.run = run;
    model = run.machine.model;
    support = run.machine.support;
    sections =
        run.machine.blades.stream()
            .map(
                blade ->
                    Arrays.stream(spans)
                        .mapToObj(
                            span -> new BladeSection(blade, model.aerodynamics().nodes(), span))
                        .toArray(BladeSection[]::new))
            .toArray(BladeSection[][]::new);
    towerInertia =
        IntStream.range(0, support.towerModes())
            .mapToObj(support::towerInertia)
            .toArray(Load[]::new);
    towerMass = support.towerMass();
    base = support.base();
    pile = support.pile.map(unused -> new PileGauges(run));
    hubPoint = new double[] {0, 0, model.hubHeight()};
    perBlade = 1 + spans.length;
    known = new Load[run.blades.length * perBlade + BELOW];
  }

  /** After each step. */
  void forget() {
    Arrays.fill(known, null);
  }

  /** Undisturbed, at hub height above the tower's base. */
  double hubWind(int component) {
    run.wind.sample(run.hub.time(), hubPoint, hubWind);
    return hubWind[component];
  }

  /** In the pitched blade's frame. */
  Load root(int blade) {
    return total(blade).about(Vec.Z.times(model.blades().get(blade).hubRadius()));
  }

  /** The frame of the unpitched blade, in that of the pitched one. */
  Mat unpitched() {
    return Mat.IDENTITY.turnedAboutZ(run.wake.cosPitch(), run.wake.sinPitch());
  }

  Vec tipDeflection(int blade) {
    BladeRun bladeRun = run.blades[blade];
    return unpitched().times(bladeRun.tip.position(bladeRun.modes()));
  }

  Load section(int blade, int gauge) {
    int slot = BELOW + blade * perBlade + 1 + gauge;
    Load load = known[slot];
    return load != null
        ? load
        : keep(slot, sections[blade][gauge].of(run.blades[blade], run.hubAcceleration));
  }

  /** The air's load on the rotor about its apex, in the frame that turns with it. */
  Load air() {
    Load load = Load.ZERO;
    for (BladeRun blade : run.blades) {
      load = load.plus(blade.airLoad.outOf(blade.axes));
    }
    return load.in(run.hub.axes());
  }

  /** At the shaft's gauge, in the frame that turns with the rotor. */
  Load shaft() {
    return rotor().in(run.hub.axes()).about(Vec.X.times(model.drivetrain().shaftGauge()));
  }

  /** In the frame of the tower's top. */
  Load yawBearing() {
    Load load = known[1];
    if (load != null) {
      return load;
    }
    double generatorAcceleration = 0;
    for (int j = 0; j < support.size(); j++) {
      generatorAcceleration += support.generator[j] * run.state.acceleration[j];
    }
    Load generator =
        new Load(
            Vec.ZERO,
            run.hub
                .axes()
                .x()
                .times(model.drivetrain().generatorInertia() * generatorAcceleration));
    Load nacelle = support.nacelle.times(Motion.combine(support.top, run.state.acceleration));
    return keep(
        1,
        rotor()
            .about(run.machine.apex.times(-1))
            .plus(run.nacelleLoad())
            .plus(-1, nacelle.plus(generator)));
  }

  /** In the frame of the tower's base, which a pile moves. */
  Load towerBase() {
    if (pile.isEmpty()) {
      return tower();
    }
    Motion moved = Motion.combine(base, run.state.position);
    return tower().about(moved.linear()).in(Mat.IDENTITY.turnedSlightly(moved.angular()));
  }

  /** The displacement of the tower's top, less what the pile gives an unbent tower. */
  Vec towerBend() {
    return run.hub
        .sway()
        .minus(
            Motion.combine(base, run.state.position)
                .at(Vec.Z.times(model.tower().beam().length()))
                .linear());
  }

  /** In the ground's frame. There is a pile. */
  Load mudline() {
    Load load = known[3];
    return load != null ? load : keep(3, pile.orElseThrow().mudline(tower()));
  }

  /**
   * The inertia and the weight of a mass that the tower's modes move, given its load for a unit of
   * each one's acceleration.
   */
  static Load ofOwnMass(TurbineRun run, Load[] inertia, double mass) {
    double gravity = run.machine.model.gravity();
    Load load = Load.ZERO;
    Vec massShift = Vec.ZERO;
    for (int mode = 0; mode < inertia.length; mode++) {
      load = load.plus(run.state.acceleration[mode], inertia[mode]);
      massShift = massShift.plus(-run.state.position[mode], inertia[mode].force());
    }
    return load.plus(
        new Load(Vec.Z.times(-gravity * mass), massShift.cross(Vec.Z).times(-gravity)));
  }

  /** In the ground's frame, about the place where the tower's base is at rest. */
  private Load tower() {
    Load load = known[2];
    if (load != null) {
      return load;
    }
    Vec top = run.hub.sway().plus(model.tower().beam().length(), Vec.Z);
    load =
        yawBearing()
            .outOf(Mat.IDENTITY.turnedSlightly(run.hub.tilt()))
            .about(top.times(-1))
            .plus(run.towerDrag.load);
    return keep(2, load.plus(ofOwnMass(run, towerInertia, towerMass)));
  }

  /** About the apex, in the frame of the tower's top. */
  private Load rotor() {
    Load load = known[0];
    if (load != null) {
      return load;
    }
    load = run.hubLoad().plus(-1, support.hub.times(run.hubAcceleration));
    for (int k = 0; k < run.blades.length; k++) {
      load = load.plus(total(k).outOf(run.blades[k].axes));
    }
    return keep(0, load);
  }

  private Load total(int blade) {
    int slot = BELOW + blade * perBlade;
    Load load = known[slot];
    return load != null ? load : keep(slot, run.blades[blade].total(run.hubAcceleration));
  }

  private Load keep(int slot, Load load) {
    known[slot] = load;
    return load;
  }
}
