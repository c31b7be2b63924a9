/** Fits and validates the surrogates of a study, and presents them as load models. */
@NullMarked
package io.windlife.engine.internal.surrogate;

import org.jspecify.annotations.NullMarked;
