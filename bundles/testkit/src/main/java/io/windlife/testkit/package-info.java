/** Contract tests that providers inherit, and what tests need around them. */
@Export
@Version("1.1.0")
@NullMarked
package io.windlife.testkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
