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
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One timeline file to write. The capture is decoded from its start whatever the range, so chip state is right. */
public final class Export {
    private final Path output;
    private final ExportFormat format;
    private final @Nullable Time from;
    private final @Nullable Time to;
    private final List<String> channels;

    /** As the other constructor, with the format's usual channels. */
    public Export(Path output, @Nullable Time from, @Nullable Time to) throws InputException {
        this(output, from, to, List.of());
    }

    /**
     * Refuses a name that asks for no known format. A null time leaves that end of the range open.
     *
     * @param channels further ones to draw, as {@code --channels} takes them
     */
    public Export(Path output, @Nullable Time from, @Nullable Time to, List<String> channels) throws InputException {
        this.output = output;
        this.from = from;
        this.to = to;
        this.channels = channels;
        format = ExportFormat.of(output);
        if (!channels.isEmpty() && format.lanes().isEmpty()) {
            throw noChannelsIn(output);
        }
    }

    /** The refusal of {@code --channels} for a format that holds no levels. */
    public static InputException noChannelsIn(Path output) {
        return new InputException(
                output.toString(),
                null,
                "this format draws no channels",
                "Leave out --channels, or export to .html, .svg, .vcd or .trace.json.");
    }

    /** Writes the file, whole or not at all, if the guard lets it. The observer is told of the setup and the progress. */
    public CaptureResult write(Path capture, Settings settings, OutputGuard guard, Listener observer)
            throws InputException {
        guard.protect(capture, settings).check(output);
        CaptureResult result = write(capture, settings, channels, observer);
        return result != null
                ? result
                : Objects.requireNonNull(write(capture, settings, List.of(ChannelChoice.NONE), Listener.NONE));
    }

    private @Nullable CaptureResult write(Path capture, Settings settings, List<String> drawn, Listener observer)
            throws InputException {
        try (AtomicFile file = AtomicFile.create(output);
                Pass pass = new Pass(format, drawn, observer, (setup, others, captureStart) -> {
                    Timeline timeline = new Timeline(setup, others, format.lanes(), captureStart, from, to);
                    return new Annotator(timeline, format.open(timeline, file.stream()));
                })) {
            CaptureResult result = pass.run(capture, settings);
            if (result != null) {
                file.commit();
            }
            return result;
        } catch (IOException failure) {
            throw AtomicFile.unwritable(output, failure);
        }
    }
}
