package dev.buslint.check.diagnosis;

import dev.buslint.bus.signal.BusContext;
import dev.buslint.bus.signal.BusLines;
import dev.buslint.bus.spi.SpiDecoder;
import dev.buslint.common.wording.English;
import dev.buslint.model.Rule;

/** Checks that the lines keep to the SPI mode: where the data changes, and where the clock rests. */
final class SpiModeRules {
    private final BusContext bus;
    private final SpiDecoder.Clocking clocking;
    private final LateChanges out;
    private final LateChanges in;
    private final RarerKindFindings idleLevels;
    private long lastEdge;
    private long halfBefore;
    private boolean afterSample;
    private boolean misoMoved;
    private boolean clocked;
    private long frames;
    private long oneByteFrames;
    private long bits;
    private long firstSelect;
    private long selectTick;

    /** The clock's level when the frame began, or -1 if that was not seen. */
    private int idleLevel = -1;

    SpiModeRules(BusContext bus, SpiDecoder.Clocking clocking) {
        this.bus = bus;
        this.clocking = clocking;
        long oneSample = bus.thresholds().oneSample();
        // A bit-banged master may change its data well before it takes the clock back, so MOSI's window is narrower.
        out = new LateChanges(3, oneSample);
        in = new LateChanges(2, oneSample);
        idleLevels = new RarerKindFindings(bus.listener());
    }

    void select(long tick, int clockLevel) {
        selectTick = tick;
        lastEdge = tick;
        idleLevel = clockLevel;
    }

    void clockEdge(long tick, boolean samples) {
        long half = tick - lastEdge;
        if (afterSample) {
            // Where the clock rests after the sampling edge, the half period before it is the measure.
            out.halfEnds(lastEdge, Math.min(half, halfBefore));
            in.halfEnds(lastEdge, Math.min(half, halfBefore));
        }
        clocked = true;
        bits += samples ? 1 : 0;
        afterSample = samples;
        halfBefore = half;
        lastEdge = tick;
    }

    void dataChange(long tick, boolean mosi, boolean miso, boolean inFrame) {
        misoMoved |= miso;
        if (inFrame && clocked && mosi) {
            out.change(tick, afterSample);
        }
        if (inFrame && clocked && miso) {
            in.change(tick, afterSample);
        }
    }

    void frameEnds() {
        if (clocked) {
            firstSelect = frames++ == 0 ? selectTick : firstSelect;
            oneByteFrames += bits == Byte.SIZE ? 1 : 0;
            if (idleLevel >= 0) {
                checkIdleLevel();
            }
        }
        out.frameEnds();
        in.frameEnds();
        afterSample = false;
        clocked = false;
        bits = 0;
        idleLevel = -1;
    }

    private void checkIdleLevel() {
        boolean allowed = clocking.allowsIdleLevel(idleLevel);
        if (!allowed) {
            bus.listener()
                    .event(Rule.WRONG_MODE.at(
                            clocking.device(), selectTick, lastEdge, restsAt() + ", which the chip does not allow"));
        } else if (idleLevels.count(idleLevel)) {
            idleLevels.hold(
                    idleLevel,
                    Rule.IDLE_LEVEL.at(
                            null,
                            selectTick,
                            lastEdge,
                            restsAt() + ", unlike in most frames, so a device may take one edge too many or too few"));
        }
    }

    private String restsAt() {
        return bus.nameOf(bus.lines().clock()) + " is " + (idleLevel == 1 ? "high" : "low") + " when the frame starts";
    }

    void finish(long end, int misoLevel) {
        frameEnds();
        idleLevels.finish();
        BusLines lines = bus.lines();
        if (clocking.device() != null && out.keepsChangingLate()) {
            bus.listener()
                    .event(
                            out.finding(
                                    Rule.WRONG_MODE,
                                    clocking.device(),
                                    bus,
                                    lines.data(),
                                    ", but the chip samples on the "
                                            + (clocking.samplesOnRise()
                                                    ? "rising edge: the master seems to be in mode 1 or 2, and needs 0 or 3"
                                                    : "falling edge: the master seems to be in mode 0 or 3, and needs 1 or 2")));
        } else if (in.keepsChangingLate() && out.keepsToTheMode()) {
            bus.listener()
                    .event(in.finding(
                            Rule.LATE_MISO,
                            null,
                            bus,
                            lines.reply(),
                            ", so the master may read each bit one clock late"));
        }
        if (lines.reply() != BusLines.ABSENT && !misoMoved && frames > 0) {
            reportSilentMiso(end, misoLevel);
        }
    }

    private void reportSilentMiso(long end, int misoLevel) {
        String level = misoLevel == 0 ? "low" : misoLevel == 1 ? "high" : "undriven";
        String message = bus.nameOf(bus.lines().reply()) + " stays " + level + " through "
                + English.count(frames, "frame") + " on " + bus.bus();
        // The capture may have cut a frame at each end.
        if (oneByteFrames > 1 && oneByteFrames >= frames - Math.min(2, frames / Byte.SIZE)) {
            new BusFindings(bus)
                    .raise(
                            Rule.SILENT_MISO,
                            firstSelect,
                            end,
                            message + ", and chip select is released after each byte",
                            "If the device should answer, hold chip select from the command to the end of its reply: a release makes it start anew.");
        } else {
            new BusFindings(bus).raise(Rule.SILENT_MISO, firstSelect, end, message);
        }
    }
}
