/** Distributions, chains of them, and quasi-random points. */
@Export
@Version("1.0.0")
@NullMarked
package io.windlife.numerics.probability;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
