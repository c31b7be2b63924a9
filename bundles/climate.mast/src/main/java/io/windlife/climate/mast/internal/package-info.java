/** A climate fitted to met-mast records (Slot et al. 2020, section 2.1). */
@NullMarked
package io.windlife.climate.mast.internal;

import org.jspecify.annotations.NullMarked;
