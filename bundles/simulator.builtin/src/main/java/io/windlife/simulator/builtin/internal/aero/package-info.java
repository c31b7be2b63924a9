/** Blade-element momentum theory, with dynamic inflow and unsteady lift. */
@NullMarked
package io.windlife.simulator.builtin.internal.aero;

import org.jspecify.annotations.NullMarked;
