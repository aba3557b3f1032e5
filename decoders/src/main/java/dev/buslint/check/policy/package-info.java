/** What a team asks beyond the datasheet: other severities, tighter limits, expectations and waivers. */
@NullMarked
package dev.buslint.check.policy;

import org.jspecify.annotations.NullMarked;
