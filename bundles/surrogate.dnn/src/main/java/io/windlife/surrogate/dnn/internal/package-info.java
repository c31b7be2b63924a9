/** Fully connected neural networks. */
@NullMarked
package io.windlife.surrogate.dnn.internal;

import org.jspecify.annotations.NullMarked;
