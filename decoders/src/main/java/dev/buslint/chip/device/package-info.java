/**
 * One device as the capture goes on: its registers, memory and timers, and the checks on each access and command. State
 * knows which of its bits are known, and nothing is guessed.
 */
@NullMarked
package dev.buslint.chip.device;

import org.jspecify.annotations.NullMarked;
