/** Co-Kriging. */
@NullMarked
package io.windlife.surrogate.multifidelity.internal;

import org.jspecify.annotations.NullMarked;
