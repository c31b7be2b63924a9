/** Bladed's result files. */
@NullMarked
package io.windlife.format.bladed.internal;

import org.jspecify.annotations.NullMarked;
