/** A capture that holds transfers which another tool decoded, and no edges. */
@NullMarked
package dev.buslint.transfer;

import org.jspecify.annotations.NullMarked;
