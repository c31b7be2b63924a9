/** Checks and runs a study, from its loads to its analyses. */
@NullMarked
package io.windlife.engine.internal.study;

import org.jspecify.annotations.NullMarked;
