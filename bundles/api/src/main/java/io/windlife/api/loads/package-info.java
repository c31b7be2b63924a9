/** Sources of damage-equivalent loads, on which surrogates are trained. */
@Export
@Version("1.0.0")
@NullMarked
package io.windlife.api.loads;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
