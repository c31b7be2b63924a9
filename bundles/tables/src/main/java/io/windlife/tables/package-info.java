/**
 * Delimited text as people save it, time stamps, and files that are written whole or not at all.
 */
@Export
@Version("1.0.0")
@NullMarked
package io.windlife.tables;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
