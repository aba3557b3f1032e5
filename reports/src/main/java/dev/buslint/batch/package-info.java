/** Runs a check of many captures, from the project file to the reports, for the command and the Java API alike. */
@NullMarked
package dev.buslint.batch;

import org.jspecify.annotations.NullMarked;
