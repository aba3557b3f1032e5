package dev.buslint.export;

import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.common.listen.Listener;
import dev.buslint.edge.EdgeBatch;
import dev.buslint.export.timeline.Annotator;
import dev.buslint.export.timeline.Lane;
import dev.buslint.export.timeline.OtherChannels;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.DeviceState;
import dev.buslint.model.Event;
import dev.buslint.model.Setup;
import dev.buslint.run.analysis.Analysis;
import dev.buslint.run.settings.Settings;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One analysis, passed on to an annotator. */
final class Pass implements Listener, Closeable {
    private final ExportFormat format;
    private final List<String> channels;
    private final Listener observer;
    private final Opener opener;
    private OtherChannels others = OtherChannels.NONE;
    private @Nullable Setup setup;
    private @Nullable Annotator annotator;

    /** Formats need the capture's first tick, which only the first thing that is reported tells. */
    interface Opener {
        Annotator open(Setup setup, OtherChannels others, long captureStart) throws IOException, InputException;
    }

    /** Carries a writer's refusal through the analysis, whose listeners throw nothing checked. */
    private static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1L;
        private final InputException reason;

        Stopped(InputException reason) {
            super(reason);
            this.reason = reason;
        }
    }

    private interface Step {
        void take() throws IOException, InputException;
    }

    Pass(ExportFormat format, List<String> channels, Listener observer, Opener opener) {
        this.format = format;
        this.channels = channels;
        this.observer = observer;
        this.opener = opener;
    }

    /** Gives null if the capture could not be read with channels that nobody asked for, which may be the only faulty ones. */
    @Nullable
    CaptureResult run(Path capture, Settings settings) throws IOException, InputException {
        try {
            CaptureResult result;
            try {
                result = Analysis.check(capture, settings, this);
            } catch (InputException fault) {
                boolean rereadable = Files.isRegularFile(capture) || Files.isDirectory(capture);
                if (others.asked() || others.channels().isEmpty() || !rereadable) {
                    throw fault;
                }
                return null;
            }
            annotatorFrom(result.start()).finish(result);
            return result;
        } catch (Stopped stopped) {
            throw stopped.reason;
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    @Override
    public boolean wants(Detail detail) {
        return switch (detail) {
            case SUGGESTIONS, FINAL_FINDINGS -> true;
            case BITS -> format.lanes().contains(Lane.Kind.TRANSFERS);
            case DISPLAYS -> format != ExportFormat.PACKETS;
            case STATE -> format.lanes().contains(Lane.Kind.STATE);
            default -> false;
        };
    }

    @Override
    public void begin(Setup settled) throws InputException {
        setup = settled;
        observer.begin(settled);
        others = ChannelChoice.of(channels, format, settled);
    }

    @Override
    public List<Channel> otherChannels() {
        return others.channels();
    }

    @Override
    public void edges(EdgeBatch batch) {
        if (batch.size > 0) {
            attempt(() -> annotatorFrom(batch.ticks[0]).edges(batch));
        }
    }

    @Override
    public void event(Event event) {
        attempt(() -> annotatorFrom(event.start()).event(event));
    }

    @Override
    public void registerChanged(String device, long tick, DeviceState.RegisterValue register) {
        attempt(() -> annotatorFrom(tick).registerChanged(device, tick, register));
    }

    @Override
    public void bit(String bus, long tick, int data, int reply) {
        // The edges that a bit was taken from have opened the annotator.
        Objects.requireNonNull(annotator).bit(bus, tick, data, reply);
    }

    @Override
    public void progress(double fraction) {
        observer.progress(fraction);
    }

    private Annotator annotatorFrom(long captureStart) throws IOException, InputException {
        if (annotator == null) {
            annotator = opener.open(Objects.requireNonNull(setup), others, captureStart);
        }
        return annotator;
    }

    private static void attempt(Step step) {
        try {
            step.take();
        } catch (InputException refusal) {
            throw new Stopped(refusal);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void close() throws IOException {
        if (annotator != null) {
            annotator.close();
        }
    }
}
