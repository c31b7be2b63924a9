/** Load time series, and the service that reads and writes their files. */
@Export
@Version("1.0.0")
@NullMarked
package io.windlife.api.series;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
