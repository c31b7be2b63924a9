/** OpenFAST's result files. */
@NullMarked
package io.windlife.format.openfast.internal;

import org.jspecify.annotations.NullMarked;
