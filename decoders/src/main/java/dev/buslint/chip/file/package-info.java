/**
 * Loads chip files: the built-in ones, which are resources of this package, and users' own. Each part of the format
 * has a small reader that refuses a mistake with its line.
 */
@NullMarked
package dev.buslint.chip.file;

import org.jspecify.annotations.NullMarked;
