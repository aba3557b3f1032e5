package dev.buslint.bus.detect.names;

import dev.buslint.bus.detect.names.LineName.Strength;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;

/** Orders clocks by how well their names suit one data line or select, the likeliest first. */
final class LikeliestClock implements Comparator<LineName> {
    private final LineName line;
    private final BitSet freeRunning;

    LikeliestClock(LineName line, BitSet freeRunning) {
        this.line = line;
        this.freeRunning = freeRunning;
    }

    @Override
    public int compare(LineName one, LineName other) {
        return Arrays.compare(drawbacks(one), drawbacks(other));
    }

    /** Each entry counts only where all those before it are equal. */
    private int[] drawbacks(LineName clock) {
        return new int[] {
            line.scope.equals(clock.scope) ? 0 : 1,
            -line.labelsIn(clock),
            clock.isSerial() ? 0 : 1,
            freeRunning.get(clock.channel.index()) ? 1 : 0,
            clock.channel.analog() ? 1 : 0,
            line.copy == clock.copy ? 0 : 1,
            clock.strength == Strength.EXACT ? 0 : 1,
            clock.labels.size()
        };
    }
}
