package dev.buslint.export;

import dev.buslint.capture.InputException;
import dev.buslint.common.listen.Listener;
import dev.buslint.common.listen.MemoryImage;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.DeviceState;
import dev.buslint.model.Setup;
import dev.buslint.output.AtomicFile;
import dev.buslint.output.OutputGuard;
import dev.buslint.run.analysis.Analysis;
import dev.buslint.run.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes what a capture shows of a memory as a binary image of the whole chip. */
public final class MemoryExport {
    static final String EXTENSION = ".bin";
    private static final int BLANK = 0xFF;
    private static final int MOST_RANGES = 20;

    private final Path output;

    /**
     * What was written.
     *
     * @param remarks what the image holds and lacks, as sentences
     */
    public record Written(CaptureResult result, List<String> remarks) {}

    public MemoryExport(Path output) {
        this.output = output;
    }

    public static boolean isAskedFor(Path output) {
        return output.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    /** Writes the file, whole or not at all, if the guard lets it. The observer is told of the setup and the progress. */
    public Written write(Path capture, Settings settings, OutputGuard guard, Listener observer) throws InputException {
        guard.protect(capture, settings).check(output);
        if (settings.chips().stream()
                .noneMatch(request -> request.chip().behaviour().memory() != null)) {
            throw new InputException(
                    output.toString(),
                    null,
                    "no chip with a memory is named",
                    "Name it, like --chip 24c02@0x50 or --chip spi-nor.");
        }
        Map<String, MemoryImage> memories = new LinkedHashMap<>();
        CaptureResult result = Analysis.decode(capture, settings, new Listener() {
            @Override
            public void begin(Setup setup) throws InputException {
                observer.begin(setup);
            }

            @Override
            public void progress(double fraction) {
                observer.progress(fraction);
            }

            @Override
            public void memoryAtEnd(String device, MemoryImage memory) {
                if (!memory.ranges(true, 1).isEmpty()) {
                    memories.put(device, memory);
                }
            }
        });
        if (memories.size() != 1) {
            throw new InputException(
                    capture.toString(),
                    null,
                    memories.isEmpty()
                            ? "it shows no byte of a memory at a known address"
                            : "it shows the memories of " + String.join(" and ", memories.keySet()),
                    memories.isEmpty()
                            ? "'buslint decode' shows what it holds."
                            : "Name only one of them with --chip.");
        }
        Map.Entry<String, MemoryImage> only = memories.entrySet().iterator().next();
        if (only.getValue().droppedSome()) {
            throw new InputException(
                    capture.toString(),
                    null,
                    "it shows more of " + only.getKey() + " than the " + (MemoryImage.MOST_KEPT >> 20)
                            + " MiB that are kept of a memory",
                    "'buslint decode --format jsonl' gives every byte.");
        }
        return new Written(result, write(only.getKey(), only.getValue()));
    }

    private List<String> write(String device, MemoryImage memory) throws InputException {
        long seen = 0;
        try (AtomicFile file = AtomicFile.create(output)) {
            byte[] block = new byte[(int) Math.min(memory.size(), 1 << Short.SIZE)];
            for (long first = 0; first < memory.size(); first += block.length) {
                for (int i = 0; i < block.length; i++) {
                    int value = memory.seen(first + i);
                    seen += value == MemoryImage.NOT_SEEN ? 0 : 1;
                    block[i] = (byte) (value == MemoryImage.NOT_SEEN ? BLANK : value);
                }
                file.stream().write(block);
            }
            file.commit();
        } catch (IOException failure) {
            throw AtomicFile.unwritable(output, failure);
        }
        List<String> unseen = memory.ranges(false, MOST_RANGES + 1).stream()
                .map(DeviceState.Range::toString)
                .toList();
        String summary = "the capture shows " + seen + " of the " + memory.size() + " bytes of " + device;
        return unseen.isEmpty()
                ? List.of(summary)
                : List.of(
                        summary,
                        "not seen, and written as 0xFF: "
                                + String.join(", ", unseen.subList(0, Math.min(MOST_RANGES, unseen.size())))
                                + (unseen.size() > MOST_RANGES ? " and more" : ""));
    }
}
