/** Lifetime damage-equivalent loads (Slot et al. 2020, eq. 7; Dimitrov et al. 2018, eq. 5). */
@NullMarked
package io.windlife.analysis.lifetime.internal;

import org.jspecify.annotations.NullMarked;
