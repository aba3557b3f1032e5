package dev.buslint.bus.detect;

import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.edge.Capture;
import dev.buslint.edge.EdgeSink;
import dev.buslint.edge.ReadSummary;
import dev.buslint.edge.Thresholds;
import java.util.List;
import java.util.Map;

/** A capture with its channel names and saved analyzers hidden. */
record Unnamed(Capture real) implements Capture {
    static Channel hide(Channel channel) {
        return new Channel(channel.index(), channel.number(), "D" + channel.index(), List.of(), channel.analog());
    }

    @Override
    public CaptureHeader header() {
        CaptureHeader header = real.header();
        List<Channel> hidden = header.channels().stream().map(Unnamed::hide).toList();
        return new CaptureHeader(header.file(), header.format(), hidden, header.tick(), header.resolution(), List.of());
    }

    @Override
    public ReadSummary read(List<Channel> channels, Map<Channel, Thresholds> thresholds, EdgeSink sink)
            throws InputException {
        List<Channel> all = real.header().channels();
        return real.read(
                channels.stream().map(channel -> all.get(channel.index())).toList(), sink);
    }

    @Override
    public String sha256() throws InputException {
        return real.sha256();
    }

    @Override
    public void close() {
        real.close();
    }
}
