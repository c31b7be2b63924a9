/** Model files, and the commands that fit them and predict with them. */
@NullMarked
package io.windlife.engine.internal.model;

import org.jspecify.annotations.NullMarked;
