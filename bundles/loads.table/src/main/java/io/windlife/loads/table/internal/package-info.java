/** Damage-equivalent loads from an existing table. */
@NullMarked
package io.windlife.loads.table.internal;

import org.jspecify.annotations.NullMarked;
