package dev.buslint.bus.i2c;

import dev.buslint.bus.signal.BusContext;
import dev.buslint.bus.signal.BusLines;
import dev.buslint.bus.signal.Doubt;
import dev.buslint.bus.signal.PulseWatch;
import dev.buslint.bus.signal.RowDecoder;
import dev.buslint.bus.signal.RuntWatch;
import dev.buslint.bus.timing.Meter;
import dev.buslint.common.listen.Listener;
import dev.buslint.edge.EdgeBatch;
import dev.buslint.model.Ending;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads STARTs, STOPs and bits off the two lines. */
public final class I2cDecoder implements RowDecoder {
    private static final int BOTH_LOW = 0;

    private final int scl;
    private final int sda;
    private final long oneSample;
    private final BusContext bus;
    private final I2cSegment segment;
    private final I2cLineObserver observer;
    private final MessageAssembler messages;
    private final @Nullable I2cTiming timing;
    private final PulseWatch pulses;
    private final MessageClock clock;
    private final RuntWatch runts;
    private final StuckLines stuck;
    private final BusPower power;
    private final SteadyBits run;
    private final boolean reportsBits;
    private final boolean showsOpenMessages;
    private long lastReached = Long.MIN_VALUE;

    /** The levels are not known, so the next row that has them gives levels and no edge. */
    private boolean blind = true;

    private boolean lookedAhead;
    private boolean sawStart;
    private int levels;
    private long firstSkippedRise;
    private long lastSkippedRise;
    private long skippedRises;

    /** Whether a START may lie unseen among the skipped edges. */
    private boolean skippedStart;

    /** The first fall of SCL after the STOP that ended a message, while that STOP may yet prove false. */
    private long fallAfterStop = Meter.NO_EDGE;

    private boolean stopEndedMessage;
    private long lastCondition = Long.MIN_VALUE;
    private long lastDataEdge = Long.MIN_VALUE / 2;

    /** Messages go to the segment. Without {@code timing} nothing is measured. */
    public I2cDecoder(BusContext bus, I2cSegment segment, @Nullable I2cTiming timing, I2cLineObserver observer) {
        scl = BusLines.mask(bus.lines().clock());
        sda = BusLines.mask(bus.lines().data());
        oneSample = bus.thresholds().oneSample();
        power = new BusPower(bus, timing, observer);
        pulses = bus.pulses(bus.lines().clock());
        clock = new MessageClock(bus, pulses);
        lookedAhead = bus.thresholds().exact();
        messages = new MessageAssembler(bus, segment, clock, power, timing, observer);

        runts = bus.runts(true);
        run = new SteadyBits(scl, sda);
        stuck = new StuckLines(bus, observer);
        reportsBits = bus.listener().wants(Listener.Detail.BITS);
        showsOpenMessages = bus.listener().wants(Listener.Detail.OPEN_TRANSFERS);
        this.bus = bus;
        this.segment = segment;
        this.observer = observer;
        this.timing = timing;
    }

    @Override
    public void preview(EdgeBatch batch) {
        if (!lookedAhead) {
            lookedAhead = true;
            I2cSegment nobody = new I2cSegment(List.of(), MessageObserver.NONE, Listener.NONE);
            I2cDecoder start = new I2cDecoder(bus.silent(), nobody, null, I2cLineObserver.NONE);
            start.accept(batch.ticks, batch.states, 0, batch.size);
            clock.lookAhead(start.clock);
        }
    }

    @Override
    public void accept(long[] ticks, long[] states, int from, int to) {
        int row = from;
        while (row < to) {
            boolean rose = takeRow(ticks[row], states[row]);
            row++;
            while (rose && row < to && !reportsBits && messages.mayTakeRun() && clock.isAmple()) {
                int next = takeRun(ticks, states, row, to);
                rose = next > row && messages.isBetweenBytes();
                row = next;
            }
        }
    }

    /** Says whether SCL rose. */
    private boolean takeRow(long tick, long state) {
        int both = scl | sda;
        int now = (int) state & both;
        boolean rose = false;
        // A floating line is pulled high; only one that is undriven and reads 0 is unknown.
        boolean unknown = ((int) (state >>> Integer.SIZE) & both & ~now) != 0;
        if (unknown || blind) {
            resynchronise(tick, now, unknown);
        } else if (now != levels) {
            edge(tick, now ^ levels, now);
            rose = (now & ~levels & scl) != 0;
        }
        levels = now;
        return rose;
    }

    /** Takes the rest of a byte at once, as far as nothing in it needs a closer look, and gives the next row. */
    private int takeRun(long[] ticks, long[] states, int from, int to) {
        run.read(ticks, states, from, to, messages.bitsLeftInByte());
        if (run.count() == 0
                || !clock.isAmple(run)
                || !messages.hasNoPause(run)
                || !stuck.isNeverReleased(run)
                || !runts.addIfUsual(run.edges(), 2 * run.count(), run.shortestPulse(), true)) {
            return from;
        }
        clock.edge(run.end());
        stuck.add(run);
        if (run.lastChanged() >= 0) {
            lastDataEdge = run.change(run.lastChanged());
        }
        int betweenMasterBits = messages.betweenMasterBits();
        int drivenByDevice = messages.drivenByDevice();
        // Once the address is known, its intervals need not be held back.
        boolean addressFirst = messages.endsAnsweredAddress(run);
        if (addressFirst) {
            messages.add(run);
        }
        if (timing != null) {
            timing.add(run, betweenMasterBits, drivenByDevice);
        }
        if (!addressFirst) {
            messages.add(run);
        }
        levels = (int) states[run.endRow() - 1] & (scl | sda);
        return run.endRow();
    }

    /** SDA that shares a sample with an SCL edge moved while SCL was low. */
    private void edge(long tick, int changed, int now) {
        boolean dataMoved = (changed & sda) != 0;
        boolean dataHigh = (now & sda) != 0;
        boolean clockHigh = (now & scl) != 0;
        if (!messages.hasBits() && levels == BOTH_LOW) {
            power.bothLow(stuck.bothLowSince(), tick);
        }
        if ((changed & scl) != 0) {
            clockEdge(tick, clockHigh, dataMoved, dataHigh);
        } else if (clockHigh) {
            condition(tick, dataHigh);
        } else if (timing != null && messages.isOpen()) {
            timing.dataChange(tick, dataHigh);
        }
        if (dataMoved) {
            if (!clockHigh) {
                clock.dataChange(tick);
            }
            stuck.data(tick, dataHigh);
            // A START or STOP that is one edge of a pulse of one sample may be a spike that the chips ignore.
            if (lastCondition >= lastDataEdge && tick - lastDataEdge <= oneSample) {
                doubtCondition(tick, !clockHigh && messages.isOpen());
            }
            lastDataEdge = tick;
        }
    }

    private void doubtCondition(long tick, boolean beginsMessage) {
        if (beginsMessage) {
            messages.doubtStart();
        } else {
            messages.doubt();
            segment.doubt(Doubt.MISREAD, tick);
        }
        if (timing != null) {
            timing.doubtCondition();
        }
    }

    private void clockEdge(long tick, boolean rose, boolean dataMoved, boolean dataHigh) {
        runts.edge(tick, rose);
        if (!messages.isOpen()) {
            skip(tick, rose, dataMoved && !dataHigh);
        } else {
            clock.edge(tick);
            if (rose) {
                bit(tick, dataMoved, dataHigh);
            } else {
                clockFall(tick, dataMoved, dataHigh);
            }
        }
        if (rose) {
            stuck.clockRise(tick);
        } else {
            stuck.clockFall(tick);
        }
    }

    private void bit(long tick, boolean dataMoved, boolean dataHigh) {
        if (timing != null) {
            if (dataMoved) {
                timing.dataChange(tick, dataHigh);
            }
            timing.clockRise(
                    tick, (messages.betweenMasterBits() & 1) != 0, !dataHigh && (messages.drivenByDevice() & 1) != 0);
        }
        if (reportsBits) {
            bus.listener().bit(bus.bus(), tick, dataHigh ? 1 : 0, 0);
        }
        messages.bit(tick, dataHigh ? 1 : 0, stuck.lastFall(), dataMoved);
    }

    private void clockFall(long tick, boolean dataMoved, boolean dataHigh) {
        if (timing != null) {
            timing.clockFall(tick);
            if (dataMoved) {
                timing.dataChange(tick, dataHigh);
            }
        }
        if (dataMoved && !dataHigh) {
            messages.mayHideRestart();
        }
    }

    private void condition(long tick, boolean isStop) {
        boolean inMessage = messages.isOpen();
        boolean brokeByte = inMessage && messages.breaksByte();
        if (isStop) {
            if (!inMessage) {
                endSkipped();
            }
            if (timing != null) {
                timing.stop(tick, inMessage);
            }
            messages.end(tick, Ending.STOP, false);
        } else {
            messages.end(tick, Ending.RESTART, false);
            reportSkipped(tick);
            sawStart = true;
            messages.start(tick);
            if (timing != null) {
                timing.start(tick, inMessage, brokeByte, tick - lastDataEdge <= oneSample);
            }
        }
        lastCondition = tick;
        stopEndedMessage = isStop && inMessage;
    }

    private void skip(long tick, boolean isRise, boolean dataFell) {
        if (isRise) {
            firstSkippedRise = skippedRises++ == 0 ? tick : firstSkippedRise;
            lastSkippedRise = tick;
        } else if (stopEndedMessage && skippedRises == 0) {
            fallAfterStop = tick;
        }
        skippedStart |= dataFell || (bus.mayAlias() && pulses.edge(tick));
    }

    /** Some masters park SCL low after a STOP. Only a clock that runs on shows that the STOP was not meant. */
    private void endSkipped() {
        if (timing != null && fallAfterStop != Meter.NO_EDGE && skippedRises > 1) {
            timing.falseStop(fallAfterStop);
        }
        fallAfterStop = Meter.NO_EDGE;
    }

    private void reportSkipped(long tick) {
        endSkipped();
        // Before the first START, one rise is only the bus powering up.
        if (skippedRises > (sawStart ? Byte.SIZE : 1)) {
            power.attempt(
                    new Fragment.SkippedClocks(firstSkippedRise, lastSkippedRise, skippedRises, !sawStart),
                    skippedRises);
        }
        if (skippedRises > 0 && (skippedStart || (!sawStart && !bus.fromReset() && skippedRises > 1))) {
            segment.doubt(Doubt.MISREAD, tick);
        }
        skippedRises = 0;
        skippedStart = false;
    }

    @Override
    public boolean doubtfulSpike(int line, int before, int after) {
        boolean matters = line == scl ? messages.isOpen() : ((before | after) & scl) != 0;
        if (matters && messages.isOpen()) {
            messages.doubt();
        } else if (matters) {
            // It may have been a START with a short hold time.
            skippedStart = true;
        }
        return matters;
    }

    private void resynchronise(long tick, int now, boolean unknown) {
        if (unknown && !blind) {
            messages.end(tick, Ending.UNKNOWN_LEVEL, false);
            observer.unknownLevel(tick);
            segment.doubt(Doubt.UNSEEN, tick);
            if (timing != null) {
                timing.dropOpenIntervals();
            }
        } else if (!unknown) {
            stuck.begin(tick, (now & scl) != 0, (now & sda) != 0);
            if (now != (scl | sda) && !sawStart) {
                power.beginsLow();
            }
        }
        blind = unknown;
    }

    @Override
    public void reached(long tick) {
        if (stuck.lastFall() <= lastReached) {
            runts.flush();
        }
        if (showsOpenMessages) {
            messages.showOpen();
        }
        lastReached = tick;
    }

    @Override
    public @Nullable StuckLine hang(long tick) {
        boolean clockHigh = (levels & scl) != 0;
        return blind || !stuck.hangs(tick, clockHigh, (levels & sda) != 0, messages.hasBits())
                ? null
                : clockHigh ? StuckLine.DATA : StuckLine.CLOCK;
    }

    @Override
    public void finish(long endTick) {
        runts.flush();
        boolean clockHigh = (levels & scl) != 0;
        boolean off = !blind
                && sawStart
                && levels == BOTH_LOW
                && !messages.hasBits()
                && power.bothLow(stuck.bothLowSince(), endTick);
        OpenMessage open = off || !messages.isOpen() ? null : messages.open();
        if (timing != null && !off && !blind) {
            timing.finish(endTick, messages.isOpen(), clockHigh);
        }
        reportSkipped(endTick);
        if (off) {
            power.endsOff(stuck.bothLowSince(), endTick, messages.isOpen());
            messages.abandon();
        } else {
            messages.end(endTick, Ending.CAPTURE_END, clockHigh && (levels & sda) == 0 && stuck.clockIsIdle(endTick));
        }
        power.traffic();
        if (!blind && levels == BOTH_LOW && !stuck.anyWasHigh()) {
            observer.neverPowered(stuck.bothLowSince(), endTick);
        }
        if (!blind) {
            stuck.finish(endTick, clockHigh, (levels & sda) != 0, open);
        }
        pulses.finish();
        segment.finish();
    }
}
