/** The folder that keeps cases and fitted models from one run to the next. */
@NullMarked
package io.windlife.engine.internal.store;

import org.jspecify.annotations.NullMarked;
