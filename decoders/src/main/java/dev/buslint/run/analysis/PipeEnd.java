package dev.buslint.run.analysis;

import dev.buslint.run.pipeline.Pipeline;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Ends a pipe when the user does, or when the analysis has had enough although no further edge comes. */
final class PipeEnd implements BooleanSupplier {
    private final @Nullable BooleanSupplier byUser;
    private volatile @Nullable Pipeline pipeline;

    PipeEnd(@Nullable BooleanSupplier byUser) {
        this.byUser = byUser;
    }

    void also(Pipeline running) {
        pipeline = running;
    }

    @Override
    public boolean getAsBoolean() {
        Pipeline running = pipeline;
        return (byUser != null && byUser.getAsBoolean()) || (running != null && running.hasStopped());
    }
}
