/** Decodes SCL and SDA into messages, and measures the intervals between their edges. It knows no chip. */
@NullMarked
package dev.buslint.bus.i2c;

import org.jspecify.annotations.NullMarked;
