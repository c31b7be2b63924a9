/** Effective turbulence by wind speed. */
@NullMarked
package io.windlife.analysis.turbulence.internal;

import org.jspecify.annotations.NullMarked;
