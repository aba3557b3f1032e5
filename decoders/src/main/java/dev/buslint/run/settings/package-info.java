/** What the user says about a capture, parsed from the text of options. */
@NullMarked
package dev.buslint.run.settings;

import org.jspecify.annotations.NullMarked;
