/** Assembles and checks the sites of a study. */
@NullMarked
package io.windlife.engine.internal.site;

import org.jspecify.annotations.NullMarked;
