/** Variable-speed torque and collective pitch control, and its tuning. */
@NullMarked
package io.windlife.simulator.builtin.internal.control;

import org.jspecify.annotations.NullMarked;
