/** Starts Apache Felix with the bundles of the product's features. */
@NullMarked
package io.windlife.launcher;

import org.jspecify.annotations.NullMarked;
