/** The interface through which decoders and devices hand on what they find, and writers ask for detail. */
@NullMarked
package dev.buslint.common.listen;

import org.jspecify.annotations.NullMarked;
