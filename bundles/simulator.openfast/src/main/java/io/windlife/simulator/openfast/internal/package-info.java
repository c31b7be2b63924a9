/** Runs TurbSim and OpenFAST on a copy of the user's deck. */
@NullMarked
package io.windlife.simulator.openfast.internal;

import org.jspecify.annotations.NullMarked;
