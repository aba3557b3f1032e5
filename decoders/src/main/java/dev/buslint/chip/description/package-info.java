/** What a datasheet says about a chip, as immutable values: registers, commands, rules and limits. Nothing here runs. */
@NullMarked
package dev.buslint.chip.description;

import org.jspecify.annotations.NullMarked;
