/** Sobol indices of the loads. */
@NullMarked
package io.windlife.analysis.sensitivity.internal;

import org.jspecify.annotations.NullMarked;
