/** Simulators, and the executors that run their cases. */
@Export
@Version("1.0.0")
@NullMarked
package io.windlife.api.simulation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
