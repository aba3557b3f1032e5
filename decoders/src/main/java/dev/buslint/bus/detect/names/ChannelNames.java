package dev.buslint.bus.detect.names;

import dev.buslint.bus.detect.names.LineName.Role;
import dev.buslint.bus.detect.names.LineName.Strength;
import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.Channel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the names of a capture's channels say. */
public final class ChannelNames {
    /** Bounds the pairing, which is quadratic, in a design that has a {@code clk} in each of thousands of scopes. */
    private static final int MAX_NAMES = 2000;

    public final Naming naming;

    /** The names that can make a bus, the likeliest first. */
    public final List<LineName> lineNames = new ArrayList<>();

    /** The depth of the outermost scope that holds a channel. */
    public final int outermost;

    private final Map<Role, BitSet> named = new HashMap<>();
    private final BitSet serial = new BitSet();
    private final BitSet hinted = new BitSet();
    private final BitSet pinRelative = new BitSet();

    public ChannelNames(CaptureHeader header, Naming naming) {
        this.naming = naming;
        int least = Integer.MAX_VALUE;
        boolean hasA1 = false;
        Set<String> meaningless = new HashSet<>();
        for (Channel channel : header.channels()) {
            least = Math.min(least, naming.netDepth(channel));
            String path = channel.name();
            hasA1 |= !channel.analog() && path.regionMatches(true, path.length() - 2, "A1", 0, 2);
            for (LineName name : LineName.of(channel, naming, meaningless)) {
                add(name);
            }
        }
        outermost = least;
        // Beside A1, A0 is only the first of an analyzer's channels.
        BitSet dc = named(Role.DC);
        for (int i = dc.nextSetBit(0); i >= 0; i = dc.nextSetBit(i + 1)) {
            if (hasA1 && header.channels().get(i).name().endsWith("0")) {
                dc.clear(i);
            }
        }
        keepLikeliest();
    }

    private void keepLikeliest() {
        Collections.sort(lineNames);
        if (lineNames.size() > MAX_NAMES) {
            lineNames.subList(MAX_NAMES, lineNames.size()).clear();
        }
    }

    private void add(LineName name) {
        if (name.role == Role.DC && name.channel.analog()) {
            // An analyzer numbers its analog inputs from A0.
            return;
        }
        int index = name.channel.index();
        if (naming.describesItsNet(name)) {
            named(name.role).set(index);
        }
        if (name.strength == Strength.HINT) {
            hinted.set(index);
        } else {
            lineNames.add(name);
        }
        if (lineNames.size() == 2 * MAX_NAMES) {
            keepLikeliest();
        }
        if (name.isSerial()) {
            serial.set(index);
        }
        if (name.pinRelative) {
            pinRelative.set(index);
        }
    }

    private BitSet named(Role role) {
        BitSet channels = named.get(role);
        if (channels == null) {
            channels = new BitSet();
            named.put(role, channels);
        }
        return channels;
    }

    /** Whether any name of the channel gives it this role, or hints at it. */
    public boolean says(Channel channel, Role role) {
        return named(role).get(channel.index());
    }

    public boolean saysClock(Channel channel) {
        return says(channel, Role.CLK) || says(channel, Role.SCL);
    }

    /** Whether it is named for a job that is no line of a bus, and for nothing else. */
    public boolean saysAnotherJob(Channel channel) {
        return says(channel, Role.OTHER) && !saysClock(channel) && !saysData(channel) && !says(channel, Role.CS);
    }

    public boolean saysData(Channel channel) {
        return says(channel, Role.MOSI) || says(channel, Role.MISO) || says(channel, Role.SDA);
    }

    public boolean isSerial(Channel channel) {
        return serial.get(channel.index());
    }

    /** Whether its names only hint at a role. */
    public boolean isHinted(Channel channel) {
        return hinted.get(channel.index()) && !isSerial(channel);
    }

    public boolean isPinRelative(Channel channel) {
        return pinRelative.get(channel.index());
    }

    /** Whether it is one bit of several. A vector of one bit is also known by its plain name. */
    public static boolean isVectorBit(Channel channel) {
        boolean bit = channel.name().endsWith("]");
        for (String alias : channel.aliases()) {
            bit &= alias.endsWith("]");
        }
        return bit;
    }
}
