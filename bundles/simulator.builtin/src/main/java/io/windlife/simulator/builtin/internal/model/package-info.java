/** What describes a turbine, in SI units and radians, and the project's own file for it. */
@NullMarked
package io.windlife.simulator.builtin.internal.model;

import org.jspecify.annotations.NullMarked;
