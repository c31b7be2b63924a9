/**
 * What a settings record keeps of the options that it was bound from. Only Windlife's bundles may
 * import this package.
 */
@Export
@NullMarked
package io.windlife.tables.shared.settings;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
