/** Parallel loops and sample statistics. */
@Export
@Version("1.0.0")
@NullMarked
package io.windlife.numerics;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
