/** What can be told from the points of a table: their domain, repeats and even subsets. */
@Export
@Version("1.0.0")
@NullMarked
package io.windlife.numerics.design;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
