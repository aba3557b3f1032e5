package dev.buslint.bus.detect.simulation;

import dev.buslint.bus.detect.names.LineName;
import dev.buslint.bus.detect.names.LineName.Role;
import dev.buslint.bus.detect.names.Naming;
import dev.buslint.capture.Channel;
import org.jspecify.annotations.Nullable;

/** The paths of a design's nets. A net has a name in each scope that it passes through. */
final class NetNaming implements Naming {
    static final NetNaming PATHS = new NetNaming();

    private NetNaming() {}

    @Override
    public boolean endsScope(char c) {
        return c == '.' || c == '|' || c == '/';
    }

    @Override
    public int netDepth(Channel channel) {
        int depth = depth(channel.name());
        for (String alias : channel.aliases()) {
            depth = Math.min(depth, depth(alias));
        }
        return depth;
    }

    /** That a start pulse reaches some inner module as its "load" does not make it a select. */
    @Override
    public boolean describesItsNet(LineName name) {
        return name.isSerial() || name.nameDepth == name.netDepth;
    }

    @Override
    public boolean mayJoin(LineName name, LineName clock) {
        boolean register = name.vectorBit && name.role != Role.CS && (name.copy || name.labelsNotIn(clock, false) > 0);
        return !register && (name.scope.equals(clock.scope) || (name.isSerial() && clock.isSerial()));
    }

    /** MOSI runs the same way through a module's ports as the clock. */
    @Override
    public @Nullable Role direction(LineName data, LineName clock) {
        if (clock.input == clock.output) {
            return null;
        }
        boolean output = data.input == data.output ? data.role == Role.MISO : data.output;
        return output == clock.output ? Role.MOSI : Role.MISO;
    }
}
