/** The modes and inertia of blades, tower and drivetrain. */
@NullMarked
package io.windlife.simulator.builtin.internal.structure;

import org.jspecify.annotations.NullMarked;
