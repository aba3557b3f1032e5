/** How the bits and bytes on a bus become accesses to a device. Each framing reads its own keys and builds its own target. */
@NullMarked
package dev.buslint.chip.framing;

import org.jspecify.annotations.NullMarked;
