package dev.buslint.export.timeline;

import dev.buslint.capture.Channel;
import java.util.List;

/**
 * Channels that are drawn but not decoded, such as an interrupt line.
 *
 * @param asked whether the user chose them
 */
public record OtherChannels(List<Channel> channels, boolean asked) {
    public static final OtherChannels NONE = new OtherChannels(List.of(), false);
}
