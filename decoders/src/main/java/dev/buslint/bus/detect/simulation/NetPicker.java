package dev.buslint.bus.detect.simulation;

import dev.buslint.bus.detect.names.ChannelNames;
import dev.buslint.bus.detect.names.LineName;
import dev.buslint.bus.detect.names.NamedLines;
import dev.buslint.bus.detect.names.NamedLines.Member;
import dev.buslint.bus.detect.probes.LinePicker;
import dev.buslint.bus.detect.probes.StatedBus;
import dev.buslint.bus.detect.signals.Buses;
import dev.buslint.bus.detect.signals.DataFit;
import dev.buslint.bus.detect.signals.I2cFit;
import dev.buslint.bus.detect.signals.Line;
import dev.buslint.bus.detect.signals.Lines;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reduces the nets that are named for a bus to one net for each line, as probes would be. A name that is not beyond
 * doubt counts only if its net does what the name says.
 */
final class NetPicker {
    private final NamedLines group;
    private final Lines lines;
    private final int outermostDepth;
    private final LinePicker picker;
    private final Line clock;
    private final List<StatedBus> buses = new ArrayList<>();

    NetPicker(NamedLines group, Lines lines, int outermostDepth) {
        this.group = group;
        this.lines = lines;
        this.outermostDepth = outermostDepth;
        picker = new LinePicker(group, lines);
        clock = lines.of(group.clock.channel);
    }

    List<StatedBus> pick() {
        if (group.i2c) {
            pickI2c();
        } else {
            pickSpi();
        }
        return buses;
    }

    private void add(@Nullable Member data, @Nullable Member reply, @Nullable Member select) {
        boolean undirected = data != null && reply != null && !data.directed() && !reply.directed();
        for (StatedBus bus :
                new LinePicker(group.withOnly(data, reply, select), lines).pick(/* outputIsMosi= */ true)) {
            buses.add(bus.onNets(
                    undirected && bus.caveat().isEmpty()
                            ? "; the data lines are taken to be named as the device's pins"
                            : bus.caveat()));
        }
    }

    private Line line(Member member) {
        return lines.of(member.channel());
    }

    private void pickI2c() {
        List<Member> choices = picker.best(group.data, null);
        Member likeliest = choices.get(0);
        for (int i = 1; i < choices.size(); i++) {
            int gain = fit(choices.get(i)).wholeClocks() - fit(likeliest).wholeClocks();
            boolean nearerTheWire = likeliest.name().output && !choices.get(i).name().output;
            likeliest = gain > 0 || (gain == 0 && nearerTheWire) ? choices.get(i) : likeliest;
        }
        for (Member sda : choices) {
            boolean anotherWire = !sda.name().labels.equals(likeliest.name().labels);
            if (Buses.same(sda.channel(), likeliest.channel()) || (anotherWire && fit(sda).convincing())) {
                add(sda, null, null);
            }
        }
    }

    private void pickSpi() {
        List<Member> selects = selects();
        List<Member> mosis = credible(group.data);
        List<Member> misos = credible(group.replies);
        boolean dataMoves = !mosis.isEmpty() || !misos.isEmpty();
        if (mosis.isEmpty() && (misos.isEmpty() || group.clock.isSerial())) {
            mosis = LinePicker.firstInScope(group.data);
        }
        if (mosis.isEmpty() && misos.isEmpty()) {
            misos = LinePicker.firstInScope(group.replies);
        }
        if (!group.clock.isSerial() && !isBusDespiteItsClockName(selects, dataMoves)) {
            return;
        }
        for (Member select : LinePicker.orNone(selects)) {
            for (Member mosi : LinePicker.orNone(picker.best(mosis, select))) {
                for (Member miso : LinePicker.orNone(picker.best(repliesTo(mosi, misos, select), select))) {
                    add(mosi, miso, select);
                }
            }
        }
    }

    /** Leaves out the nets that only sound like MISO. */
    private List<Member> repliesTo(@Nullable Member mosi, List<Member> misos, @Nullable Member select) {
        List<Member> replies = new ArrayList<>();
        for (Member miso : LinePicker.otherThan(mosi, misos)) {
            if (mosi == null || !isInternal(miso, mosi, select)) {
                replies.add(miso);
            }
        }
        return replies;
    }

    private List<Member> selects() {
        if (group.selects.size() == 1 && group.selects.get(0).sure()) {
            return group.selects;
        }
        List<Member> kept = new ArrayList<>();
        for (Member select : group.selects) {
            if ((select.sure() || picker.framed(select) != null)
                    && !followsAny(select, kept)
                    && !picker.hasBetterNamesake(select)) {
                kept.add(select);
            }
        }
        return kept.isEmpty() ? LinePicker.firstInScope(group.selects) : kept;
    }

    /** Whether it is an inner copy of a better select, or a flag that is active in that one's frames. */
    private boolean followsAny(Member select, List<Member> better) {
        BitSet own = select.sure() ? null : picker.framed(select);
        boolean follows = picker.mirrorsAny(select, better) || picker.repeatsAny(select, better);
        for (Member other : better) {
            BitSet others = own != null && other.isBetterNamedThan(select) ? picker.framed(other) : null;
            follows |= (other.name().netDepth < select.name().netDepth && other.sure())
                    || (own != null && others != null && own.intersects(others));
        }
        return follows;
    }

    /** Any design has a {@code clk} and a {@code data}, so that those names need help. */
    private boolean isBusDespiteItsClockName(List<Member> selects, boolean dataMoves) {
        boolean outermost = group.clock.netDepth == outermostDepth;
        if (selects.isEmpty()) {
            return dataMoves && (clock.asClock().burstsAreBytes() || (outermost && hasSerialDataName()));
        }
        Member data = group.data.isEmpty() ? group.replies.get(0) : group.data.get(0);
        boolean namedAlike = group.clock.labelsNotIn(data.name(), false) == 0
                || selects.get(0).sure();
        return hasSerialDataName()
                || (namedAlike && (outermost || (dataMoves && picker.framed(selects.get(0)) != null)));
    }

    private boolean hasSerialDataName() {
        return (!group.data.isEmpty() && group.data.get(0).sure())
                || (!group.replies.isEmpty() && group.replies.get(0).sure());
    }

    private List<Member> credible(List<Member> members) {
        List<Member> credible = new ArrayList<>();
        for (Member member : members) {
            if (member.sure() || new DataFit(clock.asClock(), line(member), List.of(), null).movesInStep()) {
                credible.add(member);
            }
        }
        return credible;
    }

    private boolean isInternal(Member miso, Member mosi, @Nullable Member select) {
        LineName name = miso.name();
        boolean vectors = group.clock.vectorBit || (select != null && name.labelsIn(select.name()) > 0);
        if (name.netDepth > Math.max(mosi.name().netDepth, group.clock.netDepth)
                || (ChannelNames.isVectorBit(name.channel) && !vectors)) {
            return true;
        }
        return !miso.sure()
                && (name.copy
                        || (mosi.name().isSerial() && !mosi.name().pinRelative && !name.isSerial())
                        || line(miso).mirrors(line(mosi)));
    }

    private I2cFit fit(Member sda) {
        return I2cFit.of(clock, line(sda));
    }
}
