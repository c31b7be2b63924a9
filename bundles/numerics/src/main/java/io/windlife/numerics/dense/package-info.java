/** Dense linear algebra on arrays of rows, on the Vector API where the JVM has it. */
@Export
@Version("1.0.0")
@NullMarked
package io.windlife.numerics.dense;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
