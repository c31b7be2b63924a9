/** Arithmetic formulas that users write, which can run no other code. */
@Export
@Version("1.0.0")
@NullMarked
package io.windlife.numerics.formula;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
