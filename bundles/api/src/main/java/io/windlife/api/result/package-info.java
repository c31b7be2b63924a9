/** What a step finds: tables, figures, verdicts and warnings, free of any file format. */
@Export
@Version("1.1.0")
@NullMarked
package io.windlife.api.result;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
