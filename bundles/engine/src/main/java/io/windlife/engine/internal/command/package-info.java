/** The commands that need no study: del, simulate, init, and those of plugins. */
@NullMarked
package io.windlife.engine.internal.command;

import org.jspecify.annotations.NullMarked;
