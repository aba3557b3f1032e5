package dev.buslint.bus.detect.names;

import dev.buslint.bus.detect.names.LineName.Role;
import dev.buslint.bus.detect.names.LineName.Strength;
import java.util.Arrays;

/** Orders the names that may be one line of a clock's bus: the wire itself comes before its copies and namesakes. */
public final class NameRank implements Comparable<NameRank> {
    /** Each entry counts only where all those before it are equal. */
    private final int[] drawbacks;

    NameRank(LineName name, LineName clock) {
        boolean data = name.role != Role.CS;
        boolean strayBit = data && !clock.vectorBit && ChannelNames.isVectorBit(name.channel);
        drawbacks = new int[] {
            name.scope.equals(clock.scope) ? 0 : 1,
            name.netDepth,
            strayBit ? 1 : 0,
            name.copy ? 1 : 0,
            name.strength == Strength.EXACT ? 0 : name.isSerial() ? 1 : 2,
            name.nameDepth,
            name.labelsNotIn(clock, /* numbers= */ false),
            data ? name.labelsNotIn(clock, /* numbers= */ true) : 0,
            name.channel.analog() ? 1 : 0
        };
    }

    @Override
    public int compareTo(NameRank other) {
        return Arrays.compare(drawbacks, other.drawbacks);
    }
}
