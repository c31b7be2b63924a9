/** The wind classes of IEC 61400-1. */
@NullMarked
package io.windlife.climate.iec.internal;

import org.jspecify.annotations.NullMarked;
