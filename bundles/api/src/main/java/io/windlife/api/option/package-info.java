/** Options: declared once by a provider, then checked against what the user wrote. */
@Export
@Version("1.0.0")
@NullMarked
package io.windlife.api.option;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
