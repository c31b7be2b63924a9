/** Small values for the mechanics. */
@NullMarked
package io.windlife.simulator.builtin.internal.math;

import org.jspecify.annotations.NullMarked;
