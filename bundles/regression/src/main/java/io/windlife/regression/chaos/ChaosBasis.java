package io.windlife.regression.chaos;

import io.windlife.api.Samples;
import io.windlife.api.surrogate.ModelData;
import io.windlife.numerics.design.Domain;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Products of orthonormal Legendre polynomials over a domain. The first is the constant. */
public final class ChaosBasis {
  final Domain domain;

  /** Each is one degree per input. */
  final List<int[]> terms;

  ChaosBasis(Domain domain, List<int[]> terms) {
    this.domain = domain;
    this.terms = terms;
  }

  /**
   * The basis that {@link #save} described.
   *
   * @throws IllegalArgumentException if the data describe none
   */
  public static ChaosBasis load(ModelData data, int dimension) {
    double[] degrees = data.array("degrees");
    if (degrees.length == 0
        || degrees.length % dimension != 0
        || Arrays.stream(degrees).anyMatch(d -> d < 0 || d > PceSettings.HIGHEST_DEGREE)) {
      throw new IllegalArgumentException(
          "its degrees are not "
              + dimension
              + " per term, from 0 to "
              + PceSettings.HIGHEST_DEGREE);
    }
    return new ChaosBasis(
        Domain.fromArray(data.array("domain"), dimension),
        IntStream.range(0, degrees.length / dimension)
            .mapToObj(
                t ->
                    Arrays.stream(degrees, t * dimension, (t + 1) * dimension)
                        .mapToInt(d -> (int) d)
                        .toArray())
            .toList());
  }

  public void save(Map<String, double[]> arrays) {
    arrays.put("domain", domain.toArray());
    arrays.put("degrees", terms.stream().flatMapToInt(Arrays::stream).asDoubleStream().toArray());
  }

  public int size() {
    return terms.size();
  }

  /** With the terms at these positions alone. */
  public ChaosBasis only(int[] positions) {
    return new ChaosBasis(domain, Arrays.stream(positions).mapToObj(terms::get).toList());
  }

  /** Indexed by term and then by point. */
  public double[][] evaluate(Samples points) {
    Legendre legendre = new Legendre(terms, points.size());
    legendre.moveTo(domain.toUnit(points), points.size());
    double[][] values = new double[terms.size()][points.size()];
    for (int t = 0; t < values.length; t++) {
      legendre.add(terms.get(t), 1, values[t]);
    }
    return values;
  }
}
