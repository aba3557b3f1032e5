package dev.buslint.bus.detect;

import dev.buslint.bus.detect.NamedLines.Member;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.Channel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Picks the lines of a bus among those that are named for it. On an analyzer each name counts, as someone put a probe
 * there. In a design, a name that is not beyond doubt counts only if its net does what the name says.
 */
final class LinePicker {
    private final NamedLines group;
    private final Lines lines;
    private final ChannelNames names;
    private final WantedBus wanted;
    private final Line clock;
    private final List<StatedBus> buses = new ArrayList<>();

    private LinePicker(NamedLines group, Lines lines, ChannelNames names, WantedBus wanted) {
        this.group = group;
        this.lines = lines;
        this.names = names;
        this.wanted = wanted;
        clock = lines.of(group.clock.channel);
    }

    /** A bus for each chip select, and for each data line where several are equally likely. */
    static List<StatedBus> pick(NamedLines group, Lines lines, ChannelNames names, WantedBus wanted) {
        LinePicker picker = new LinePicker(group, lines, names, wanted);
        if (group.i2c) {
            picker.pickI2c();
        } else {
            picker.pickSpi();
        }
        return picker.buses;
    }

    private Line line(Member member) {
        return lines.of(member.channel());
    }

    private void pickI2c() {
        List<Member> choices = best(group.data, null);
        Member likeliest = choices.get(0);
        for (int i = 1; i < choices.size(); i++) {
            int gain = fit(choices.get(i)).wholeClocks() - fit(likeliest).wholeClocks();
            boolean nearerTheWire = likeliest.name().output && !choices.get(i).name().output;
            likeliest = gain > 0 || (gain == 0 && nearerTheWire) ? choices.get(i) : likeliest;
        }
        for (Member sda : choices) {
            boolean anotherWire = !sda.name().labels.equals(likeliest.name().labels);
            if (choices.size() == 1
                    || !names.design
                    || sda.equals(likeliest)
                    || (anotherWire && fit(sda).convincing())) {
                // An output is only one device's part of what the wire carries.
                add(new BusHint.I2c(group.clock.channel, sda.channel()), sda, sda.name().output, "");
            }
        }
    }

    private I2cFit fit(Member sda) {
        return I2cFit.of(clock, line(sda));
    }

    private void pickSpi() {
        List<Member> selects = selects();
        List<Member> mosis = credible(group.data);
        List<Member> misos = credible(group.replies);
        boolean dataMoves = !mosis.isEmpty() || !misos.isEmpty();
        if (mosis.isEmpty() && (misos.isEmpty() || group.clock.isSerial())) {
            mosis = firstInScope(group.data);
        }
        if (mosis.isEmpty() && misos.isEmpty()) {
            misos = firstInScope(group.replies);
        }
        if (names.design && !group.clock.isSerial() && !isBusDespiteItsClockName(selects, dataMoves)) {
            return;
        }
        for (Member select : orNone(selects)) {
            for (Member mosi : orNone(best(mosis, select))) {
                for (Member miso : orNone(best(repliesTo(mosi, misos, select), select))) {
                    addSpi(mosi, miso, select);
                }
            }
        }
    }

    /** Any design has a {@code clk} and a {@code data}, so that those names need help. */
    private boolean isBusDespiteItsClockName(List<Member> selects, boolean dataMoves) {
        boolean outermost = group.clock.netDepth == names.outermost;
        if (selects.isEmpty()) {
            return dataMoves && (clock.asClock().burstsAreBytes() || (outermost && hasSerialDataName()));
        }
        Member data = group.data.isEmpty() ? group.replies.get(0) : group.data.get(0);
        boolean namedAlike = group.clock.labelsNotIn(data.name(), false) == 0
                || selects.get(0).sure();
        return hasSerialDataName() || (namedAlike && (outermost || (dataMoves && framed(selects.get(0)) != null)));
    }

    private boolean hasSerialDataName() {
        return (!group.data.isEmpty() && group.data.get(0).sure())
                || (!group.replies.isEmpty() && group.replies.get(0).sure());
    }

    private List<Member> credible(List<Member> members) {
        List<Member> credible = new ArrayList<>();
        for (Member member : members) {
            if (!names.design
                    || member.sure()
                    || new DataFit(clock.asClock(), line(member), List.of(), null).movesInStep()) {
                credible.add(member);
            }
        }
        return credible;
    }

    /** A line that is stuck is still the bus's line, if there is no other. */
    private static List<Member> firstInScope(List<Member> members) {
        Member first = members.isEmpty() ? null : members.get(0);
        return first != null && first.sameScope() && !first.name().copy ? List.of(first) : List.of();
    }

    /** Leaves out MOSI itself, as when a bench loops it back, and the nets of a design that only sound like MISO. */
    private List<Member> repliesTo(@Nullable Member mosi, List<Member> misos, @Nullable Member select) {
        List<Member> replies = new ArrayList<>();
        for (Member miso : misos) {
            if (mosi == null
                    || !(Buses.same(miso.channel(), mosi.channel())
                            || (names.design && isInternal(miso, mosi, select)))) {
                replies.add(miso);
            }
        }
        return replies;
    }

    private boolean isInternal(Member miso, Member mosi, @Nullable Member select) {
        LineName name = miso.name();
        boolean vectors = group.clock.vectorBit || (select != null && name.labelsIn(select.name()) > 0);
        if (name.netDepth > Math.max(mosi.name().netDepth, group.clock.netDepth)
                || (Nets.isVectorBit(name.channel) && !vectors)) {
            return true;
        }
        return !miso.sure()
                && (name.copy
                        || (mosi.name().isSerial() && !mosi.name().pinRelative && !name.isSerial())
                        || line(miso).mirrors(line(mosi)));
    }

    /** The best named of some data lines, with copies of one net as one. */
    private List<Member> best(List<Member> members, @Nullable Member select) {
        List<Member> best = new ArrayList<>();
        long highest = Long.MIN_VALUE;
        for (Member member : members) {
            LineName name = member.name();
            // A bare name is the wire, even if it is stuck. Of sda_in and sda_out, one may be tied off.
            boolean bare = !name.affixed;
            long rank = -((long) member.tier() << 8)
                    + (select == null ? 0 : name.labelsIn(select.name()) << 2)
                    + (bare ? 2 : line(member).count() > 1 ? 1 : 0);
            if (rank > highest) {
                highest = rank;
                best.clear();
            }
            if (rank == highest && !mirrorsAny(member, best)) {
                best.add(member);
            }
        }
        return best;
    }

    private boolean mirrorsAny(Member member, List<Member> others) {
        boolean mirrors = false;
        for (Member other : others) {
            mirrors |= line(member).mirrors(line(other));
        }
        return mirrors;
    }

    /** The selects, without those that only follow a better named one, as {@code cs_active} does {@code cs_n}. */
    private List<Member> selects() {
        if (group.selects.size() == 1 && (!names.design || group.selects.get(0).sure())) {
            return group.selects;
        }
        List<Member> kept = new ArrayList<>();
        for (Member select : group.selects) {
            Member best = group.selects.get(0);
            boolean credible = names.design
                    ? select.sure() || framed(select) != null
                    : (select.sameScope() || !best.sameScope())
                            && (best.channel().analog() || !select.channel().analog());
            if (credible && !followsAny(select, kept) && !hasBetterNamesake(select)) {
                kept.add(select);
            }
        }
        return kept.isEmpty() ? firstInScope(group.selects) : kept;
    }

    private boolean followsAny(Member select, List<Member> better) {
        BitSet own = framed(select);
        BitSet held = new BitSet();
        boolean follows = mirrorsAny(select, better) && (names.design || select.name().affixed);
        for (Member other : better) {
            BitSet others = other.tier() < select.tier() ? framed(other) : null;
            follows |= names.design && other.name().netDepth < select.name().netDepth && other.sure();
            if (own != null && others != null) {
                follows |= own.equals(others);
                held.or(others);
            }
        }
        return follows || (names.design && !select.sure() && own != null && own.intersects(held));
    }

    /** Whether there is a {@code cs} beside this {@code cs_o}, or a busy {@code cs_o} beside this idle {@code cs_i}. */
    private boolean hasBetterNamesake(Member select) {
        boolean found = false;
        for (Member other : group.selects) {
            found |= other.tier() <= select.tier()
                    && select.name().affixed
                    && other.name().labels.equals(select.name().labels)
                    && (!other.name().affixed
                            || (line(select).count() < 2 && line(other).count() >= 2));
        }
        return found;
    }

    /** The clocks in a select's frames, or null if it frames no words at either level. */
    private @Nullable BitSet framed(Member select) {
        SelectFit low = new SelectFit(clock.asClock(), line(select), false);
        SelectFit high = new SelectFit(clock.asClock(), line(select), true);
        SelectFit fit = low.frames == 0 || (high.frames > 0 && high.isTighterThan(low)) ? high : low;
        return line(select).count() > 0 && fit.framesWords() && fit.movesBetweenBursts() ? fit.clocks : null;
    }

    private static List<@Nullable Member> orNone(List<Member> members) {
        List<@Nullable Member> choices = new ArrayList<>(members);
        if (choices.isEmpty()) {
            choices.add(null);
        }
        return choices;
    }

    private void addSpi(@Nullable Member mosi, @Nullable Member miso, @Nullable Member select) {
        Member main = mosi != null ? mosi : miso;
        if (main == null) {
            return;
        }
        Channel out = mosi == null ? null : mosi.channel();
        Channel in = miso == null ? null : miso.channel();
        String caveat = "";
        boolean reversed = miso != null && isTheMastersOutput(miso, mosi);
        if (reversed) {
            caveat = "; the only data line that moves is taken as MOSI";
        } else if (names.design && mosi != null && miso != null && !mosi.directed() && !miso.directed()) {
            caveat = "; the data lines are taken to be named as the device's pins";
        }
        Channel cs = select == null ? null : select.channel();
        add(
                new BusHint.Spi(
                        group.clock.channel, reversed ? in : out, reversed ? out : in, cs, 0, Byte.SIZE, false, false),
                main,
                !group.clock.isSerial() && !main.name().isSerial(),
                caveat);
    }

    /** Whether a line called "data out" is named for the master's pin, though an analyzer's DOUT is the device's. */
    private boolean isTheMastersOutput(Member out, @Nullable Member in) {
        if (out.directed() || !(names.design || wanted.needsMosi() || out.name().output)) {
            return false;
        }
        return in == null
                || (!in.directed() && line(in).count() < 2 && line(out).count() >= 2);
    }

    private void add(BusHint bus, Member data, boolean secondary, String caveat) {
        LineName clockName = group.clock;
        if (Buses.hasDistinctChannels(bus)) {
            buses.add(new StatedBus(
                    bus,
                    false,
                    caveat,
                    Math.max(clockName.netDepth, data.name().netDepth),
                    secondary || clockName.copy || data.name().copy || clockName.channel.analog(),
                    (clockName.affixed ? 1 : 0) + (group.i2c && clockName.output ? 1 : 0)));
        }
    }
}
