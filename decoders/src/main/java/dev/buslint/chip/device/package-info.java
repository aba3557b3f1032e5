/**
 * The register engine: one device's state, and the three framings that turn bus traffic into accesses to it. State
 * knows which of its bits are known, and nothing is guessed.
 */
@NullMarked
package dev.buslint.chip.device;

import org.jspecify.annotations.NullMarked;
