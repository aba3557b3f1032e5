/**
 * What a chip drives, as immutable values: digits, a raster, characters or ports. {@code model.Display} is the public
 * view of them.
 */
@NullMarked
package dev.buslint.common.panel;

import org.jspecify.annotations.NullMarked;
