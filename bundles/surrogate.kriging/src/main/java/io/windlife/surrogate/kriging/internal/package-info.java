/** Universal Kriging (Slot et al. 2020, section 4.3; Dimitrov et al. 2018, section 4.2). */
@NullMarked
package io.windlife.surrogate.kriging.internal;

import org.jspecify.annotations.NullMarked;
