package dev.buslint.export;

import dev.buslint.capture.InputException;
import dev.buslint.common.listen.Listener;
import dev.buslint.edge.EdgeBatch;
import dev.buslint.export.timeline.Annotator;
import dev.buslint.export.timeline.Lane;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.DeviceState;
import dev.buslint.model.Event;
import dev.buslint.model.Setup;
import dev.buslint.run.analysis.Analysis;
import dev.buslint.run.settings.Settings;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One analysis, passed on to an annotator. */
final class Pass implements Listener, Closeable {
    private final ExportFormat format;
    private final Listener observer;
    private final Opener opener;
    private @Nullable Setup setup;
    private @Nullable Annotator annotator;

    /** Formats need the capture's first tick, which only the first thing that is reported tells. */
    interface Opener {
        Annotator open(Setup setup, long captureStart) throws IOException, InputException;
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

    Pass(ExportFormat format, Listener observer, Opener opener) {
        this.format = format;
        this.observer = observer;
        this.opener = opener;
    }

    CaptureResult run(Path capture, Settings settings) throws IOException, InputException {
        try {
            CaptureResult result = Analysis.check(capture, settings, this);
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
            annotator = opener.open(Objects.requireNonNull(setup), captureStart);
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
