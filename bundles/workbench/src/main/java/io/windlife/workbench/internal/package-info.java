/** The workbench's page, and its views of the workspace and the plugins. */
@NullMarked
package io.windlife.workbench.internal;

import org.jspecify.annotations.NullMarked;
