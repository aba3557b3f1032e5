/**
 * Decodes CLK, MOSI, MISO and CS into bits and then frames of words, and measures their intervals. It raises no finding:
 * an observer hears what the lines do, and targets take the frames.
 */
@NullMarked
package dev.buslint.bus.spi;

import org.jspecify.annotations.NullMarked;
