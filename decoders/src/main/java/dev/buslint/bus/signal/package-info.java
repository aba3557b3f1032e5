/** What every bus needs between edges and bits: which lines are its own, the spike filter and the shapes of edges. */
@NullMarked
package dev.buslint.bus.signal;

import org.jspecify.annotations.NullMarked;
