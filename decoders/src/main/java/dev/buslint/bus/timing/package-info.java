/**
 * Checks measured intervals against limits. It knows no protocol and no datasheet.
 *
 * <p>Verdicts are reached in integers. An interval that passes costs a few primitive operations, and a limit keeps
 * only counts, a histogram and its worst few intervals.
 */
@NullMarked
package dev.buslint.bus.timing;

import org.jspecify.annotations.NullMarked;
