/** Windlife's commands for the Gogo shell, and the console of the product. */
@NullMarked
package io.windlife.shell.internal;

import org.jspecify.annotations.NullMarked;
