/** Brings a capture's edges to the decoders: a bounded start to infer from, and then the whole. */
@NullMarked
package dev.buslint.run.feed;

import org.jspecify.annotations.NullMarked;
