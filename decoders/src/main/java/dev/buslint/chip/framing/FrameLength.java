package dev.buslint.chip.framing;

/** Counts the clocks that make up the length of a shift register's frame. */
final class FrameLength {
    private final boolean clocksWhileReleased;
    private long selectedClocks;
    private long newClocks;
    private long firstNewClock;
    private long selectTick;
    private boolean cutAtStart;
    private boolean latchedBefore;
    private boolean selected;

    FrameLength(boolean clocksWhileReleased, boolean fromReset) {
        latchedBefore = fromReset;
        this.clocksWhileReleased = clocksWhileReleased;
    }

    void select(long tick, boolean alreadyOpen) {
        selectTick = tick;
        selected = true;
        cutAtStart = alreadyOpen;
    }

    /** Counts a clock, and says whether the chip shifts on it. */
    boolean clock(long tick, boolean inFrame) {
        if (!inFrame && !clocksWhileReleased) {
            return false;
        }
        firstNewClock = newClocks++ == 0 ? tick : firstNewClock;
        selectedClocks += inFrame ? 1 : 0;
        return true;
    }

    /** The clocks with chip select asserted; if there were none, those since the last latch. */
    long length() {
        return selectedClocks > 0 ? selectedClocks : newClocks;
    }

    /** Whether the frame may have had more clocks before the capture shows it. */
    boolean mayBeCut() {
        return selectedClocks > 0 ? cutAtStart : cutAtStart || !latchedBefore;
    }

    long selectedClocks() {
        return selectedClocks;
    }

    boolean hasSelectedClocks() {
        return selectedClocks > 0;
    }

    boolean wasSelectedFromStart() {
        return cutAtStart;
    }

    long start() {
        return newClocks > 0 && (selectedClocks == 0 || cutAtStart) ? firstNewClock : selectTick;
    }

    void restart(boolean latched) {
        latchedBefore = latched;
        selected = false;
        selectedClocks = 0;
        newClocks = 0;
    }

    boolean isSelected() {
        return selected;
    }
}
