/** Finds providers in the service registry, and holds them for the length of a run. */
@NullMarked
package io.windlife.engine.internal.providers;

import org.jspecify.annotations.NullMarked;
