/** The keys of a study file. */
@NullMarked
package io.windlife.engine.internal.format;

import org.jspecify.annotations.NullMarked;
