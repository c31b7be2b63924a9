/** One call of the engine, with its seed, its inputs and its provenance. */
@NullMarked
package io.windlife.engine.internal.run;

import org.jspecify.annotations.NullMarked;
