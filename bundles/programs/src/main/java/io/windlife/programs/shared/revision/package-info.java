/** The revisions by which the store knows the results of Windlife's own simulators. */
@Export
@NullMarked
package io.windlife.programs.shared.revision;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
