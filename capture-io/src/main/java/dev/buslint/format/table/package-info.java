/**
 * Reads the tables of transfers that other tools write. A parser for each layout turns lines into rows. A first pass
 * surveys each bus's rows and settles what the table leaves open, and later passes turn the rows into transfers.
 */
@NullMarked
package dev.buslint.format.table;

import org.jspecify.annotations.NullMarked;
