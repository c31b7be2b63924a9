/** A vendor's simulator. */
@NullMarked
package com.example.tower;

import org.jspecify.annotations.NullMarked;
