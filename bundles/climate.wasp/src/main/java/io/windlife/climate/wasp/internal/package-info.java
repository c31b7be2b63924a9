/** WAsP's observed wind climates. */
@NullMarked
package io.windlife.climate.wasp.internal;

import org.jspecify.annotations.NullMarked;
