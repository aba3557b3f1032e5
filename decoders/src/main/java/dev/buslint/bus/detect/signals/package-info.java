/** Holds the first edges of a few channels, and measures how well they read as a clock, data, a select or I2C. */
@NullMarked
package dev.buslint.bus.detect.signals;

import org.jspecify.annotations.NullMarked;
