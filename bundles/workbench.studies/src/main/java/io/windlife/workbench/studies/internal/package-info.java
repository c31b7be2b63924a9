/** The workbench's views that make and change studies. */
@NullMarked
package io.windlife.workbench.studies.internal;

import org.jspecify.annotations.NullMarked;
