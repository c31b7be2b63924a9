/** The one folder that clients can reach, as a file system that no path can leave. */
@NullMarked
package io.windlife.server.internal.workspace;

import org.jspecify.annotations.NullMarked;
