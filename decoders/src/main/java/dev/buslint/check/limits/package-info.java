/** Chooses the timing limits and logic levels that each device and bus is held to, and checks them. */
@NullMarked
package dev.buslint.check.limits;

import org.jspecify.annotations.NullMarked;
