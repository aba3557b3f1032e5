/** Reads the YAML files that users write into a tree in which every value knows its line, so that errors can name it. */
@NullMarked
package dev.buslint.common.yaml;

import org.jspecify.annotations.NullMarked;
