package io.windlife.api.surrogate;

/** For each variable, its share of an output's variance: alone, and with all its interactions. */
public record SobolIndices(double[] firstOrder, double[] total) {
  /** The table that holds them. */
  public static final String TABLE = "sensitivity";

  /** What stands for the site in a table, where the indices are over a surrogate's domain. */
  public static final String DOMAIN = "(domain)";
}
