/** Interpolation by the nearest runs. */
@NullMarked
package io.windlife.surrogate.nearest.internal;

import org.jspecify.annotations.NullMarked;
