/** Runs any program that the installation names, on input files made from templates. */
@NullMarked
package io.windlife.simulator.command.internal;

import org.jspecify.annotations.NullMarked;
