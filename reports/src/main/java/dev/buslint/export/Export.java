package dev.buslint.export;

import dev.buslint.capture.InputException;
import dev.buslint.capture.Time;
import dev.buslint.common.listen.Listener;
import dev.buslint.export.timeline.Annotator;
import dev.buslint.export.timeline.Timeline;
import dev.buslint.model.CaptureResult;
import dev.buslint.output.AtomicFile;
import dev.buslint.output.OutputGuard;
import dev.buslint.run.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** One timeline file to write. The capture is decoded from its start whatever the range, so chip state is right. */
public final class Export {
    private final Path output;
    private final ExportFormat format;
    private final @Nullable Time from;
    private final @Nullable Time to;

    /** Refuses a name that asks for no known format. A null time leaves that end of the range open. */
    public Export(Path output, @Nullable Time from, @Nullable Time to) throws InputException {
        this.output = output;
        this.from = from;
        this.to = to;
        format = ExportFormat.of(output);
    }

    /** Writes the file, whole or not at all, if the guard lets it. The observer is told of the setup and the progress. */
    public CaptureResult write(Path capture, Settings settings, OutputGuard guard, Listener observer)
            throws InputException {
        guard.protect(capture, settings).check(output);
        try (AtomicFile file = AtomicFile.create(output);
                Pass pass = new Pass(format, observer, (setup, captureStart) -> {
                    Timeline timeline = new Timeline(setup, format.lanes(), captureStart, from, to);
                    return new Annotator(timeline, format.open(timeline, file.stream()));
                })) {
            CaptureResult result = pass.run(capture, settings);
            file.commit();
            return result;
        } catch (IOException failure) {
            throw AtomicFile.unwritable(output, failure);
        }
    }
}
