package io.windlife.analysis.reliability.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.limitstate.solve.Points;
import io.windlife.numerics.Vectors;
import io.windlife.numerics.probability.Normal;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;

/**
 * The curve of a user's own limit state: line sampling at some hundred damages, joined by a spline
 * of the normal rank over ln(damage), which for lognormal variables is straight.
 */
final class LineCurve implements DamageCurve {
  private static final double RANK_STEP = 0.125;
  private static final double FIRST_STEP = 0.01;
  private static final double LONGEST_STEP = 1;
  private static final int MOST_NODES_PER_SIDE = 160;

  /** The curve is straight beyond this rank. */
  private static final double FURTHEST_RANK = 7.5;

  /** Of the initial probability. Less than this is lost in the difference. */
  private static final double RESOLVED = 1e-7;

  private final FatigueEvents events;
  private final LineSampler lines;
  private final LineSampler.Split start;
  private final PolynomialSplineFunction spline;

  /** The place is that of the formula. */
  LineCurve(FatigueEvents events, Place place) {
    this.events = events;
    double[] origin = new double[events.by(0).dimension()];
    DoublePredicate fails = log -> Points.margin(events.by(Math.exp(log)), origin) < 0;
    if (fails.test(LEAST_LOG_DAMAGE) || !fails.test(GREATEST_LOG_DAMAGE)) {
      throw notFalling(
          place,
          "with every variable at its median, it does not fall through zero as the damage grows");
    }
    double median =
        new BisectionSolver(1e-9)
            .solve(200, log -> fails.test(log) ? -1 : 1, LEAST_LOG_DAMAGE, GREATEST_LOG_DAMAGE);
    lines = new LineSampler(direction(median, origin.length));
    start = lines.split(events.by(Math.exp(LEAST_LOG_DAMAGE)));
    SortedMap<Double, Double> ranks = new TreeMap<>();
    for (int side : new int[] {-1, 1}) {
      walk(median, side, ranks, place);
    }
    if (ranks.size() < 3) {
      throw notFalling(place, "it fails at one damage, whatever its variables are");
    }
    spline =
        new SplineInterpolator()
            .interpolate(
                ranks.keySet().stream().mapToDouble(log -> log).toArray(),
                ranks.values().stream().mapToDouble(rank -> rank).toArray());
  }

  @Override
  public double initial() {
    return start.failed();
  }

  @Override
  public double between(double earlierDamage, double laterDamage) {
    return start.held() * Math.max(0, Normal.between(rank(earlierDamage), rank(laterDamage)));
  }

  @Override
  public double survival(double nominalDamage) {
    return start.held() * Normal.cdf(-rank(nominalDamage));
  }

  private double rank(double nominalDamage) {
    double[] knots = spline.getKnots();
    double log = Math.log(nominalDamage);
    double within = Math.max(knots[0], Math.min(knots[knots.length - 1], log));
    int last = log < within ? 1 : knots.length - 1;
    double slope =
        (spline.value(knots[last]) - spline.value(knots[last - 1]))
            / (knots[last] - knots[last - 1]);
    return spline.value(within) + Math.max(Double.MIN_NORMAL, slope) * (log - within);
  }

  /**
   * Between the design points of the median damage and of lower ones, since the lines serve them
   * all.
   */
  private double[] direction(double median, int dimension) {
    double[] sum =
        DoubleStream.of(0.01, 0.1, 0.3, 1, 2, 4, 8)
            .boxed()
            .flatMap(below -> events.byForm(Math.exp(median - below)).designPoints().stream())
            .filter(point -> point.beta() < FURTHEST_RANK)
            .map(point -> Vectors.times(point.share(), point.direction()))
            .reduce(
                Vectors.times(1e-6, Vectors.ones(dimension)),
                (all, part) -> Vectors.plus(all, 1, part));
    return Vectors.times(1 / Vectors.norm(sum), sum);
  }

  /**
   * Steps are sized to an even change of rank. One that overshoots the end of the curve is halved.
   */
  private void walk(double median, int side, SortedMap<Double, Double> ranks, Place place) {
    double log = median;
    double rank = ranks.computeIfAbsent(median, this::sampledRank);
    double step = FIRST_STEP;
    for (int node = 0;
        node < MOST_NODES_PER_SIDE && Math.abs(rank) < FURTHEST_RANK && step > 1e-6;
        node++) {
      double next = sampledRank(log + side * step);
      double rise = side * (next - rank);
      if (rise < -1e-3) {
        throw notFalling(place, "its probability of failure falls as the damage grows");
      }
      if (rise <= 3 * RANK_STEP) {
        log += side * step;
        rank = next;
        ranks.put(log, rank);
      } else if (Double.isInfinite(next) && rank < -3 && start.failed() > 0) {
        return;
      }
      step =
          Math.min(LONGEST_STEP, step * Math.max(0.5, Math.min(2, RANK_STEP / Math.max(0, rise))));
    }
  }

  private double sampledRank(double logDamage) {
    LineSampler.Split split = lines.split(events.by(Math.exp(logDamage)));
    double failed = split.failed() - start.failed();
    if (failed <= RESOLVED * start.failed()) {
      return Double.NEGATIVE_INFINITY;
    }
    return failed < split.held()
        ? Normal.quantile(failed / start.held())
        : -Normal.quantile(split.held() / start.held());
  }

  private static InputException notFalling(Place place, String reason) {
    return new InputException(
        place,
        "this is no limit state of fatigue: " + reason,
        "Write a random capacity less what 'damage' uses up, such as 'miner - damage * load^wohler'.");
  }
}
