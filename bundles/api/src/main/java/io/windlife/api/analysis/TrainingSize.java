package io.windlife.api.analysis;

/**
 * The runs of operation that a surrogate is fitted on.
 *
 * @param method the type of its provider
 * @param seeds the mean number of runs at a point
 */
public record TrainingSize(String method, int points, double seeds) {}
