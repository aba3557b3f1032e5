/**
 * Reduces the nets of a design to those that a probe would be on, and hands them to the searches in {@code probes}.
 *
 * <p>Most nets are on no wire, and many are copies of one that is. So names lead, and the outermost copy is taken.
 */
@NullMarked
package dev.buslint.bus.detect.simulation;

import org.jspecify.annotations.NullMarked;
