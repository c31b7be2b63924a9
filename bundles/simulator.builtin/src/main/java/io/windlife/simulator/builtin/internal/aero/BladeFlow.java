package io.windlife.simulator.builtin.internal.aero;

import io.windlife.simulator.builtin.internal.math.Angles;
import io.windlife.simulator.builtin.internal.math.Vec;
import io.windlife.simulator.builtin.internal.model.Aerodynamics;
import java.util.List;

/**
 * The air at the nodes of one blade during one run. The caller fills in the flow that each node
 * meets, and reads the loads. Normal is downwind, and tangential is towards the trailing edge of an
 * unpitched blade. Each stage is one short loop over the nodes, so the processor overlaps them.
 */
public final class BladeFlow {
  /**
   * Øye's model: this share of a change in the steady induction passes its first lag at once. As in
   * OpenFAST 4 and 5, whose step holds the wind and starts from the old induction factor, a gust at
   * a constant factor has no such share.
   */
  private static final double PROMPT_SHARE = 0.6;

  /** The undisturbed flow relative to each node, in m/s. {@link #update} adds the wake's. */
  public final double[] normalFlow;

  public final double[] tangentialFlow;

  /** How fast each section turns nose up, in rad/s. */
  public final double[] pitchRate;

  /** In N/m. */
  public final double[] normalForce;

  public final double[] tangentialForce;

  /** Nose up, in N·m/m. */
  public final double[] moment;

  private final Element[] elements;
  private final Aerodynamics.Induction settings;
  private double induction;

  /** One node's constants and states. */
  private static final class Element {
    final SectionLift section;
    final double chord;
    final double halfChordsPerMetre;
    final double twist;
    final double radiusShare;
    final double area;
    final double tableScale;
    final double secondLag;

    /** The four-state model takes the angle of attack at three quarters of the chord. */
    final double rearPoint;

    final boolean blocked;

    double axialFactor;
    double steadyNormal;
    double steadyTangential;
    double slowFactor;
    double slowFlow;
    double slowNormal;
    double slowTangential;
    double inducedNormal;
    double inducedTangential;

    double speed;
    double attack;

    Element(Strip strip, double areas) {
      Polar polar = strip.polar();
      section =
          polar
              .airfoil()
              .attachedFlow()
              .filter(unused -> strip.node().unsteady() && polar.isLifting())
              .<SectionLift>map(line -> new BeddoesLeishmanLift(polar, line))
              .orElseGet(() -> new FourStateLift(polar, strip.node().unsteady()));
      chord = strip.node().chord();
      halfChordsPerMetre = 2 / chord;
      twist = strip.node().twist();
      radiusShare = strip.radiusShare();
      area = strip.radius() * strip.width() / areas;
      tableScale = 1 / (InductionTable.MIDDLE * radiusShare);
      secondLag = 1 / (0.39 - 0.26 * radiusShare * radiusShare);
      rearPoint = section instanceof FourStateLift && section.isUnsteady() ? 0.5 * chord : 0;

      blocked = strip.annulus().isBlocked();
    }
  }

  BladeFlow(List<Strip> strips, Aerodynamics.Induction settings) {
    this.settings = settings;
    double areas = strips.stream().mapToDouble(strip -> strip.radius() * strip.width()).sum();
    elements = strips.stream().map(strip -> new Element(strip, areas)).toArray(Element[]::new);
    normalFlow = new double[elements.length];
    tangentialFlow = new double[elements.length];
    pitchRate = new double[elements.length];
    normalForce = new double[elements.length];
    tangentialForce = new double[elements.length];
    moment = new double[elements.length];
  }

  /** The steady axial induction, averaged over the disc. */
  public double induction() {
    return induction;
  }

  /**
   * Advances by the wake's step. The blade points along the given direction, in the frame of the
   * wake's wind.
   */
  public void update(Wake wake, Vec span) {
    lookUpInduction(wake);
    addWake(wake, settings.skewFactor() * wake.crossFlow.dot(span));
    findAttack(wake);
    load(wake);
  }

  private void lookUpInduction(Wake wake) {
    float[] lower = wake.lowerPitch;
    float[] upper = wake.upperPitch;
    double share = wake.upperShare;
    double sum = 0;
    for (int i = 0; i < elements.length; i++) {
      Element e = elements[i];
      double normal = normalFlow[i];
      double tangential = tangentialFlow[i];
      double axial = 0;
      double swirl = 0;
      if (normal > 0 && tangential > 0) {
        double position =
            (InductionTable.CELLS - 1e-9) * normal / (normal + e.tableScale * tangential);
        int cell = (int) position;
        double beyond = position - cell;
        int at = i * InductionTable.STRIDE + 2 * cell;
        axial =
            between(
                between(lower[at], lower[at + 2], beyond),
                between(upper[at], upper[at + 2], beyond),
                share);
        swirl =
            between(
                between(lower[at + 1], lower[at + 3], beyond),
                between(upper[at + 1], upper[at + 3], beyond),
                share);
      }
      e.axialFactor = axial;
      e.steadyNormal = axial * normal;
      e.steadyTangential = swirl * tangential;
      sum += axial * e.area;
    }
    induction = sum;
  }

  /**
   * Øye's two lags, and Pitt and Peters' greater induction on the side to which the wake is blown.
   */
  private void addWake(Wake wake, double downwindSide) {
    boolean lagging = settings.dynamic() && wake.step > 0;
    double first = lagging ? wake.response / (1 + 0.5 * wake.response) : 1;
    for (int i = 0; i < elements.length; i++) {
      Element e = elements[i];
      double rate = wake.response * e.secondLag;
      double second = lagging && rate < 2 ? rate / (1 + 0.5 * rate) : 1;
      e.slowFactor = between(e.slowFactor, e.axialFactor, first);
      e.slowFlow = between(e.slowFlow, normalFlow[i], first);
      double prompt = e.steadyNormal - e.slowFactor * (normalFlow[i] - e.slowFlow);
      e.slowNormal = between(e.slowNormal, e.steadyNormal, first);
      e.slowTangential = between(e.slowTangential, e.steadyTangential, first);
      e.inducedNormal =
          between(e.inducedNormal, between(e.slowNormal, prompt, PROMPT_SHARE), second);
      e.inducedTangential =
          between(
              e.inducedTangential,
              between(e.slowTangential, e.steadyTangential, PROMPT_SHARE),
              second);
      double half = 0.5 * (0.6 * e.axialFactor + 1) * wake.skew;
      double square = half * half;
      double tangent =
          half < Math.PI / 4
              ? half * (1 + square * (1.0 / 3 + square * (2.0 / 15 + square * 17.0 / 315)))
              : 1;
      normalFlow[i] -=
          wake.weight
              * (e.blocked
                  ? normalFlow[i]
                  : e.inducedNormal * (1 + downwindSide * e.radiusShare * tangent));
      tangentialFlow[i] += wake.weight * e.inducedTangential;
    }
  }

  private void findAttack(Wake wake) {
    for (int i = 0; i < elements.length; i++) {
      Element e = elements[i];
      double normal = normalFlow[i];
      double tangential = tangentialFlow[i];
      e.speed = Math.sqrt(normal * normal + tangential * tangential);
      e.attack =
          Angles.wrapped(
              Angles.atan2(normal + pitchRate[i] * e.rearPoint, tangential) - e.twist - wake.pitch);
    }
  }

  private void load(Wake wake) {
    for (int i = 0; i < elements.length; i++) {
      Element e = elements[i];
      SectionLift section = e.section;
      section.update(e.attack, wake.step * e.speed * e.halfChordsPerMetre, e.speed);
      double scale = wake.halfDensity * e.chord * e.speed;
      normalForce[i] = scale * (section.lift * tangentialFlow[i] + section.drag * normalFlow[i]);
      tangentialForce[i] =
          scale * (section.drag * tangentialFlow[i] - section.lift * normalFlow[i]);
      moment[i] = scale * e.speed * e.chord * section.moment;
    }
  }

  private static double between(double from, double to, double share) {
    return from + share * (to - from);
  }
}
