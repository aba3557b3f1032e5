package dev.buslint.capture;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line of a capture.
 *
 * @param index its place in {@link CaptureHeader#channels()}
 * @param number the analyzer's own channel number; in a CSV, the data column counted from 0; negative for one that
 *     only stands in for a line of a decoded table
 * @param name as the user knows it; in a VCD, the dotted path, with {@code [3]} for a bit of a vector
 * @param aliases other names of the same line, such as a VCD's other paths to it
 * @param analog whether it holds volts, which are thresholded as they are read
 */
public record Channel(int index, int number, String name, List<String> aliases, boolean analog) {
    // Written by hand for start-up time; see docs/development.md.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Channel channel
                && index == channel.index
                && number == channel.number
                && analog == channel.analog
                && name.equals(channel.name)
                && aliases.equals(channel.aliases);
    }

    @Override
    public int hashCode() {
        return index;
    }

    public static Channel digital(int index, int number, String name) {
        return new Channel(index, number, name, List.of(), false);
    }

    public static Channel analog(int index, int number, String name) {
        return new Channel(index, number, name, List.of(), true);
    }
}
