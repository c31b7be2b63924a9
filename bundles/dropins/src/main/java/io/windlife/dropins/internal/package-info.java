/** Installs the jars in folders of plugins, and swaps them while runs are under way. */
@NullMarked
package io.windlife.dropins.internal;

import org.jspecify.annotations.NullMarked;
