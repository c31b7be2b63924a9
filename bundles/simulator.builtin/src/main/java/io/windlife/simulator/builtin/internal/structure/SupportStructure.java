package io.windlife.simulator.builtin.internal.structure;

import io.windlife.simulator.builtin.internal.math.Inertia;
import io.windlife.simulator.builtin.internal.math.Load;
import io.windlife.simulator.builtin.internal.math.Motion;
import io.windlife.simulator.builtin.internal.math.Vec;
import io.windlife.simulator.builtin.internal.model.Beam;
import io.windlife.simulator.builtin.internal.model.TurbineModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All that carries the rotor: any pile, tower, nacelle, drivetrain and hub. Its freedoms are the
 * tower's modes, the yaw and the shaft's twist where they are free, and last the generator's angle
 * on the rotor's side. Vectors are in the frame of the tower's top, which turns only slightly.
 */
public final class SupportStructure {

  private final TurbineModel model;
  private final Beam beam;
  private final List<TowerModes.Mode> towerModes = new ArrayList<>();
  private final Optional<PileMesh> mesh;

  public final Optional<PileMotion> pile;

  /** How a unit of each freedom moves the tower's top. */
  public final Motion[] top;

  /** How it moves the rotor at its apex. */
  public final Motion[] rotor;

  public final double[] stiffness;
  public final double[] damping;

  /** Of all but hub and blades. */
  public final double[][] mass;

  /** The hub about the apex, and the nacelle about the tower's top. */
  public final Inertia hub;

  public final Inertia nacelle;

  /** The angle of the generator's own rotor about the shaft, for a unit of each freedom. */
  public final double[] generator;

  /**
   * Solves for the tower's modes.
   *
   * @param bladesMass of all blades
   * @throws IllegalArgumentException if the assumed shapes give none, or the tower buckles
   */
  public SupportStructure(TurbineModel model, double bladesMass) {
    this.model = model;
    beam = model.tower().beam();
    TurbineModel.Nacelle housing = model.nacelle();
    TurbineModel.Drivetrain train = model.drivetrain();
    Vec axis = housing.shaftFrame().x();
    hub =
        Inertia.ofPoint(train.hubMass(), axis.times(train.hubCentre()))
            .plus(train.hubInertia(), axis);
    nacelle = Inertia.ofPoint(housing.mass(), housing.centre()).plus(housing.yawInertia(), Vec.Z);
    double carried = housing.mass() + train.hubMass() + bladesMass + model.tower().topMass();
    mesh = model.tower().pile().map(PileMesh::new);
    Stream.of(Vec.X, Vec.Y)
        .forEach(
            direction ->
                towerModes.addAll(new TowerModes(model, mesh, direction, carried).lowest()));
    pile = mesh.map(elements -> new PileMotion(elements, towerModes));

    List<Motion> motions = new ArrayList<>();
    List<TurbineModel.Spring> springs = new ArrayList<>();
    for (TowerModes.Mode mode : towerModes) {
      motions.add(motion(mode, 1));
      springs.add(new TurbineModel.Spring(mode.stiffness(), mode.damping()));
    }
    housing
        .yaw()
        .ifPresent(
            spring -> {
              motions.add(new Motion(Vec.ZERO, Vec.Z));
              springs.add(spring);
            });
    int standing = motions.size();
    train.shaft().ifPresent(springs::add);
    springs.add(new TurbineModel.Spring(0, 0));
    int size = springs.size();
    top =
        IntStream.range(0, size)
            .mapToObj(j -> j < standing ? motions.get(j) : Motion.ZERO)
            .toArray(Motion[]::new);
    rotor =
        IntStream.range(0, size)
            .mapToObj(j -> j < standing ? top[j].at(housing.apex()) : new Motion(Vec.ZERO, axis))
            .toArray(Motion[]::new);
    stiffness = springs.stream().mapToDouble(TurbineModel.Spring::stiffness).toArray();
    damping = springs.stream().mapToDouble(TurbineModel.Spring::damping).toArray();
    generator =
        IntStream.range(0, size)
            .mapToDouble(j -> j == size - 1 ? train.gearRatio() : top[j].angular().dot(axis))
            .toArray();
    mass = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        mass[i][j] =
            nacelle.times(top[i]).dot(top[j])
                + train.generatorInertia() * generator[i] * generator[j]
                + towerMass(i, j);
      }
    }
  }

  public int size() {
    return top.length;
  }

  /** How many of the freedoms, which come first, are the tower's. */
  public int towerModes() {
    return towerModes.size();
  }

  /** How many of those, which come first, are fore-aft. */
  public int foreAftModes() {
    return (int) towerModes.stream().filter(mode -> mode.direction().equals(Vec.X)).count();
  }

  /** How a unit of each of the tower's modes moves its base. */
  public Motion[] base() {
    return towerModes.stream().map(mode -> motion(mode, 0)).toArray(Motion[]::new);
  }

  /** The displacement for a unit of a tower's mode, at a height above the ground. */
  public Vec towerShape(int mode, double height) {
    return towerModes
        .get(mode)
        .direction()
        .times(towerModes.get(mode).shape().value((height - model.tower().base()) / beam.length()));
  }

  /** The load on the base from the tower's own mass, for a unit of a mode's acceleration. */
  public Load towerInertia(int mode) {
    TowerModes.Mode towerMode = towerModes.get(mode);
    return new Load(
        towerMode.direction().times(-overTower(towerMode.shape()::value)),
        Vec.Z.cross(towerMode.direction())
            .times(-beam.length() * overTower(s -> s * towerMode.shape().value(s))));
  }

  /** With the yaw bearing. */
  public double towerMass() {
    return overTower(s -> 1);
  }

  private double towerMass(int i, int j) {
    if (i >= towerModes.size() || j >= towerModes.size()) {
      return 0;
    }
    TowerModes.Mode a = towerModes.get(i);
    TowerModes.Mode b = towerModes.get(j);
    return a.direction().dot(b.direction())
        * (overTower(s -> a.shape().value(s) * b.shape().value(s))
            + mesh.map(
                    elements ->
                        elements.product(
                            a.pile(), b.pile(), 0, slice -> slice.mass() + slice.added()))
                .orElse(0.0));
  }

  private Motion motion(TowerModes.Mode mode, double share) {
    return new Motion(
        mode.direction().times(mode.shape().value(share)),
        Vec.Z.cross(mode.direction())
            .times(mode.shape().polynomialDerivative().value(share) / beam.length()));
  }

  private double overTower(DoubleUnaryOperator function) {
    return beam.integral(s -> beam.mass().at(s) * function.applyAsDouble(s))
        + model.tower().topMass() * function.applyAsDouble(1);
  }
}
