/** The workbench's views of runs and their results. */
@NullMarked
package io.windlife.workbench.runs.internal;

import org.jspecify.annotations.NullMarked;
