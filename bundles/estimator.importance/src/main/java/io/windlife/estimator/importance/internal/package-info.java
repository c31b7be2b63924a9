/** Lifetime loads by weighting the runs of a design. */
@NullMarked
package io.windlife.estimator.importance.internal;

import org.jspecify.annotations.NullMarked;
