package dev.buslint.bus.detect.names;

import dev.buslint.bus.detect.names.LineName.Role;
import dev.buslint.bus.detect.names.LineName.Strength;
import dev.buslint.bus.detect.signals.Buses;
import dev.buslint.capture.Channel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A clock, and the lines that may belong to it by their names: each name joins the clock named most like it. */
public final class NamedLines {
    private static final int MAX_DATA_LINES = 8;
    private static final int MAX_SELECTS = 32;

    public final LineName clock;
    public final boolean i2c;

    // Each list has its likeliest line first.
    /** SDA or MOSI. */
    public final List<Member> data = new ArrayList<>();

    public final List<Member> replies = new ArrayList<>();
    public final List<Member> selects = new ArrayList<>();

    /**
     * A line that may belong to the clock.
     *
     * @param sure whether the name alone proves that it belongs
     * @param directed whether the names tell MOSI from MISO
     */
    public record Member(LineName name, NameRank rank, boolean sameScope, boolean sure, boolean directed) {
        public Channel channel() {
            return name.channel;
        }

        public boolean isBetterNamedThan(Member other) {
            return rank.compareTo(other.rank) < 0;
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
    public static List<NamedLines> in(ChannelNames names, BitSet freeRunning) {
        boolean hasScl = false;
        List<LineName> clocks = new ArrayList<>();
        for (LineName name : names.lineNames) {
            hasScl |= name.role == Role.SCL;
            if (name.role == Role.SCL || name.role == Role.CLK) {
                clocks.add(name);
            }
        }
        List<NamedLines> groups = new ArrayList<>();
        for (LineName name : names.lineNames) {
            Comparator<LineName> likeliestFirst = new LikeliestClock(name, freeRunning);
            List<LineName> best = new ArrayList<>();
            for (LineName clock : clocks) {
                if (isOfItsKind(name, clock, hasScl) && names.naming.mayJoin(name, clock)) {
                    int order = best.isEmpty() ? 0 : likeliestFirst.compare(clock, best.get(0));
                    if (order < 0) {
                        best.clear();
                    }
                    if (order <= 0) {
                        best.add(clock);
                    }
                }
            }
            for (LineName clock : best) {
                groupOf(clock, name.role == Role.SDA, groups).add(name, clock, names.naming);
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

    private static boolean isOfItsKind(LineName name, LineName clock, boolean hasScl) {
        // Many a module calls its I2C clock SCK.
        boolean kind = name.role == Role.SDA
                ? clock.role == Role.SCL || (!hasScl && clock.strength == Strength.EXACT)
                : clock.role == Role.CLK && (name.isSpiData() || name.role == Role.CS);
        return kind && !Buses.same(name.channel, clock.channel);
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

    private void add(LineName name, LineName clockName, Naming naming) {
        Role direction = name.pinRelative ? naming.direction(name, clockName) : null;
        Role role = direction == null ? name.role : direction;
        boolean sameScope = name.scope.equals(clockName.scope);
        boolean sure =
                sameScope && name.strength == Strength.EXACT && name.labelsNotIn(clockName, false) == 0 && !name.copy;
        Member member = new Member(
                name, new NameRank(name, clockName), sameScope, sure, !name.pinRelative || direction != null);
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
                Member best = member.isBetterNamedThan(other) ? member : other;
                members.remove(i);
                insert(
                        new Member(best.name, best.rank, best.sameScope, other.sure || member.sure, best.directed),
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
        int order = one.rank.compareTo(other.rank);
        return order != 0 ? order < 0 : one.channel().index() < other.channel().index();
    }

    /** The same clock with these lines alone. */
    public NamedLines withOnly(@Nullable Member dataLine, @Nullable Member reply, @Nullable Member select) {
        NamedLines only = new NamedLines(clock, i2c);
        only.data.addAll(dataLine == null ? List.of() : List.of(dataLine));
        only.replies.addAll(reply == null ? List.of() : List.of(reply));
        only.selects.addAll(select == null ? List.of() : List.of(select));
        return only;
    }

    /** The clock first. */
    public List<Channel> channels() {
        List<Channel> channels = new ArrayList<>(List.of(clock.channel));
        for (List<Member> members : List.of(data, replies, selects)) {
            for (Member member : members) {
                channels.add(member.channel());
            }
        }
        return channels;
    }

    public static List<List<Channel>> channels(List<NamedLines> groups) {
        List<List<Channel>> channels = new ArrayList<>();
        for (NamedLines group : groups) {
            channels.add(group.channels());
        }
        return channels;
    }
}
