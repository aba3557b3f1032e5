/** The small pieces of text that messages everywhere share: hexadecimal, counts and suggestions. */
@NullMarked
package dev.buslint.common.wording;

import org.jspecify.annotations.NullMarked;
