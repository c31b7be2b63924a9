/** What the surrogates give beside fatigue: mean extremes and energy. */
@NullMarked
package io.windlife.analysis.statistics.internal;

import org.jspecify.annotations.NullMarked;
