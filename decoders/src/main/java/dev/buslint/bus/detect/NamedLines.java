package dev.buslint.bus.detect;

import dev.buslint.bus.detect.LineName.Role;
import dev.buslint.bus.detect.LineName.Strength;
import dev.buslint.capture.Channel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A clock, and the lines that may belong to it by their names: each name joins the clock named most like it. */
final class NamedLines {
    private static final int MAX_DATA_LINES = 8;
    private static final int MAX_SELECTS = 32;

    private static final int SAME_SCOPE = 10_000;
    private static final int SHARED_LABEL = 200;
    private static final int SERIAL = 80;
    private static final int PAUSES = 40;
    private static final int DIGITAL = 20;
    private static final int EQUALLY_A_COPY = 10;
    private static final int EXACT = 5;

    final LineName clock;
    final boolean i2c;

    // Each list has its likeliest line first.
    /** SDA or MOSI. */
    final List<Member> data = new ArrayList<>();

    final List<Member> replies = new ArrayList<>();
    final List<Member> selects = new ArrayList<>();

    /**
     * A line that may belong to the clock.
     *
     * @param tier lower for the wire itself than for its copies and namesakes; names of one tier are equally good
     * @param sure whether the name is proof enough in a design
     * @param directed whether the names tell MOSI from MISO
     */
    record Member(LineName name, int tier, boolean sameScope, boolean sure, boolean directed) {
        Channel channel() {
            return name.channel;
        }
    }

    private NamedLines(LineName clock, boolean i2c) {
        this.clock = clock;
        this.i2c = i2c;
    }

    /**
     * The groups that have a data line.
     *
     * @param freeRunning indexes of the clocks that never pause, which get only the lines that no other suits as well
     */
    static List<NamedLines> in(List<LineName> names, boolean design, BitSet freeRunning) {
        boolean hasScl = false;
        List<LineName> clocks = new ArrayList<>();
        for (LineName name : names) {
            hasScl |= name.role == Role.SCL;
            if (name.role == Role.SCL || name.role == Role.CLK) {
                clocks.add(name);
            }
        }
        List<NamedLines> groups = new ArrayList<>();
        int[] affinities = new int[clocks.size()];
        for (LineName name : names) {
            int best = 0;
            for (int i = 0; i < affinities.length; i++) {
                LineName clock = clocks.get(i);
                affinities[i] = mayJoin(name, clock, design, hasScl) ? affinity(name, clock, freeRunning) : 0;
                best = Math.max(best, affinities[i]);
            }
            for (int i = 0; best > 0 && i < affinities.length; i++) {
                if (affinities[i] == best) {
                    groupOf(clocks.get(i), name.role == Role.SDA, groups).add(name, clocks.get(i), design);
                }
            }
        }
        for (NamedLines group : List.copyOf(groups)) {
            if (group.i2c && group.clock.role == Role.CLK) {
                group.leaveToSpi(groupOf(group.clock, false, groups));
            }
        }
        List<NamedLines> withData = new ArrayList<>();
        for (NamedLines group : groups) {
            if (!group.data.isEmpty() || !group.replies.isEmpty()) {
                withData.add(group);
            }
        }
        return withData;
    }

    /** SCK and SDA are I2C only if SCK has no other lines. With a select, SDA is an SPI bus's data. */
    private void leaveToSpi(NamedLines spi) {
        if (spi.data.isEmpty() && !spi.selects.isEmpty()) {
            spi.data.addAll(data);
        }
        if (!spi.data.isEmpty() || !spi.replies.isEmpty()) {
            data.clear();
        }
    }

    private static boolean mayJoin(LineName name, LineName clock, boolean design, boolean hasScl) {
        // Many a module calls its I2C clock SCK.
        boolean kind = name.role == Role.SDA
                ? clock.role == Role.SCL || (!hasScl && clock.strength == Strength.EXACT)
                : clock.role == Role.CLK && (name.isSpiData() || name.role == Role.CS);
        if (!kind || Buses.same(name.channel, clock.channel)) {
            return false;
        }
        boolean register = name.vectorBit && name.role != Role.CS && (name.copy || name.labelsNotIn(clock, false) > 0);
        return !design || (!register && (name.scope.equals(clock.scope) || (name.isSerial() && clock.isSerial())));
    }

    /** How strongly two names suggest one bus. Only comparisons between such numbers mean anything. */
    private static int affinity(LineName name, LineName clock, BitSet freeRunning) {
        return SAME_SCOPE * (name.scope.equals(clock.scope) ? 2 : 1)
                + SHARED_LABEL * name.labelsIn(clock)
                + (clock.isSerial() ? SERIAL : 0)
                + (freeRunning.get(clock.channel.index()) ? 0 : PAUSES)
                + (clock.channel.analog() ? 0 : DIGITAL)
                + (name.copy == clock.copy ? EQUALLY_A_COPY : 0)
                + (clock.strength == Strength.EXACT ? EXACT : 0)
                - clock.labels.size();
    }

    private static NamedLines groupOf(LineName clock, boolean i2c, List<NamedLines> groups) {
        for (NamedLines group : groups) {
            if (group.i2c == i2c && Buses.same(group.clock.channel, clock.channel)) {
                return group;
            }
        }
        groups.add(new NamedLines(clock, i2c));
        return groups.get(groups.size() - 1);
    }

    private void add(LineName name, LineName clockName, boolean design) {
        Role role = name.role;
        boolean directed = !name.pinRelative;
        if (name.pinRelative && design && clockName.input != clockName.output) {
            // MOSI runs the same way as the clock.
            boolean output = name.input == name.output ? role == Role.MISO : name.output;
            role = output == clockName.output ? Role.MOSI : Role.MISO;
            directed = true;
        }
        boolean sameScope = name.scope.equals(clockName.scope);
        int strangeWords = name.labelsNotIn(clockName, false);
        boolean strayBit = role != Role.CS && !clockName.vectorBit && Nets.isVectorBit(name.channel);
        int tier = (sameScope ? 0 : 1 << 28)
                + (name.netDepth << 17)
                + (strayBit ? 1 << 16 : 0)
                + (name.copy ? 1 << 15 : 0)
                + (name.strength == Strength.EXACT ? 0 : name.isSerial() ? 1 << 12 : 2 << 12)
                + (name.nameDepth << 7)
                + (strangeWords << 4)
                + (role == Role.CS ? 0 : name.labelsNotIn(clockName, true) << 1)
                + (name.channel.analog() ? 1 : 0);
        boolean sure = sameScope && name.strength == Strength.EXACT && strangeWords == 0 && !name.copy;
        Member member = new Member(name, tier, sameScope, sure, directed);
        if (role == Role.CS) {
            insert(member, selects, MAX_SELECTS);
        } else {
            insert(member, role == Role.MISO ? replies : data, MAX_DATA_LINES);
        }
    }

    /** Keeps each channel once, under its best name. */
    private static void insert(Member member, List<Member> members, int most) {
        for (int i = 0; i < members.size(); i++) {
            Member other = members.get(i);
            if (Buses.same(other.channel(), member.channel())) {
                Member best = other.tier <= member.tier ? other : member;
                members.remove(i);
                insert(
                        new Member(best.name, best.tier, best.sameScope, other.sure || member.sure, best.directed),
                        members,
                        most);
                return;
            }
        }
        int place = members.size();
        while (place > 0 && isBefore(member, members.get(place - 1))) {
            place--;
        }
        members.add(place, member);
        if (members.size() > most) {
            members.remove(most);
        }
    }

    private static boolean isBefore(Member one, Member other) {
        return one.tier != other.tier
                ? one.tier < other.tier
                : one.channel().index() < other.channel().index();
    }

    /** The clock first. */
    List<Channel> channels() {
        List<Channel> channels = new ArrayList<>(List.of(clock.channel));
        for (List<Member> members : List.of(data, replies, selects)) {
            for (Member member : members) {
                channels.add(member.channel());
            }
        }
        return channels;
    }
}
