/** What users meet: commands and workbench views that plugins add, the server and the console. */
@Export
@Version("1.0.0")
@NullMarked
package io.windlife.api.front;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
