package io.windlife.api.result;

/** The parts of a report, in their order. */
public enum Section {
  CLIMATE,
  SURROGATES,
  LOADS,
  RELIABILITY,
  OTHER
}
