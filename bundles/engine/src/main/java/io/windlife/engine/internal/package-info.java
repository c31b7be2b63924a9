/** The engine's service, its runs and the providers that they lease. */
@NullMarked
package io.windlife.engine.internal;

import org.jspecify.annotations.NullMarked;
