/** Runs one capture: the steps from a file and its settings to a result. */
@NullMarked
package dev.buslint.run.analysis;

import org.jspecify.annotations.NullMarked;
