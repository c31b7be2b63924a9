package io.windlife.simulator.builtin.internal.structure;

import io.windlife.simulator.builtin.internal.math.Curve;
import io.windlife.simulator.builtin.internal.math.Mat;
import io.windlife.simulator.builtin.internal.math.NormalModes;
import io.windlife.simulator.builtin.internal.math.Vec;
import io.windlife.simulator.builtin.internal.model.Beam;
import io.windlife.simulator.builtin.internal.model.TurbineModel;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * A blade's normal modes, each with a modal mass of 1. The assumed curvatures act about the twisted
 * principal axes, so each mode bends both ways. A mode that is locked has no shape.
 */
public final class ElasticBlade {
  private static final int PIECES = 400;

  /** Exact to degree 13, and the product of two shapes has degree 12. */
  private static final int MASSES = 7;

  /** A point of the blade that carries mass. */
  public record PointMass(double mass, Station station) {}

  private final TurbineModel.Blade blade;
  private final Station[] stations;
  private final Vec stiffness;
  private final Vec damping;
  private final double[] frequencies;

  /**
   * Solves for the modes.
   *
   * @throws IllegalArgumentException if the assumed shapes give none
   */
  public ElasticBlade(TurbineModel.Blade blade) {
    this.blade = blade;
    Beam beam = blade.beam();
    int flaps = beam.first().modes().size();
    List<Beam.Mode> assumed =
        Stream.concat(beam.first().modes().stream(), beam.second().modes().stream()).toList();
    IntFunction<Beam.Bending> bending = k -> k < flaps ? beam.first() : beam.second();
    Station[] plain = integrate(assumed, flaps, MatrixUtils.createRealIdentityMatrix(3).getData());
    DoubleFunction<Mat> products =
        share -> {
          Station at = interpolate(plain, share);
          return Mat.outer(at.shapeX(), at.shapeX()).plus(1, Mat.outer(at.shapeY(), at.shapeY()));
        };
    ToDoubleBiFunction<Mat, int[]> entry =
        (matrix, at) -> matrix.times(Vec.of(k -> k == at[1] ? 1 : 0)).get(at[0]);
    NormalModes modes =
        NormalModes.of(
            assumed.size(),
            (i, j) ->
                beam.integral(
                        s ->
                            beam.mass().at(s)
                                * entry.applyAsDouble(products.apply(s), new int[] {i, j}))
                    + blade.tipMass() * entry.applyAsDouble(products.apply(1), new int[] {i, j}),
            (i, j) ->
                (i < flaps) == (j < flaps)
                    ? beam.stiffness(bending.apply(i), assumed.get(i), assumed.get(j))
                    : 0);
    NormalModes.Entries dampers =
        (i, j) ->
            (i < flaps) == (j < flaps)
                ? beam.damping(bending.apply(i), assumed.get(i), assumed.get(j))
                : 0;
    frequencies = modes.frequencies();
    stiffness = Vec.of(k -> k < frequencies.length ? frequencies[k] * frequencies[k] : 0);
    damping =
        Vec.of(
            k ->
                k < frequencies.length
                    ? NormalModes.form(dampers, modes.vectors()[k], modes.vectors()[k])
                    : 0);
    stations = integrate(assumed, flaps, modes.vectors());
  }

  public TurbineModel.Blade description() {
    return blade;
  }

  /** Of the free modes at rest, in rad/s, the lowest first. */
  public double[] frequencies() {
    return frequencies.clone();
  }

  public Vec stiffness() {
    return stiffness;
  }

  public Vec damping() {
    return damping;
  }

  /** At a distance from the root. */
  public Station station(double span) {
    return interpolate(stations, span / blade.beam().length());
  }

  /** A few points that stand for the blade's mass beyond a distance from the root. */
  public PointMass[] massBeyond(double span) {
    Beam beam = blade.beam();
    double width = 1.0 / beam.elements();
    DoubleStream.Builder shares = DoubleStream.builder();
    DoubleStream.Builder masses = DoubleStream.builder();
    for (double middle : beam.middles()) {
      double end = middle + 0.5 * width;
      double beyond = Math.min(width, end - span / beam.length());
      if (beyond > 1e-9) {
        shares.add(end - 0.5 * beyond);
        masses.add(beam.mass().at(middle) * beyond * beam.length());
      }
    }
    if (blade.tipMass() > 0) {
      shares.add(1);
      masses.add(blade.tipMass());
    }
    Curve rule = GaussRule.of(shares.build().toArray(), masses.build().toArray(), MASSES);
    return IntStream.range(0, rule.x().length)
        .mapToObj(i -> new PointMass(rule.y()[i], interpolate(stations, rule.x()[i])))
        .toArray(PointMass[]::new);
  }

  /** The shapes of mixtures of the assumed modes, of which the first are flapwise. */
  private Station[] integrate(List<Beam.Mode> assumed, int flaps, double[][] mixtures) {
    List<PolynomialFunction> curvatures = assumed.stream().map(blade.beam()::curvature).toList();
    double piece = blade.beam().length() / PIECES;
    Station[] result = new Station[PIECES + 1];
    result[0] = new Station(blade.hubRadius(), Vec.ZERO, Vec.ZERO, Vec.ZERO, Vec.ZERO, Mat.ZERO);
    for (int i = 0; i < PIECES; i++) {
      double share = (i + 0.5) / PIECES;
      Vec flap = curvature(curvatures, mixtures, 0, flaps, share);
      Vec edge = curvature(curvatures, mixtures, flaps, assumed.size(), share);
      double cos = Math.cos(blade.twist().at(share));
      double sin = Math.sin(blade.twist().at(share));
      Station last = result[i];
      Vec slopeX = last.slopeX().plus(piece * cos, flap).plus(piece * sin, edge);
      Vec slopeY = last.slopeY().plus(-piece * sin, flap).plus(piece * cos, edge);
      Vec meanX = slopeX.plus(last.slopeX()).times(0.5);
      Vec meanY = slopeY.plus(last.slopeY()).times(0.5);
      result[i + 1] =
          new Station(
              blade.hubRadius() + (i + 1) * piece,
              last.shapeX().plus(piece, meanX),
              last.shapeY().plus(piece, meanY),
              slopeX,
              slopeY,
              last.shortening()
                  .plus(piece, Mat.outer(meanX, meanX))
                  .plus(piece, Mat.outer(meanY, meanY)));
    }
    return result;
  }

  private static Vec curvature(
      List<PolynomialFunction> curvatures, double[][] mixtures, int from, int to, double share) {
    return Vec.of(
        k ->
            k < mixtures.length
                ? IntStream.range(from, to)
                    .mapToDouble(j -> mixtures[k][j] * curvatures.get(j).value(share))
                    .sum()
                : 0);
  }

  private static Station interpolate(Station[] along, double share) {
    int piece = Math.max(0, Math.min(PIECES - 1, (int) (share * PIECES)));
    return along[piece].towards(along[piece + 1], share * PIECES - piece);
  }
}
