/** A climate that the user writes as a chain of conditional distributions. */
@NullMarked
package io.windlife.climate.parametric.internal;

import org.jspecify.annotations.NullMarked;
