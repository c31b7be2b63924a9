/** Quadratic response surfaces. */
@NullMarked
package io.windlife.surrogate.quadratic.internal;

import org.jspecify.annotations.NullMarked;
