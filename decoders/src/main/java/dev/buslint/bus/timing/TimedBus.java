package dev.buslint.bus.timing;

import dev.buslint.bus.signal.BusLines;
import dev.buslint.capture.Channel;
import dev.buslint.common.listen.Listener;
import dev.buslint.model.Setup;

/**
 * What the limit checks of one bus share.
 *
 * @param analog whether its edges have shapes
 */
public record TimedBus(Setup setup, String bus, BusLines lines, boolean analog, Listener listener) {
    public boolean hasEdges() {
        return !setup.header().resolution().isTable();
    }

    Channel channel(Endpoints.Role role) {
        return setup.lines().get(role.line(lines));
    }
}
