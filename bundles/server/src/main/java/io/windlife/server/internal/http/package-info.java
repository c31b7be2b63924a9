/** Requests, responses, errors and the checks that every request passes. */
@NullMarked
package io.windlife.server.internal.http;

import org.jspecify.annotations.NullMarked;
