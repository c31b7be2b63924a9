package io.windlife.analysis.lifetime.internal;

import io.windlife.api.ComputationException;
import io.windlife.api.Samples;
import io.windlife.api.Variables;
import io.windlife.api.Wording;
import io.windlife.api.analysis.LoadModel;
import io.windlife.api.climate.Climate;
import io.windlife.api.climate.Sectors;
import io.windlife.api.climate.SpeedRange;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Stats;
import io.windlife.numerics.design.Domain;
import io.windlife.numerics.probability.ClimateDraw;
import io.windlife.numerics.probability.Sobol;
import io.windlife.numerics.shared.lifetime.DamageEstimate;
import io.windlife.numerics.shared.lifetime.DamageScale;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The mean of DEL^m over a climate (Slot eq. 7 and 21). Pilot runs learn where the damage lies;
 * then independently shifted Sobol sequences are doubled until they agree.
 */
final class DamageIntegral {
  private static final int REPLICATES = 16;
  private static final int PILOTS = 3;
  private static final int PILOT_POINTS = 4096;
  private static final int FIRST_POINTS = 1024;

  /** Up to here half the tolerance is asked for, as a run that stops early has had some luck. */
  private static final int CHEAP_POINTS = 1 << 13;

  private static final int MOST_POINTS = 1 << 19;
  private static final int LARGEST_BATCH = 16_384;
  private static final double STUDENT_95 =
      TDistribution.of(REPLICATES - 1).inverseCumulativeProbability(0.975);

  private static final int SAMPLE_POINTS = 2048;

  /** Weighted conditions that follow the damage, on which two models can be compared cheaply. */
  record Sample(Samples conditions, double[] weights) {}

  /** A lifetime DEL, with the 95 % interval of its sampling error. */
  record Estimate(double del, double low, double high, int points, DamageSums sums) {
    double margin() {
      return 0.5 * (high - low);
    }
  }

  private final Climate climate;
  private final LoadModel model;

  private final SpeedRange damaging;
  private final SplittableRandom random;
  private final int dimension;

  private final DamageScale scale;

  private final ImportanceDensity density;

  DamageIntegral(
      Climate climate, LoadModel model, double exponent, SpeedRange damaging, long seed) {
    this.climate = climate;
    this.model = model;
    this.damaging = damaging;
    random = new SplittableRandom(seed);
    dimension = climate.variables().size();
    double unit =
        Arrays.stream(model.del(ClimateDraw.even(climate, 256, damaging, seed).conditions()))
            .filter(del -> del > 0)
            .max()
            .orElse(1);
    scale = new DamageScale(unit, exponent);
    density = learn();
  }

  Sample sample(long seed) {
    ImportanceDensity.Draw draw =
        density.draw(new Sobol(dimension, 0, SAMPLE_POINTS).shifted(seed));
    ClimateDraw damagingPart = ClimateDraw.of(climate, draw.normal(), damaging);
    return new Sample(damagingPart.conditions(), Stats.pick(draw.weights(), damagingPart.kept()));
  }

  /**
   * Samples until half the interval is within the tolerance.
   *
   * @throws ComputationException naming the subject, if it never is
   */
  Estimate converge(double tolerance, String subject) {
    long[] shifts = random.longs(REPLICATES).toArray();
    List<DamageSums> replicates =
        Stream.generate(() -> new DamageSums(dimension)).limit(REPLICATES).toList();
    int done = 0;
    for (int goal = FIRST_POINTS; goal <= MOST_POINTS; goal *= 2) {
      while (done < goal) {
        int next = Math.min(goal, done + LARGEST_BATCH);
        Sobol points = new Sobol(dimension, done, next);
        Parallel.forEach(
            REPLICATES,
            r -> replicates.get(r).add(sumsAt(density.draw(points.shifted(shifts[r])))));
        done = next;
      }
      Estimate estimate = estimate(replicates, done);
      requireFiniteTail(estimate.sums, tolerance, subject);
      if (estimate.del - estimate.low
          <= (done < CHEAP_POINTS ? 0.5 : 1) * tolerance * estimate.del) {
        return estimate;
      }
    }
    Estimate last = estimate(replicates, done);
    throw new ComputationException(
        "The lifetime load of "
            + subject
            + " did not converge: after "
            + last.points
            + " points it lies between "
            + Wording.number(last.low)
            + " and "
            + Wording.number(last.high)
            + ". Raise 'tolerance', or check the tails of the climate.");
  }

  private ImportanceDensity learn() {
    ImportanceDensity learnt = ImportanceDensity.exploring(dimension);
    Sobol points = new Sobol(dimension, 0, PILOT_POINTS);
    DamageSums seen = new DamageSums(dimension);
    for (int pilot = 0; pilot < PILOTS; pilot++) {
      seen.add(sumsAt(learnt.draw(points.shifted(random.nextLong()))));
      learnt =
          seen.total > 0 && Double.isFinite(seen.total)
              ? ImportanceDensity.following(seen.byCell)
              : learnt;
    }
    return learnt;
  }

  private DamageSums sumsAt(ImportanceDensity.Draw draw) {
    ClimateDraw damagingPart = ClimateDraw.of(climate, draw.normal(), damaging);
    Samples conditions = damagingPart.conditions();
    double[] del = model.del(conditions);
    BitSet outside = Domain.inAny(model.outside(conditions));
    double[] speed = conditions.column(Variables.WIND_SPEED);
    boolean directional = conditions.names().contains(Variables.WIND_DIRECTION);
    DamageSums sums = new DamageSums(dimension);
    for (int i = 0; i < del.length; i++) {
      int point = damagingPart.kept()[i];
      double damage = draw.weights()[point] * scale.damage(del[i]);
      sums.total += damage;
      sums.outside += outside.get(i) ? damage : 0;
      sums.bySpeed[(int) Math.min(DamageSums.SPEED_BINS - 1, speed[i] + 0.5)] += damage;
      sums.bySector[directional ? Sectors.of(conditions.column(0)[i]) : 0] += damage;
      for (int j = 0; j < dimension; j++) {
        sums.byCell[j][draw.cells()[j][point]] += damage;
      }
    }
    return sums;
  }

  private Estimate estimate(List<DamageSums> replicates, int pointsEach) {
    double[] means = replicates.stream().mapToDouble(sums -> sums.total / pointsEach).toArray();
    DamageEstimate damage = DamageEstimate.ofReplicates(scale, means);
    DamageSums all = new DamageSums(dimension);
    replicates.forEach(all::add);
    return new Estimate(
        damage.del(),
        damage.delAt(-STUDENT_95),
        damage.delAt(STUDENT_95),
        REPLICATES * pointsEach,
        all);
  }

  private void requireFiniteTail(DamageSums sums, double tolerance, String subject) {
    for (int j = 0; j < dimension; j++) {
      double[] cells = sums.byCell[j];
      if (!(sums.share(
              IntStream.range(0, cells.length)
                  .filter(ImportanceDensity::isRim)
                  .mapToDouble(c -> cells[c])
                  .sum())
          <= tolerance)) {
        throw new ComputationException(
            "The lifetime load of "
                + subject
                + " did not converge: the damage still grows 15 standard deviations out in "
                + climate.variables().get(j)
                + ". Give that variable a lighter tail.");
      }
    }
  }
}
