/** Changes one value of a YAML text, and leaves its comments and layout as they are. */
@NullMarked
package io.windlife.server.internal.yaml;

import org.jspecify.annotations.NullMarked;
