/** Analyses, the study as they see it, and the values that they publish for each other. */
@Export
@Version("1.1.0")
@NullMarked
package io.windlife.api.analysis;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
