/** Decodes CLK, MOSI, MISO and CS into frames and into the bits that a chip sees, and measures their intervals. */
@NullMarked
package dev.buslint.bus.spi;

import org.jspecify.annotations.NullMarked;
