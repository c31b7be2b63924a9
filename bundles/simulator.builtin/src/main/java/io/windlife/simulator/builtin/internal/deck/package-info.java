/** Reads an OpenFAST deck into a turbine model. */
@NullMarked
package io.windlife.simulator.builtin.internal.deck;

import org.jspecify.annotations.NullMarked;
