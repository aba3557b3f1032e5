/** Gathers the events of a run into its result. */
@NullMarked
package dev.buslint.check.result;

import org.jspecify.annotations.NullMarked;
