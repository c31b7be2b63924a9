package io.windlife.surrogate.pce.internal;

import io.windlife.api.Samples;
import io.windlife.api.surrogate.ModelData;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.design.Domain;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A sum of orthonormal Legendre terms over a domain (Dimitrov eq. 15). The first is the constant.
 */
final class PceModel implements SurrogateModel {
  private static final int FORMAT = 1;
  private static final int BLOCK = 512;
  private static final int POINTS_PER_TASK = 32 * BLOCK;

  private final Domain domain;
  private final List<int[]> terms;
  private final double[] coefficients;

  PceModel(Domain domain, List<int[]> terms, double[] coefficients) {
    this.domain = domain;
    this.terms = terms;
    this.coefficients = coefficients;
  }

  static PceModel load(ModelData data, int dimension) {
    data.requireFormat(FORMAT);
    double[] coefficients = data.array("coefficients");
    double[] degrees = data.array("degrees", (long) coefficients.length * dimension);
    if (degrees.length == 0
        || Arrays.stream(degrees).anyMatch(d -> d < 0 || d > PceMethod.HIGHEST_DEGREE)) {
      throw new IllegalArgumentException(
          "its degrees are not from 0 to " + PceMethod.HIGHEST_DEGREE);
    }
    List<int[]> terms =
        IntStream.range(0, coefficients.length)
            .mapToObj(
                t ->
                    Arrays.stream(degrees, t * dimension, (t + 1) * dimension)
                        .mapToInt(d -> (int) d)
                        .toArray())
            .toList();
    return new PceModel(Domain.fromArray(data.array("domain"), dimension), terms, coefficients);
  }

  @Override
  public ModelData save() {
    return new ModelData(
        FORMAT,
        Map.of(
            "domain",
            domain.toArray(),
            "degrees",
            terms.stream().flatMapToInt(Arrays::stream).asDoubleStream().toArray(),
            "coefficients",
            coefficients),
        Map.of());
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
    return Optional.of(
        new Moments(coefficients[0], Arrays.stream(coefficients).skip(1).map(c -> c * c).sum()));
  }

  @Override
  public String summary() {
    int degree = terms.stream().mapToInt(term -> Arrays.stream(term).sum()).max().orElseThrow();
    return terms.size() + " terms up to degree " + degree;
  }

  private void predict(Samples points, int from, int to, double[] result) {
    Legendre legendre = new Legendre(terms, BLOCK);
    double[][] unit = new double[domain.dimension()][BLOCK];
    double[] sum = new double[BLOCK];
    for (int start = from; start < to; start += BLOCK) {
      int count = Math.min(BLOCK, to - start);
      domain.toUnit(points, start, count, unit);
      legendre.moveTo(unit, count);
      Arrays.fill(sum, 0);
      for (int t = 0; t < coefficients.length; t++) {
        legendre.add(terms.get(t), coefficients[t], sum);
      }
      System.arraycopy(sum, 0, result, start, count);
    }
  }
}
