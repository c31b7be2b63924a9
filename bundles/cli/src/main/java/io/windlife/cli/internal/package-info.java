/** The windlife command. */
@NullMarked
package io.windlife.cli.internal;

import org.jspecify.annotations.NullMarked;
