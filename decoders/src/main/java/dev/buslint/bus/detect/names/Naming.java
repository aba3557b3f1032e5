package dev.buslint.bus.detect.names;

import dev.buslint.bus.detect.names.LineName.Role;
import dev.buslint.capture.Channel;
import org.jspecify.annotations.Nullable;

/** How the names of a capture's channels are to be read. An analyzer's labels and a design's paths differ in that. */
public interface Naming {
    /** The labels of an analyzer's probes. Someone put each on a wire, so any two may belong together. */
    Naming PROBES = new Naming() {
        @Override
        public boolean endsScope(char c) {
            return c == '.' || c == '|';
        }

        @Override
        public int netDepth(Channel channel) {
            return 0;
        }

        @Override
        public boolean describesItsNet(LineName name) {
            return true;
        }

        @Override
        public boolean mayJoin(LineName name, LineName clock) {
            return true;
        }

        @Override
        public @Nullable Role direction(LineName data, LineName clock) {
            return null;
        }
    };

    boolean endsScope(char c);

    /** The number of scopes around the channel's outermost name. */
    int netDepth(Channel channel);

    /** Whether the name says what the channel is, and not only what some inner module uses it for. */
    boolean describesItsNet(LineName name);

    /** Whether the two names may be lines of one bus. */
    boolean mayJoin(LineName name, LineName clock);

    /** MOSI or MISO for a name such as {@code sdo}, or null if the clock's name does not show whose pin it is. */
    @Nullable
    Role direction(LineName data, LineName clock);

    /** The number of scopes in a path. */
    default int depth(String path) {
        int depth = 0;
        for (int i = 0; i < path.length(); i++) {
            depth += endsScope(path, i) ? 1 : 0;
        }
        return depth;
    }

    /** A path without its scopes. */
    default String lastName(String path) {
        int start = path.length();
        while (start > 0 && !endsScope(path, start - 1)) {
            start--;
        }
        return path.substring(start);
    }

    /** The dot of {@code SCL P0.5} ends no scope. */
    private boolean endsScope(String path, int at) {
        return endsScope(path.charAt(at))
                && at + 1 < path.length()
                && !Character.isDigit(path.charAt(at + 1))
                && path.charAt(at + 1) != '.';
    }
}
