/**
 * Turbulent wind on a grid. Axes: x downwind, y to the left when looking downwind, z up from the
 * ground.
 */
@NullMarked
package io.windlife.simulator.builtin.internal.wind;

import org.jspecify.annotations.NullMarked;
