/** The two implementations of the dense kernels. */
@NullMarked
package io.windlife.numerics.internal;

import org.jspecify.annotations.NullMarked;
