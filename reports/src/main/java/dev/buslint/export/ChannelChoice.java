package dev.buslint.export;

import dev.buslint.bus.detect.ChannelLookup;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.edge.EdgeBatch;
import dev.buslint.export.timeline.OtherChannels;
import dev.buslint.model.Setup;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Settles which channels an export draws beside the lines that are decoded. */
final class ChannelChoice {
    static final String NONE = "none";
    private static final String ALL = "all";

    /** The most that a page takes unasked: all of a common analyzer's, but not the nets of a simulation. */
    private static final int FEW = 16;

    private ChannelChoice() {}

    /** Takes the values of {@code --channels}. */
    static OtherChannels of(List<String> names, ExportFormat format, Setup setup) throws InputException {
        List<Channel> rest = new ArrayList<>(setup.header().channels());
        rest.removeAll(setup.lines());
        int room = EdgeBatch.MAX_CHANNELS - setup.lines().size();
        if (names.isEmpty()) {
            // Volts take two passes, and are often the twins of the digital channels.
            rest.removeIf(Channel::analog);
            boolean offered = format == ExportFormat.PAGE && !setup.lines().isEmpty();
            return new OtherChannels(offered && rest.size() <= Math.min(FEW, room) ? rest : List.of(), false);
        }
        if (setup.lines().isEmpty() && !names.equals(List.of(NONE))) {
            throw new InputException(
                    setup.header().file(), null, "a table of transfers has no levels to draw", "Leave out --channels.");
        }
        Set<Channel> chosen = new LinkedHashSet<>();
        for (String name : names) {
            if (name.equalsIgnoreCase(ALL)) {
                chosen.addAll(rest);
            } else if (!name.equalsIgnoreCase(NONE)) {
                chosen.add(ChannelLookup.find(setup.header(), name));
            }
        }
        setup.lines().forEach(chosen::remove);
        if (chosen.size() > room) {
            throw new InputException(
                    setup.header().file(),
                    null,
                    "--channels asks for " + chosen.size() + " channels, and beside the buses there is room for "
                            + room,
                    "Name those that you need, like --channels IRQ,RESET.");
        }
        return new OtherChannels(List.copyOf(chosen), true);
    }
}
