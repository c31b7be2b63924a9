/** What each route of the API does. */
@NullMarked
package io.windlife.server.internal.routes;

import org.jspecify.annotations.NullMarked;
