/** Cycle counting, damage-equivalent loads and S-N damage. */
@Export
@Version("1.0.0")
@NullMarked
package io.windlife.fatigue;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
