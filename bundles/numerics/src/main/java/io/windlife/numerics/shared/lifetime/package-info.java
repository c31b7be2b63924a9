/**
 * The parts that every integral of damage over a climate has in common. Only Windlife's own bundles
 * may import them.
 */
@Export
@NullMarked
package io.windlife.numerics.shared.lifetime;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
