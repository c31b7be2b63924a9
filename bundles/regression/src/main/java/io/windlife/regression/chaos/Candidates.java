package io.windlife.regression.chaos;

import io.windlife.numerics.dense.Block;
import io.windlife.numerics.dense.Dense;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The terms on offer, with their inner products over the training points. The design matrix is only
 * ever held for one block of points, so memory does not grow with the table.
 */
final class Candidates {
  static final int BLOCK = 256;

  private final double[][] unit;
  private final double[] y;
  private final List<int[]> terms = new ArrayList<>();
  private double[][] gram = {};
  private double[] projections = {};

  /** Starts with the constant term. */
  Candidates(double[][] unit, double[] y) {
    this.unit = unit;
    this.y = y;
    add(List.of(new int[unit.length]));
  }

  void add(List<int[]> more) {
    if (more.isEmpty()) {
      return;
    }
    int old = terms.size();
    terms.addAll(more);
    gram = Arrays.copyOf(gram, terms.size());
    projections = Arrays.copyOf(projections, terms.size());
    for (int j = old; j < gram.length; j++) {
      gram[j] = new double[j + 1];
    }
    Dense dense = Dense.best();
    double[][] values = new double[terms.size()][BLOCK];
    Legendre legendre = new Legendre(terms, BLOCK);
    for (int from = 0; from < y.length; from += BLOCK) {
      double[] outputs = evaluate(legendre, terms, from, values);
      Block all = Block.of(values).part(0, 0, values.length, outputs.length);
      dense.multiplyAdd(
          1,
          all.part(old, 0, more.size(), outputs.length),
          all.transpose(),
          Block.of(gram).part(old, 0, more.size(), gram.length));
      for (int j = old; j < gram.length; j++) {
        projections[j] += dense.dot(values[j], outputs, outputs.length);
      }
    }
  }

  /** Fills in the chosen terms at the block of points that starts here, and gives its outputs. */
  double[] evaluate(Legendre legendre, List<int[]> chosen, int from, double[][] values) {
    int to = Math.min(y.length, from + BLOCK);
    legendre.moveTo(
        Arrays.stream(unit)
            .map(column -> Arrays.copyOfRange(column, from, to))
            .toArray(double[][]::new),
        to - from);
    for (int t = 0; t < chosen.size(); t++) {
      legendre.evaluate(chosen.get(t), values[t]);
    }
    return Arrays.copyOfRange(y, from, to);
  }

  int size() {
    return terms.size();
  }

  int points() {
    return y.length;
  }

  int[] term(int index) {
    return terms.get(index);
  }

  double product(int first, int second) {
    return gram[Math.max(first, second)][Math.min(first, second)];
  }

  /** The inner product of each term with the output. */
  double[] projections() {
    return projections.clone();
  }

  double outputSquares() {
    return Dense.best().dot(y, y, y.length);
  }
}
