/** Sparse polynomial chaos expansion (Slot et al. 2020, section 4.2; Blatman and Sudret 2011). */
@NullMarked
package io.windlife.surrogate.pce.internal;

import org.jspecify.annotations.NullMarked;
