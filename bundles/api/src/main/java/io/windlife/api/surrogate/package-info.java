/** Methods that learn one output from a table, and the models that they give. */
@Export
@Version("1.0.0")
@NullMarked
package io.windlife.api.surrogate;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
