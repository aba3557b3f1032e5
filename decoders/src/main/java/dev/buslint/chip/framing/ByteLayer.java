package dev.buslint.chip.framing;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.model.Ending;
import dev.buslint.model.Words;
import org.jspecify.annotations.Nullable;

/** Stands before another target, and passes on whatever it has no reason to change. */
abstract class ByteLayer implements ByteTarget {
    final ByteTarget inner;

    ByteLayer(ByteTarget inner) {
        this.inner = inner;
    }

    @Override
    public void begin(long tick, int address, boolean read, boolean doubtful) {
        inner.begin(tick, address, read, doubtful);
    }

    @Override
    public boolean repliesNext() {
        return inner.repliesNext();
    }

    @Override
    public boolean turnsAround() {
        return inner.turnsAround();
    }

    @Override
    public boolean mayStopInsideByte() {
        return inner.mayStopInsideByte();
    }

    @Override
    public @Nullable String mayRefuseRead() {
        return inner.mayRefuseRead();
    }

    @Override
    public boolean takesUnacknowledged(Words written) {
        return inner.takesUnacknowledged(written);
    }

    @Override
    public boolean isPlaceInDoubt() {
        return inner.isPlaceInDoubt();
    }

    @Override
    public void end(long tick, Ending ending) {
        inner.end(tick, ending);
    }

    @Override
    public void doubt(Doubt kind) {
        inner.doubt(kind);
    }
}
