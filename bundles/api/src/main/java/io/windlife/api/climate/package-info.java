/** Site climates, the turbine that stands in them, and wakes. */
@Export
@Version("1.0.0")
@NullMarked
package io.windlife.api.climate;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
