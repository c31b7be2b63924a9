/**
 * The simulator {@code builtin}: it joins wind, rotor, structure and control, and steps them in
 * time.
 */
@NullMarked
package io.windlife.simulator.builtin.internal;

import org.jspecify.annotations.NullMarked;
