/** A vendor's analysis, command and view. */
@NullMarked
package com.example.power;

import org.jspecify.annotations.NullMarked;
