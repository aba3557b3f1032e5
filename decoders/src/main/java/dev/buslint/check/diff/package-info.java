/**
 * Compares two captures: what was sent, the state that it left, the findings and the timing margins. When things
 * happened is never compared. Unlike a check it holds both captures' traffic, as 24 bytes a step, and so has a size limit.
 */
@NullMarked
package dev.buslint.check.diff;

import org.jspecify.annotations.NullMarked;
