/** With no chip named, suggests chips from the first of the traffic, and runs the best on all of it in the same pass. */
@NullMarked
package dev.buslint.run.trial;

import org.jspecify.annotations.NullMarked;
