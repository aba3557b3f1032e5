/**
 * Says what is wrong with a bus, whatever chips are on it. The decoders tell an observer what happened, and a small
 * class for each family of rules turns that into findings. Rules that need only transfers observe the transfers, so
 * they hold for input without edges too.
 */
@NullMarked
package dev.buslint.check.diagnosis;

import org.jspecify.annotations.NullMarked;
