/**
 * Reads records of wind and waves, accounts for those that are dropped, and extrapolates the wind
 * speed to hub height. Only Windlife's bundles may import this package.
 */
@Export
@NullMarked
package io.windlife.tables.shared.records;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
