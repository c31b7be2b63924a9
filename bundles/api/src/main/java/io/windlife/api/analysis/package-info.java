/** Analyses, and the study as they see it. */
@Export
@Version("1.0.0")
@NullMarked
package io.windlife.api.analysis;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
