/**
 * Says which channel is which line: a channel that the user names, or the buses of a capture when none is named.
 *
 * <p>Buses are found by name, then from saved analyzers, then by behaviour, from a bounded prefix of the capture.
 * Readings that the signals cannot tell apart are returned as candidates, never chosen between.
 */
@NullMarked
package dev.buslint.bus.detect;

import org.jspecify.annotations.NullMarked;
