/** The onshore study of windlife init, and its synthetic data. */
@NullMarked
package io.windlife.template.onshore.internal;

import org.jspecify.annotations.NullMarked;
