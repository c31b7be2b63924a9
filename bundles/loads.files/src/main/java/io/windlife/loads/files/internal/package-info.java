/** The load source {@code files}. */
@NullMarked
package io.windlife.loads.files.internal;

import org.jspecify.annotations.NullMarked;
