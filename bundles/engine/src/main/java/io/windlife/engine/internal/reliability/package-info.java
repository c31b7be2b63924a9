/** Reads, solves and reports a reliability problem. */
@NullMarked
package io.windlife.engine.internal.reliability;

import org.jspecify.annotations.NullMarked;
