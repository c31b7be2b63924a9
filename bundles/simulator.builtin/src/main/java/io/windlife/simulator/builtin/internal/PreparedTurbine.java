package io.windlife.simulator.builtin.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.simulator.builtin.internal.aero.Rotor;
import io.windlife.simulator.builtin.internal.aero.TowerFlow;
import io.windlife.simulator.builtin.internal.math.Inertia;
import io.windlife.simulator.builtin.internal.math.Motion;
import io.windlife.simulator.builtin.internal.math.Vec;
import io.windlife.simulator.builtin.internal.model.Aerodynamics;
import io.windlife.simulator.builtin.internal.model.TurbineModel;
import io.windlife.simulator.builtin.internal.structure.BladeFrame;
import io.windlife.simulator.builtin.internal.structure.BladeInertia;
import io.windlife.simulator.builtin.internal.structure.ElasticBlade;
import io.windlife.simulator.builtin.internal.structure.Station;
import io.windlife.simulator.builtin.internal.structure.SupportStructure;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** A turbine made ready for runs: all that does not depend on the wind. Safe for many threads. */
final class PreparedTurbine {
  /** The highest mode of a blade turns by no more than this in a step, in radians. */
  private static final double BLADE_PHASE = 0.7;

  /** Nor does the rotor, so that it feels the tower and the eddies that it cuts. */
  private static final double ROTOR_PHASE = Math.toRadians(4);

  /** Nor does the air take more than this share of a mode's velocity in a step. */
  private static final double AIR_DAMPING = 0.8;

  final TurbineModel model;
  final List<ElasticBlade> blades;
  final SupportStructure support;

  /** From the tower's top. */
  final Vec apex;

  final Rotor rotor;
  final TowerFlow towerFlow;

  /** The rigid rotor about its apex. */
  final Inertia rotorInertia;

  /** The place is where the model was named. */
  PreparedTurbine(TurbineModel model, Place place) {
    this.model = model;
    if (model.hubHeight() <= model.radius()) {
      throw new InputException(
          place,
          "the blades reach the ground: the hub is at "
              + Wording.number(model.hubHeight())
              + " m, and the radius is "
              + Wording.number(model.radius())
              + " m",
          "Correct the model.");
    }
    blades =
        solved("a blade", place, () -> model.blades().stream().map(ElasticBlade::new).toList());
    Inertia sum = Inertia.ofPoint(0, Vec.ZERO);
    for (int k = 0; k < blades.size(); k++) {
      BladeInertia.State rest =
          new BladeInertia(blades.get(k))
              .at(new BladeFrame(Vec.ZERO, Motion.ZERO), Vec.ZERO, Vec.ZERO);
      double azimuth = 2 * Math.PI * k / blades.size();
      double cone = model.blades().get(k).cone();
      sum =
          sum.plus(
              rest.rigid()
                  .outOf(
                      model
                          .nacelle()
                          .shaftFrame()
                          .turnedAboutX(Math.cos(azimuth), Math.sin(azimuth))
                          .turnedAboutY(Math.cos(cone), Math.sin(cone))));
    }
    double bladesMass = sum.mass();
    support = solved("the tower", place, () -> new SupportStructure(model, bladesMass));
    rotorInertia = sum.plus(support.hub);
    rotor = new Rotor(model);
    apex = model.nacelle().apex();
    towerFlow = new TowerFlow(model);
  }

  /** Of one of the support's freedoms by itself, with a rigid rotor, in rad/s. */
  double frequency(int freedom) {
    return Math.sqrt(support.stiffness[freedom] / inertia(freedom));
  }

  /**
   * The share of critical damping that one of those has from the structure; 0 if it has no spring.
   */
  double dampingShare(int freedom) {
    return support.stiffness[freedom] > 0
        ? support.damping[freedom] / (2 * inertia(freedom) * frequency(freedom))
        : 0;
  }

  /** Of rotor and generator, on the rotor's side. */
  double spinningInertia() {
    return inertia(support.size() - 1);
  }

  /** The longest time step that follows the motion, at that rotor speed in rad/s. */
  double longestStep(double rotorSpeed) {
    double step = ROTOR_PHASE / rotorSpeed;
    List<Aerodynamics.Node> nodes = model.aerodynamics().nodes();
    for (ElasticBlade blade : blades) {
      Vec damping = Vec.ZERO;
      for (int i = 0; i < nodes.size(); i++) {
        Station at = blade.station(nodes.get(i).span());
        // A thin airfoil's lift slope of 2 pi.
        damping =
            damping.plus(
                Math.PI
                    * model.airDensity()
                    * nodes.get(i).chord()
                    * rotor.width(i)
                    * rotorSpeed
                    * at.radius(),
                at.shapeX().times(at.shapeX()));
      }
      step =
          Math.min(step, AIR_DAMPING / Math.max(damping.x(), Math.max(damping.y(), damping.z())));
      step = Math.min(step, BLADE_PHASE / Arrays.stream(blade.frequencies()).max().orElse(0));
    }
    return step;
  }

  private double inertia(int freedom) {
    return support.mass[freedom][freedom]
        + rotorInertia.times(support.rotor[freedom]).dot(support.rotor[freedom]);
  }

  private static <T> T solved(String part, Place place, Supplier<T> modes) {
    try {
      return modes.get();
    } catch (IllegalArgumentException e) {
      throw new InputException(
          place,
          part + " of this model has no modes: " + e.getMessage(),
          "Check its masses, stiffnesses and mode shapes, and their units.");
    }
  }
}
