package dev.buslint.bus.detect.probes;

import dev.buslint.bus.detect.names.LineName;
import dev.buslint.bus.detect.names.NamedLines;
import dev.buslint.bus.detect.names.NamedLines.Member;
import dev.buslint.bus.detect.probes.StatedBus.Origin;
import dev.buslint.bus.detect.signals.Buses;
import dev.buslint.bus.detect.signals.Line;
import dev.buslint.bus.detect.signals.Lines;
import dev.buslint.bus.detect.signals.SelectFit;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.Channel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks the lines of a bus among the probes that are named for it. Each name counts, as someone put a probe there. */
public final class LinePicker {
    private final NamedLines group;
    private final Lines lines;
    private final Line clock;
    private final List<StatedBus> buses = new ArrayList<>();

    public LinePicker(NamedLines group, Lines lines) {
        this.group = group;
        this.lines = lines;
        clock = lines.of(group.clock.channel);
    }

    /**
     * A bus for each chip select, and for each data line where several are equally likely.
     *
     * @param outputIsMosi whether a lone "data out" is taken to be the master's
     */
    public List<StatedBus> pick(boolean outputIsMosi) {
        if (group.i2c) {
            for (Member sda : best(group.data, null)) {
                // An output is only one device's part of what the wire carries.
                add(new BusHint.I2c(group.clock.channel, sda.channel()), sda, null, sda.name().output, "");
            }
            return buses;
        }
        for (Member select : orNone(selects())) {
            for (Member mosi : orNone(best(group.data, select))) {
                for (Member miso : orNone(best(otherThan(mosi, group.replies), select))) {
                    addSpi(mosi, miso, select, outputIsMosi);
                }
            }
        }
        return buses;
    }

    /** Leaves out MOSI itself, which has a second name when it is looped back. */
    public static List<Member> otherThan(@Nullable Member mosi, List<Member> misos) {
        List<Member> replies = new ArrayList<>();
        for (Member miso : misos) {
            if (mosi == null || !Buses.same(miso.channel(), mosi.channel())) {
                replies.add(miso);
            }
        }
        return replies;
    }

    private Line line(Member member) {
        return lines.of(member.channel());
    }

    /** A line that is stuck is still the bus's line, if there is no other. */
    public static List<Member> firstInScope(List<Member> members) {
        Member first = members.isEmpty() ? null : members.get(0);
        return first != null && first.sameScope() && !first.name().copy ? List.of(first) : List.of();
    }

    /** The best named of some data lines, with copies of one signal as one. */
    public List<Member> best(List<Member> members, @Nullable Member select) {
        List<Member> best = new ArrayList<>();
        for (Member member : members) {
            int order = best.isEmpty() ? 0 : compare(member, best.get(0), select);
            if (order < 0) {
                best.clear();
            }
            if (order <= 0 && !mirrorsAny(member, best)) {
                best.add(member);
            }
        }
        return best;
    }

    /** The better name comes first, then the one more like the select's, then the one more likely to be the wire. */
    private int compare(Member one, Member other, @Nullable Member select) {
        int order = one.rank().compareTo(other.rank());
        if (order == 0 && select != null) {
            order = other.name().labelsIn(select.name()) - one.name().labelsIn(select.name());
        }
        return order != 0 ? order : distanceFromTheWire(one) - distanceFromTheWire(other);
    }

    /** A bare name is the wire, even if it is stuck. Of {@code sda_in} and {@code sda_out}, one may be tied off. */
    private int distanceFromTheWire(Member member) {
        return !member.name().affixed ? 0 : line(member).count() > 1 ? 1 : 2;
    }

    public boolean mirrorsAny(Member member, List<Member> others) {
        boolean mirrors = false;
        for (Member other : others) {
            mirrors |= line(member).mirrors(line(other));
        }
        return mirrors;
    }

    /** The selects, without those that only follow a better named one, as {@code cs_active} does {@code cs_n}. */
    private List<Member> selects() {
        if (group.selects.size() == 1) {
            return group.selects;
        }
        List<Member> kept = new ArrayList<>();
        for (Member select : group.selects) {
            Member best = group.selects.get(0);
            boolean credible = (select.sameScope() || !best.sameScope())
                    && (best.channel().analog() || !select.channel().analog());
            if (credible && !repeatsAny(select, kept) && !hasBetterNamesake(select)) {
                kept.add(select);
            }
        }
        return kept.isEmpty() ? firstInScope(group.selects) : kept;
    }

    /** Whether it is a copy of another select, or frames the same clocks as a better named one. */
    public boolean repeatsAny(Member select, List<Member> others) {
        BitSet own = framed(select);
        boolean repeats = select.name().affixed && mirrorsAny(select, others);
        for (Member other : others) {
            repeats |= own != null && other.isBetterNamedThan(select) && own.equals(framed(other));
        }
        return repeats;
    }

    /** Whether there is a {@code cs} beside this {@code cs_o}, or a busy {@code cs_o} beside this idle {@code cs_i}. */
    public boolean hasBetterNamesake(Member select) {
        boolean found = false;
        for (Member other : group.selects) {
            found |= !select.isBetterNamedThan(other)
                    && select.name().affixed
                    && other.name().labels.equals(select.name().labels)
                    && (!other.name().affixed
                            || (line(select).count() < 2 && line(other).count() >= 2));
        }
        return found;
    }

    /** The clocks in a select's frames, or null if it frames no words at either level. */
    public @Nullable BitSet framed(Member select) {
        SelectFit low = new SelectFit(clock.asClock(), line(select), false);
        SelectFit high = new SelectFit(clock.asClock(), line(select), true);
        SelectFit fit = low.frames == 0 || (high.frames > 0 && high.isTighterThan(low)) ? high : low;
        return line(select).count() > 0 && fit.framesWords() && fit.movesBetweenBursts() ? fit.clocks : null;
    }

    public static List<@Nullable Member> orNone(List<Member> members) {
        List<@Nullable Member> choices = new ArrayList<>(members);
        if (choices.isEmpty()) {
            choices.add(null);
        }
        return choices;
    }

    private void addSpi(@Nullable Member mosi, @Nullable Member miso, @Nullable Member select, boolean outputIsMosi) {
        Member main = mosi != null ? mosi : miso;
        if (main == null) {
            return;
        }
        Channel out = mosi == null ? null : mosi.channel();
        Channel in = miso == null ? null : miso.channel();
        boolean reversed = miso != null && isTheMastersOutput(miso, mosi, outputIsMosi);
        String caveat = reversed ? "; the only data line that moves is taken as MOSI" : "";
        Channel cs = select == null ? null : select.channel();
        add(
                new BusHint.Spi(
                        group.clock.channel, reversed ? in : out, reversed ? out : in, cs, 0, Byte.SIZE, false, false),
                main,
                select,
                !group.clock.isSerial() && !main.name().isSerial(),
                caveat);
    }

    /** Whether a line called "data out" is named for the master's pin, though an analyzer's DOUT is the device's. */
    private boolean isTheMastersOutput(Member out, @Nullable Member in, boolean outputIsMosi) {
        if (out.directed() || !(outputIsMosi || out.name().output)) {
            return false;
        }
        return in == null
                || (!in.directed() && line(in).count() < 2 && line(out).count() >= 2);
    }

    private void add(BusHint bus, Member data, @Nullable Member select, boolean secondary, String caveat) {
        LineName clockName = group.clock;
        if (Buses.hasDistinctChannels(bus)) {
            buses.add(new StatedBus(
                    bus,
                    Origin.PROBE_LABELS,
                    caveat,
                    Math.max(clockName.netDepth, data.name().netDepth),
                    secondary || clockName.copy || data.name().copy || clockName.channel.analog(),
                    (clockName.affixed ? 1 : 0) + (group.i2c && clockName.output ? 1 : 0),
                    select != null && !select.name().isSerial()));
        }
    }
}
