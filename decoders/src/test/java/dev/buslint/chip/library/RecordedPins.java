package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.edge.Capture;
import dev.buslint.edge.OpenOptions;
import dev.buslint.format.Captures;
import dev.buslint.model.Display;
import dev.buslint.model.DisplayChange;
import dev.buslint.model.RegisterAccess;
import dev.buslint.run.analysis.Trial;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The pins of a port expander that were recorded beside its bus. */
final class RecordedPins {
    private final NavigableMap<Long, Long> levels = new TreeMap<>();
    private final int count;

    /** Takes the channels whose names match, in the order of the file. */
    RecordedPins(Path file, String names) throws Exception {
        try (Capture capture = Captures.open(file, OpenOptions.DEFAULT)) {
            var channels = capture.header().channels().stream()
                    .filter(channel -> channel.name().matches(names))
                    .toList();
            count = channels.size();
            capture.read(channels, batch -> {
                for (int row = 0; row < batch.size; row++) {
                    levels.put(batch.ticks[row], batch.states[row]);
                }
                return true;
            });
        }
    }

    int count() {
        return count;
    }

    /** Compares them with the ports from {@code firstPort} on, after each write from {@code firstWrite} on, and says how often. */
    int compare(Trial trial, int firstPort, int firstWrite) {
        NavigableMap<Long, Display> displays = new TreeMap<>();
        trial.events(DisplayChange.class).forEach(change -> displays.put(change.end(), change.display()));
        List<RegisterAccess> writes = trial.events(RegisterAccess.class);
        int compared = 0;
        for (int i = firstWrite; i + 1 < writes.size(); i++, compared++) {
            // The pins have settled when the next write begins.
            long recorded = levels.floorEntry(writes.get(i + 1).start()).getValue();
            assertThat(displays.floorEntry(writes.get(i).end())
                            .getValue()
                            .ports()
                            .subList(firstPort, firstPort + count))
                    .extracting(Display.Port::pin)
                    .as("write %d", i)
                    .isEqualTo(IntStream.range(0, count)
                            .mapToObj(bit -> (recorded >> bit & 1) == 1 ? "high" : "low")
                            .toList());
        }
        return compared;
    }
}
