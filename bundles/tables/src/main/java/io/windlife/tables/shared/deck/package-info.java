/**
 * Reads and edits the input files of OpenFAST and TurbSim. Only Windlife's bundles may import this
 * package.
 */
@Export
@NullMarked
package io.windlife.tables.shared.deck;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
