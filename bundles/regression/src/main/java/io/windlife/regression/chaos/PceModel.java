package io.windlife.regression.chaos;

import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.surrogate.ModelData;
import io.windlife.api.surrogate.SobolIndices;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Stats;
import io.windlife.numerics.dense.Block;
import io.windlife.numerics.dense.Dense;
import io.windlife.numerics.design.Replicates;
import io.windlife.regression.Leverage;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A sum of orthonormal Legendre terms over a domain (Dimitrov eq. 15). The first is the constant.
 */
public final class PceModel implements SurrogateModel {
  private static final int FORMAT = 1;
  private static final int BLOCK = 512;
  private static final int POINTS_PER_TASK = 32 * BLOCK;
  private static final int POINTS_PER_TERM = 3;

  private final ChaosBasis basis;
  private final double[] coefficients;

  PceModel(ChaosBasis basis, double[] coefficients) {
    this.basis = basis;
    this.coefficients = coefficients;
  }

  /** There must be {@link PceSettings#minimumPoints} distinct points. */
  public static PceModel fit(TrainingSet data, PceSettings settings) {
    // A point's twin would make its leave-one-out error look small.
    Replicates rows = new Replicates(data.inputs());
    return new PceFit(rows.points(), rows.combine(data.output(), Stats::mean)).model(settings);
  }

  /**
   * The model that {@link #save} described.
   *
   * @throws IllegalArgumentException if the data describe none
   */
  public static PceModel load(ModelData data, int dimension) {
    data.requireFormat(FORMAT);
    ChaosBasis basis = ChaosBasis.load(data, dimension);
    return new PceModel(basis, data.array("coefficients", basis.size()));
  }

  public ChaosBasis basis() {
    return basis;
  }

  @Override
  public ModelData save() {
    Map<String, double[]> arrays = new HashMap<>(Map.of("coefficients", coefficients));
    basis.save(arrays);
    return new ModelData(FORMAT, arrays, Map.of());
  }

  @Override
  public double[] predict(Samples points) {
    double[] result = new double[points.size()];
    Parallel.chunks(
        result.length, POINTS_PER_TASK, (from, to) -> predict(points, from, to, result));
    return result;
  }

  /** Dimitrov eq. 21, for points spread uniformly between the bounds. */
  @Override
  public Optional<Moments> moments() {
    return Optional.of(new Moments(coefficients[0], variance()));
  }

  /** Dimitrov eq. 22. */
  @Override
  public Optional<SobolIndices> sobolIndices() {
    double variance = variance();
    SobolIndices indices =
        new SobolIndices(
            new double[basis.domain.dimension()], new double[basis.domain.dimension()]);
    for (int t = 1; t < coefficients.length && variance > 0; t++) {
      int[] term = basis.terms.get(t);
      int[] inputs = IntStream.range(0, term.length).filter(k -> term[k] > 0).toArray();
      double share = coefficients[t] * coefficients[t] / variance;
      for (int input : inputs) {
        indices.total()[input] += share;
        indices.firstOrder()[input] += inputs.length == 1 ? share : 0;
      }
    }
    return Optional.of(indices);
  }

  /**
   * Each residual over one less its leverage. That is exact for least squares, and close for the
   * LASSO.
   */
  @Override
  public Optional<double[]> leaveOneOut(TrainingSet data) {
    Replicates rows = new Replicates(data.inputs());
    Samples points = rows.points();
    double[] means = rows.combine(data.output(), Stats::mean);
    double[] fitted = predict(points);
    return Leverage.of(points.size(), basis.size(), block -> basis.evaluate(points.rows(block)))
        .map(leverage -> rows.spread(Leverage.leftOut(means, fitted, leverage)));
  }

  /** Least squares on the same terms, if the points can bear them. */
  @Override
  public Optional<SurrogateModel> refit(TrainingSet data, RunContext context) {
    if (data.size() <= FEW_POINTS || data.size() < POINTS_PER_TERM * basis.size()) {
      return Optional.empty();
    }
    Dense dense = Dense.best();
    double[][] values = basis.evaluate(data.inputs());
    double[][] gram = Dense.triangle(values.length);
    dense.multiplyAdd(1, Block.of(values), Block.of(values).transpose(), Block.of(gram));
    if (!dense.cholesky(gram)) {
      return Optional.empty();
    }
    double[] solution =
        Arrays.stream(values)
            .mapToDouble(term -> dense.dot(term, data.output(), term.length))
            .toArray();
    dense.solveLower(gram, solution);
    dense.solveLowerTransposed(gram, solution);
    return Optional.of(new PceModel(basis, solution));
  }

  @Override
  public String summary() {
    int degree =
        basis.terms.stream().mapToInt(term -> Arrays.stream(term).sum()).max().orElseThrow();
    return basis.size() + " terms up to degree " + degree;
  }

  private double variance() {
    return Arrays.stream(coefficients).skip(1).map(c -> c * c).sum();
  }

  private void predict(Samples points, int from, int to, double[] result) {
    Legendre legendre = new Legendre(basis.terms, BLOCK);
    double[][] unit = new double[basis.domain.dimension()][BLOCK];
    double[] sum = new double[BLOCK];
    for (int start = from; start < to; start += BLOCK) {
      int count = Math.min(BLOCK, to - start);
      basis.domain.toUnit(points, start, count, unit);
      legendre.moveTo(unit, count);
      Arrays.fill(sum, 0);
      for (int t = 0; t < coefficients.length; t++) {
        legendre.add(basis.terms.get(t), coefficients[t], sum);
      }
      System.arraycopy(sum, 0, result, start, count);
    }
  }
}
