package io.windlife.api.engine;

import io.windlife.api.Samples;
import io.windlife.api.result.Results;
import java.util.BitSet;

/**
 * What a saved model gives at some points.
 *
 * @param columns {@code Y_predicted} for each output, and {@code Y_sd} where the method knows it
 * @param outside the points that lie beyond the training data
 * @param results the warnings and the provenance
 */
public record Prediction(Samples columns, BitSet outside, Results results) {}
