/** Names the built-in chips that fit a capture's traffic. */
@NullMarked
package dev.buslint.chip.suggest;

import org.jspecify.annotations.NullMarked;
