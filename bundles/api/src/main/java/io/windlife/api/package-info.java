/** What every provider shares: its declaration, its context and its ways to fail. */
@Export
@Version("1.0.0")
@NullMarked
package io.windlife.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
