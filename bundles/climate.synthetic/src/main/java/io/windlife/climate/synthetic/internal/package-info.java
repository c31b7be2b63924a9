/** Synthetic sites. */
@NullMarked
package io.windlife.climate.synthetic.internal;

import org.jspecify.annotations.NullMarked;
