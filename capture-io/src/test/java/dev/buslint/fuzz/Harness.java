package dev.buslint.fuzz;

import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.edge.Capture;
import dev.buslint.edge.EdgeBatch;
import dev.buslint.edge.EdgeSink;
import dev.buslint.edge.OpenOptions;
import dev.buslint.edge.ReadSummary;
import dev.buslint.fixtures.Zips;
import dev.buslint.format.Captures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What must hold for any bytes: they are refused with an InputException, or give rows that keep their promises. */
final class Harness implements EdgeSink {
    private static final String SEPARATOR = "\n@@";
    private static final int ENOUGH_ROWS = 20_000;

    private long rows;
    private long tick;
    private long state;

    private Harness() {}

    /** Reads a file with and without salvage, as the named format or, for null, by its content. */
    static void read(byte[] content, String format) {
        try {
            Path file = Files.createTempFile("fuzz", null);
            try {
                Files.write(file, content);
                read(file, new OpenOptions(format, null, false));
                read(file, new OpenOptions(format, null, true));
            } finally {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Makes a sound archive of parts {@code \n@@name=content}, so that mutations get past the checksums. */
    static byte[] archive(byte[] parts) {
        Zips zip = new Zips();
        for (String part : new String(parts, StandardCharsets.ISO_8859_1).split(SEPARATOR, -1)) {
            int equals = part.indexOf('=');
            if (equals > 0) {
                zip.add(part.substring(0, equals), bytes(part.substring(equals + 1)));
            }
        }
        return zip.stored();
    }

    /** A seed for {@link #archive}. */
    static byte[] parts(String... namesAndContents) {
        return bytes(String.join(SEPARATOR, namesAndContents));
    }

    static byte[] bytes(String latin1) {
        return latin1.getBytes(StandardCharsets.ISO_8859_1);
    }

    private static void read(Path file, OpenOptions options) {
        try (Capture capture = Captures.open(file, options)) {
            List<Channel> all = capture.header().channels();
            require(!all.isEmpty() && capture.header().tick().signum() > 0, "a capture has channels and a time unit");
            if (capture.table() != null) {
                TransferPromises.check(capture.table(), options);
                return;
            }
            int count = Math.min(all.size(), 3);
            for (List<Channel> some : List.of(all.subList(0, count), all.subList(all.size() - count, all.size()))) {
                Harness sink = new Harness();
                ReadSummary summary = capture.read(some, sink);
                require(sink.rows > 0, "a read gives the starting levels");
                require(summary.startTick() <= sink.tick && sink.tick <= summary.endTick(), "rows lie in the span");
                require(options.salvage() || summary.salvaged() == null, "nothing is salvaged unasked");
            }
        } catch (InputException refusal) {
            require(!refusal.problem().isEmpty() && !refusal.remedy().isEmpty(), "a refusal has cause and remedy");
        }
    }

    @Override
    public boolean accept(EdgeBatch batch) {
        for (int i = 0; i < batch.size; i++) {
            require(rows++ == 0 || (batch.ticks[i] > tick && batch.states[i] != state), "ticks rise and states differ");
            tick = batch.ticks[i];
            state = batch.states[i];
        }
        return rows < ENOUGH_ROWS;
    }

    static void require(boolean holds, String promise) {
        if (!holds) {
            throw new AssertionError("broken: " + promise);
        }
    }
}
