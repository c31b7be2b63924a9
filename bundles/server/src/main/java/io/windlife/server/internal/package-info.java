/** Puts the REST API together, and starts it on Felix HTTP. */
@NullMarked
package io.windlife.server.internal;

import org.jspecify.annotations.NullMarked;
