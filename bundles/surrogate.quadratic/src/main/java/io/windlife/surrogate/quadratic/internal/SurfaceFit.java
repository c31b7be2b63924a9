package io.windlife.surrogate.quadratic.internal;

import io.windlife.api.ComputationException;
import io.windlife.api.Samples;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Stats;
import io.windlife.numerics.dense.Dense;
import io.windlife.numerics.design.Domain;
import io.windlife.regression.Leverage;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Least squares for the surfaces of all speeds at once, with a penalty on the bend of each
 * coefficient from speed to speed. On a whole design the penalty is next to nothing, and each
 * surface is its own speed's least-squares fit; it only stands in for points that are missing. For
 * scattered points, its weight is that of the least leave-one-out error.
 */
final class SurfaceFit {
  private static final Dense DENSE = Dense.best();
  private static final double SLIGHT = 1e-6;
  private static final double[] PENALTIES = {1e-3, 1e-2, 0.1, 1, 10, 100, 1e3};
  private static final double DECISIVE_LEVERAGE = 0.95;
  private static final int MOST_KNOTS = 22;
  private static final int MOST_COEFFICIENTS = 4000;

  private final Samples points;
  private final double[] output;
  private final NormalSpace space;
  private final double[] knots;
  private final boolean stepped;

  /** The points are all different. */
  SurfaceFit(Samples points, double[] output) {
    this.points = points;
    this.output = output;
    Domain domain = Domain.of(points);
    Optional<double[]> levels = NormalSpace.levels(points, domain);
    space = NormalSpace.of(points, domain, levels);
    int most = MOST_COEFFICIENTS / space.termCount();
    stepped = levels.filter(own -> own.length <= most).isPresent();
    knots =
        stepped
            ? levels.orElseThrow()
            : Knots.even(
                points.column(domain.anchor()),
                Math.max(
                    2, Math.min(Math.min(most, MOST_KNOTS), points.size() / space.termCount())));
  }

  SurfaceModel model() {
    double mean = Stats.mean(output);
    int terms = space.termCount();
    double[][] gram = Dense.triangle(knots.length * terms);
    double[] right = new double[gram.length];
    for (int i = 0; i < output.length; i++) {
      Knots.Position at = Knots.position(knots, points.column(space.anchor())[i]);
      double[] row = row(at, points.point(i));
      int first = at.below() * terms;
      for (int a = 0; a < row.length; a++) {
        right[first + a] += row[a] * (output[i] - mean);
        for (int b = 0; b <= a; b++) {
          gram[first + a][first + b] += row[a] * row[b];
        }
      }
    }
    return Arrays.stream(stepped ? new double[] {SLIGHT} : PENALTIES)
        .mapToObj(penalty -> solve(gram, right, penalty, mean))
        .min(Comparator.comparingDouble(Candidate::error))
        .orElseThrow()
        .model();
  }

  private record Candidate(SurfaceModel model, double error) {}

  private Candidate solve(double[][] gram, double[] right, double penalty, double mean) {
    int terms = space.termCount();
    double[][] lower = Arrays.stream(gram).map(double[]::clone).toArray(double[][]::new);
    double[] bend = {1, -2, 1};
    for (int c = 0; c < lower.length; c++) {
      lower[c][c] += SLIGHT * SLIGHT * output.length;
      for (int a = 0; a < bend.length && c + 2 * terms < lower.length; a++) {
        for (int b = 0; b <= a; b++) {
          lower[c + a * terms][c + b * terms] += penalty * bend[a] * bend[b];
        }
      }
    }
    if (!DENSE.cholesky(lower)) {
      throw new ComputationException("The response surfaces cannot be told from these points.");
    }
    double[] coefficients = right.clone();
    DENSE.solveLower(lower, coefficients);
    DENSE.solveLowerTransposed(lower, coefficients);
    for (int c = 0; c < coefficients.length; c += terms) {
      coefficients[c] += mean;
    }
    SurfaceModel model =
        new SurfaceModel(
            space, knots, coefficients, Optional.of(part -> resampled(part, coefficients, lower)));
    return new Candidate(
        model,
        stepped
            ? 0
            : Stats.rmse(
                output,
                Leverage.leftOut(
                    output,
                    model.predict(points),
                    Leverage.given(lower, output.length, rows -> design(points.rows(rows))))));
  }

  /**
   * Half a design cannot bear its surfaces. So the part's residuals are passed through the whole
   * design's equations, which is the same to first order.
   */
  private SurrogateModel resampled(TrainingSet part, double[] whole, double[][] lower) {
    double[] fitted =
        new SurfaceModel(space, knots, whole, Optional.empty()).predict(part.inputs());
    double[] leverage =
        Leverage.given(lower, part.size(), rows -> design(part.inputs().rows(rows)));
    double[] residuals = new double[fitted.length];
    for (int i = 0; i < residuals.length; i++) {
      // A surface passes through the centre of a design, whatever its noise, so that point borrows
      // a residual.
      residuals[i] =
          leverage[i] < DECISIVE_LEVERAGE
              ? (part.output()[i] - fitted[i]) / Math.sqrt(1 - leverage[i])
              : residuals[Math.max(0, i - 1)];
    }
    double[] change =
        Arrays.stream(design(part.inputs()))
            .mapToDouble(term -> DENSE.dot(term, residuals, term.length))
            .toArray();
    DENSE.solveLower(lower, change);
    DENSE.solveLowerTransposed(lower, change);
    double[] coefficients = whole.clone();
    DENSE.addScaled((double) output.length / part.size(), change, coefficients, change.length);
    return new SurfaceModel(space, knots, coefficients, Optional.empty());
  }

  private double[][] design(Samples of) {
    double[][] values = new double[knots.length * space.termCount()][of.size()];
    for (int i = 0; i < of.size(); i++) {
      Knots.Position at = Knots.position(knots, of.column(space.anchor())[i]);
      double[] row = row(at, of.point(i));
      for (int a = 0; a < row.length; a++) {
        values[at.below() * space.termCount() + a][i] = row[a];
      }
    }
    return values;
  }

  /** The terms of the surface below a point and then of that above it, each times its share. */
  private double[] row(Knots.Position at, double[] point) {
    double[] terms = space.terms(point);
    return IntStream.range(0, (at.above() - at.below() + 1) * terms.length)
        .mapToDouble(
            t -> terms[t % terms.length] * (t < terms.length ? 1 - at.share() : at.share()))
        .toArray();
  }
}
