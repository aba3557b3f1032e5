/** Settles what the user left open: which buses a capture has, and where each chip sits. */
@NullMarked
package dev.buslint.run.plan;

import org.jspecify.annotations.NullMarked;
