/** What a chip's registers make its LEDs and pins do: the behaviour that a data file cannot state. */
@NullMarked
package dev.buslint.chip.display;

import org.jspecify.annotations.NullMarked;
