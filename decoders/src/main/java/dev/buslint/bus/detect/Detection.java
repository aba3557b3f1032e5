package dev.buslint.bus.detect;

import java.util.List;

/**
 * The buses of a capture. Both lists are empty when nothing looks like one.
 *
 * @param buses those to decode; an SPI bus is listed once for each chip select
 * @param candidates readings of other lines that could not be told apart, or that the signals fit only in part
 */
public record Detection(List<FoundBus> buses, List<FoundBus> candidates) {
    public Detection {
        buses = List.copyOf(buses);
        candidates = List.copyOf(candidates);
    }
}
