/** Time series as delimited text. */
@NullMarked
package io.windlife.format.csv.internal;

import org.jspecify.annotations.NullMarked;
