/** Finds the buses among the probes of an analyzer, from their names, from saved analyzers and from their behaviour. */
@NullMarked
package dev.buslint.bus.detect.probes;

import org.jspecify.annotations.NullMarked;
