/** Pictures as pixels, and PNG files of them. The JDK's own codec is in a module that the packed runtime leaves out. */
@NullMarked
package dev.buslint.common.image;

import org.jspecify.annotations.NullMarked;
