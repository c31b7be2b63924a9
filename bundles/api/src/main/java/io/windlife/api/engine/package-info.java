/** The engine, as fronts and embedding programs call it. */
@Export
@Version("1.0.0")
@NullMarked
package io.windlife.api.engine;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
