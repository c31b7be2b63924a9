/** Gaussian processes, for the providers that build on them. */
@Export
@Version("1.0.0")
@NullMarked
package io.windlife.regression.kriging;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
