/** Reads the names of channels, and groups them into the buses that they suggest. It looks at no signal. */
@NullMarked
package dev.buslint.bus.detect.names;

import org.jspecify.annotations.NullMarked;
