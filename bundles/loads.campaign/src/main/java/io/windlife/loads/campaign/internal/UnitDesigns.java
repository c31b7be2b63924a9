package io.windlife.loads.campaign.internal;

import io.windlife.numerics.probability.Normal;
import io.windlife.numerics.probability.Sobol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.primes.Primes;

/** Points in the unit cube, indexed by point and then by variable. */
final class UnitDesigns {
  private UnitDesigns() {}

  /**
   * Halton's sequence with reverse-radix scrambling (Kocis and Whiten 1997). More points leave the
   * first as they are.
   */
  static double[][] halton(int dimension, int count) {
    double[][] points = new double[count][dimension];
    int base = 1;
    for (int j = 0; j < dimension; j++) {
      base = Primes.nextPrime(base + 1);
      int[] digits = reverseRadix(base);
      for (int i = 0; i < count; i++) {
        double scale = 1;
        for (int rest = i + 1; rest > 0; rest /= base) {
          scale /= base;
          points[i][j] += scale * digits[rest % base];
        }
      }
    }
    return points;
  }

  /** With a random digital shift. More points leave the first as they are. */
  static double[][] sobol(int dimension, int count, long seed) {
    return MatrixUtils.createRealMatrix(new Sobol(dimension, 0, count).shifted(seed))
        .transpose()
        .getData();
  }

  /** One point in each of so many slices of every variable. Another count gives other points. */
  static double[][] latinHypercube(int dimension, int count, long seed) {
    Random random = new Random(seed);
    double[][] points = new double[count][dimension];
    for (int j = 0; j < dimension; j++) {
      List<Integer> slices = new ArrayList<>(IntStream.range(0, count).boxed().toList());
      Collections.shuffle(slices, random);
      for (int i = 0; i < count; i++) {
        points[i][j] = (slices.get(i) + random.nextDouble()) / count;
      }
    }
    return points;
  }

  /**
   * The centre, the axial points and the corners, all but the first at one distance in standard
   * normal space (Dimitrov et al. 2018, Figure 11). Variables that are not free stay in the middle.
   */
  static List<double[]> centralComposite(int dimension, int[] free) {
    List<double[]> normal = new ArrayList<>();
    normal.add(new double[dimension]);
    for (int k = 0; k < 2 * free.length; k++) {
      double[] axial = new double[dimension];
      axial[free[k / 2]] = (k % 2 == 0 ? -1 : 1) * Math.sqrt(free.length);
      normal.add(axial);
    }
    for (int corner = 0; free.length > 1 && corner < 1 << free.length; corner++) {
      double[] point = new double[dimension];
      for (int k = 0; k < free.length; k++) {
        point[free[k]] = ((corner >> k) & 1) == 0 ? -1 : 1;
      }
      normal.add(point);
    }
    return normal.stream().map(point -> Arrays.stream(point).map(Normal::cdf).toArray()).toList();
  }

  /** The digits of a base, in the order of the numbers whose bits are reversed. */
  private static int[] reverseRadix(int base) {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(base - 1);
    return IntStream.range(0, 1 << bits)
        .map(i -> Integer.reverse(i) >>> (Integer.SIZE - bits))
        .filter(digit -> digit < base)
        .toArray();
  }
}
