/** What the seeds at each point tell about a load. */
@Export
@Version("1.0.0")
@NullMarked
package io.windlife.regression;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
