/** A vendor's surrogate, with its own version of a library. */
@NullMarked
package com.example.radial;

import org.jspecify.annotations.NullMarked;
