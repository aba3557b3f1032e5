package dev.buslint.bus.detect;

import dev.buslint.capture.BusHint;
import org.jspecify.annotations.Nullable;

/**
 * One reading of some channels as a bus.
 *
 * @param evidence a short clause such as {@code by name}, with any caveats after semicolons
 * @param doubtful whether the signals fit it only in part, or too little speaks for it, so that it may be no bus at all
 * @param swapped two of its lines that have each other's names; {@code bus} has them the right way round
 */
public record FoundBus(
        BusHint bus,
        String evidence,
        boolean doubtful,
        @Nullable SwappedLines swapped) {}
