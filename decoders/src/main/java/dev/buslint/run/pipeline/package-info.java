/** Connects each bus to its targets, and feeds them from one source of transfers. */
@NullMarked
package dev.buslint.run.pipeline;

import org.jspecify.annotations.NullMarked;
