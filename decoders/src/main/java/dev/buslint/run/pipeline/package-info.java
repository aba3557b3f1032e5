/** Connects the decoders of each bus to its targets, and feeds them the edges. */
@NullMarked
package dev.buslint.run.pipeline;

import org.jspecify.annotations.NullMarked;
