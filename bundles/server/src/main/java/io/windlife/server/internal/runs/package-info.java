/** The queue of runs, and their folders. */
@NullMarked
package io.windlife.server.internal.runs;

import org.jspecify.annotations.NullMarked;
