/** Finds and runs other programs, each job in a folder of its own. */
@Export
@Version("1.0.0")
@NullMarked
package io.windlife.programs;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
