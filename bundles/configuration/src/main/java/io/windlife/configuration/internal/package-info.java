/** Gives the product's configuration files to Configuration Admin. */
@NullMarked
package io.windlife.configuration.internal;

import org.jspecify.annotations.NullMarked;
