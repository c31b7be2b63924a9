/** Lifetime loads by simulating at the site. */
@NullMarked
package io.windlife.estimator.direct.internal;

import org.jspecify.annotations.NullMarked;
