/**
 * What the analyses of fatigue reliability have in common. Only Windlife's own bundles may import
 * it.
 */
@Export
@NullMarked
package io.windlife.limitstate.shared;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
