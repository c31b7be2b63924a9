/** Wake-added turbulence (Slot et al. 2020, section 2.2). */
@NullMarked
package io.windlife.wake.frandsen.internal;

import org.jspecify.annotations.NullMarked;
