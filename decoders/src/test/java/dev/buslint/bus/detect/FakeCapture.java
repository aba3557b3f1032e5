package dev.buslint.bus.detect;

import dev.buslint.capture.BusHint;
import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.capture.Resolution;
import dev.buslint.capture.Time;
import dev.buslint.edge.Capture;
import dev.buslint.edge.EdgeBatch;
import dev.buslint.edge.EdgeSink;
import dev.buslint.edge.EdgeWriter;
import dev.buslint.edge.ReadSummary;
import dev.buslint.edge.Thresholds;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.Waveform;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** A waveform as a capture, with any names on its lines. It keeps a record of what is read. */
final class FakeCapture implements Capture {
    final List<BusHint> hints = new ArrayList<>();
    final List<List<Channel>> passes = new ArrayList<>();
    /** Wires that a simulator would show as z when high. */
    final Set<String> openDrain = new HashSet<>();

    int rowsRead;

    private final Waveform waveform;
    private final Sampling sampling;
    private final List<Channel> channels = new ArrayList<>();
    private final List<String> wires = new ArrayList<>();

    FakeCapture(Waveform waveform, Sampling sampling) {
        this.waveform = waveform;
        this.sampling = sampling;
    }

    /** Each label is {@code name=wire}, or a wire's own name. A wire that the waveform lacks stays low. */
    static FakeCapture of(Waveform waveform, String... labels) {
        FakeCapture capture = new FakeCapture(waveform, Sampling.at(100_000_000));
        for (String label : labels) {
            String[] parts = label.split("=", -1);
            capture.add(parts[0], parts[parts.length - 1], false);
        }
        return capture;
    }

    /** The lines in random order, called D0, D1 and so on. */
    static FakeCapture unnamed(Waveform waveform, Sampling sampling, Random random) {
        List<String> wires = new ArrayList<>(waveform.names());
        Collections.shuffle(wires, random);
        FakeCapture capture = new FakeCapture(waveform, sampling);
        wires.forEach(wire -> capture.add("D" + capture.channels.size(), wire, false));
        return capture;
    }

    static CaptureHeader headerOf(List<Channel> channels, List<BusHint> hints) {
        Resolution resolution = new Resolution(Time.NANOSECOND, Time.ZERO, Resolution.Source.FILE);
        return new CaptureHeader("test.sr", "synthetic", channels, Time.NANOSECOND, resolution, hints);
    }

    Channel add(String name, String wire, boolean analog, String... aliases) {
        Channel channel = new Channel(channels.size(), channels.size(), name, List.of(aliases), analog);
        channels.add(channel);
        wires.add(wire);
        return channel;
    }

    Channel channelOf(String wire) {
        return channels.get(wires.indexOf(wire));
    }

    Detection detect() throws InputException {
        return BusFinder.find(this, Map.of());
    }

    @Override
    public CaptureHeader header() {
        return headerOf(channels, hints);
    }

    @Override
    public ReadSummary read(List<Channel> wanted, Map<Channel, Thresholds> thresholds, EdgeSink sink) {
        if (wanted.isEmpty()
                || wanted.size() > EdgeBatch.MAX_CHANNELS
                || Set.copyOf(wanted).size() < wanted.size()) {
            throw new IllegalArgumentException("not 1 to 32 different channels: " + wanted);
        }
        passes.add(List.copyOf(wanted));
        EdgeWriter writer = new EdgeWriter(batch -> {
            rowsRead += batch.size;
            return sink.accept(batch);
        });
        List<String> wantedWires =
                wanted.stream().map(channel -> wires.get(channel.index())).toList();
        int[] sources = wantedWires.stream().mapToInt(waveform.names()::indexOf).toArray();
        try {
            waveform.sample(sampling, (tick, levels) -> {
                long state = 0;
                for (int bit = 0; bit < sources.length; bit++) {
                    long level = sources[bit] < 0 ? 0 : levels >> sources[bit] & 1;
                    state |= (openDrain.contains(wantedWires.get(bit)) ? level << Integer.SIZE | level : level) << bit;
                }
                writer.add(tick, state);
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        writer.finish();
        return new ReadSummary(0, sampling.sampleOf(waveform.end()));
    }

    @Override
    public String sha256() {
        throw new UnsupportedOperationException("a waveform has no file");
    }

    @Override
    public void close() {}
}
