package io.windlife.simulator.builtin.internal.aero;

import io.windlife.simulator.builtin.internal.math.Angles;
import io.windlife.simulator.builtin.internal.math.Curve;
import io.windlife.simulator.builtin.internal.math.Vec;
import io.windlife.simulator.builtin.internal.model.Aerodynamics;
import io.windlife.simulator.builtin.internal.model.Airfoil;
import io.windlife.simulator.builtin.internal.model.TurbineModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The aerodynamic rotor as all runs share it, and its steady performance if it were rigid and the
 * wind even.
 */
public final class Rotor {
  private final Aerodynamics.Induction settings;
  private final List<Strip> strips;
  private final InductionTable table;
  private final int blades;
  private final double cone;

  public Rotor(TurbineModel model) {
    settings = model.aerodynamics().induction();
    blades = model.blades().size();
    cone = model.blades().get(0).cone();
    List<Aerodynamics.Node> nodes = model.aerodynamics().nodes();
    double hub = model.blades().get(0).hubRadius();
    double[] along = new double[nodes.size()];
    along[0] = hub + nodes.get(0).span();
    for (int i = 1; i < along.length; i++) {
      along[i] = along[i - 1] + centre(nodes.get(i)).minus(centre(nodes.get(i - 1))).length();
    }
    double[] radii =
        nodes.stream()
            .mapToDouble(
                node ->
                    Math.hypot(
                        (hub + node.span()) * Math.cos(cone) - node.prebend() * Math.sin(cone),
                        node.sweep()))
            .toArray();
    double[] widths = Curve.shares(along);
    int last = along.length - 1;
    Map<Airfoil, Polar> polars = new HashMap<>();
    strips =
        IntStream.rangeClosed(0, last)
            .mapToObj(
                i -> {
                  Polar polar = polars.computeIfAbsent(nodes.get(i).airfoil(), Polar::new);
                  return new Strip(
                      nodes.get(i),
                      polar,
                      new Annulus(
                          nodes.get(i),
                          polar,
                          settings,
                          blades,
                          radii[i],
                          along[i],
                          along[0],
                          along[last]),
                      radii[i],
                      radii[i] / radii[last],
                      widths[i]);
                })
            .toList();
    table = new InductionTable(strips);
  }

  /** From the axis to the tip. */
  public double radius() {
    return strips.get(strips.size() - 1).radius();
  }

  /** The length of blade that a node stands for. */
  public double width(int node) {
    return strips.get(node).width();
  }

  /** In N·m, for a wind speed in m/s and a rotor speed in rad/s, neither of them negative. */
  public double torque(double wind, double speed, double pitch, double density) {
    return torque(wind, speed, pitch, pitch, density);
  }

  /** The same while the wake is still that of another pitch. */
  public double torque(double wind, double speed, double pitch, double wakePitch, double density) {
    double weight = Wake.weight(speed * radius(), wind);
    double torque = 0;
    for (Strip strip : strips) {
      double normal = wind * Math.cos(cone + strip.node().curve());
      double tangential = speed * strip.radius();
      Annulus.Factors factors = strip.annulus().solve(normal, tangential, wakePitch);
      normal *= 1 - weight * factors.axial();
      tangential *= 1 + weight * factors.tangential();
      double position =
          Polar.position(
              Angles.wrapped(Math.atan2(normal, tangential) - strip.node().twist() - pitch));
      torque +=
          strip.radius()
              * strip.width()
              * strip.node().chord()
              * Math.hypot(normal, tangential)
              * (strip.polar().at(position, Polar.LIFT) * normal
                  - strip.polar().at(position, Polar.DRAG) * tangential);
    }
    return 0.5 * density * blades * torque;
  }

  /** The state of the wake for one run. */
  public Wake newWake(double density) {
    return new Wake(settings, table, radius(), density);
  }

  /** The state of one blade's nodes for one run. */
  public BladeFlow newBladeFlow() {
    return new BladeFlow(strips, settings);
  }

  private static Vec centre(Aerodynamics.Node node) {
    return new Vec(node.prebend(), node.sweep(), node.span());
  }
}
