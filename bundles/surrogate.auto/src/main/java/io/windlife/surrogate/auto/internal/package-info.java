/** The choice of a surrogate by cross-validation. */
@NullMarked
package io.windlife.surrogate.auto.internal;

import org.jspecify.annotations.NullMarked;
