/** Kriging with an expansion as its trend. */
@NullMarked
package io.windlife.surrogate.pckriging.internal;

import org.jspecify.annotations.NullMarked;
