/** The model uncertainty of surrogates. */
@NullMarked
package io.windlife.analysis.uncertainty.internal;

import org.jspecify.annotations.NullMarked;
