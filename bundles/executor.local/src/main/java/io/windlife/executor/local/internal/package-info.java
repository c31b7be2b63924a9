/** The executor {@code local}. */
@NullMarked
package io.windlife.executor.local.internal;

import org.jspecify.annotations.NullMarked;
