package io.windlife.numerics.probability;

/** The distribution of one variable, tied to a standard normal variable of the same rank. */
public interface Marginal {
  double fromNormal(double z);

  double toNormal(double x);

  /** The density; at a value that has a probability of its own, that probability. */
  double density(double x);
}
