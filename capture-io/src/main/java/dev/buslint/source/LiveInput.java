package dev.buslint.source;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a reader needs in order to take a pipe as it comes. For a file it does nothing. Its methods concern the pass that
 * was begun last: a pipe has one at a time.
 */
public final class LiveInput {
    /** So many rows are traffic, and more than lines that power up. A byte on any bus has more. */
    public static final int TRAFFIC_ROWS = 12;

    private final @Nullable Pipe pipe;
    private @Nullable PipeStream pass;
    private boolean toTheEnd;
    private boolean spooled;

    LiveInput(@Nullable Pipe pipe) {
        this.pipe = pipe;
    }

    /** Whether a pipe is read as it comes, so that only one pass can reach its end. */
    public boolean isLive() {
        return pipe != null && !spooled && pipe.live();
    }

    public boolean isPipe() {
        return pipe != null;
    }

    /** Lets a pass that only looks ahead give up soon. Until then it waits for input. */
    public void sawTraffic() {
        if (pass != null) {
            pass.sawTraffic = true;
        }
    }

    public void onPause(PauseHandler handler) {
        if (pass != null) {
            pass.handler = handler;
        }
    }

    /** At the end of a pass: whether it gave up or was stopped, so that a cut last line is no fault. */
    public boolean endedEarly() throws IOException {
        return pipe != null && ((pass != null && pass.gaveUp) || pipe.wasStopped());
    }

    /** Says whether the passes from now on go to the end, or only look ahead. */
    void readToTheEnd(boolean whole) {
        toTheEnd = whole;
    }

    /** Whether the content is a pipe's, and has not been copied to disk. */
    boolean inMemory() {
        return pipe != null && !spooled;
    }

    SourceStream stream() {
        pass = new PipeStream(Objects.requireNonNull(pipe), toTheEnd);
        return pass;
    }

    /** Copies all of the pipe to disk. A pass that is under way goes on from there. */
    Storage spool() throws IOException {
        Storage copy = Storage.spool(new PipeStream(Objects.requireNonNull(pipe), true));
        if (pass != null) {
            pass.copy = copy;
        }
        pass = null;
        spooled = true;
        return copy;
    }

    @Nullable
    String sha256() {
        return pipe == null ? null : pipe.sha256();
    }

    void close() {
        if (pipe != null) {
            pipe.close();
        }
    }
}
