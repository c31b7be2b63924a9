/** HAWC2's result files. */
@NullMarked
package io.windlife.format.hawc2.internal;

import org.jspecify.annotations.NullMarked;
