package dev.buslint.bus.i2c;

import dev.buslint.bus.signal.BusContext;
import dev.buslint.bus.signal.Doubt;
import dev.buslint.model.Ending;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Words;
import org.jspecify.annotations.Nullable;

/** Gathers the bits between a START and the next START or STOP into an address and bytes. */
final class MessageAssembler {
    private static final int BITS_PER_BYTE = 9;
    private static final int NO_ADDRESS = -1;

    /** A clock this many times slower than the one before it is a new beginning. */
    private static final int PAUSE_FACTOR = 8;

    private enum Phase {
        IDLE,
        ADDRESS,
        SECOND_ADDRESS_BYTE,
        DATA
    }

    private final BusContext bus;
    private final MessageClock clock;
    private final BusPower power;
    private final I2cSegment segment;
    private final I2cLineObserver observer;
    private final @Nullable I2cTiming timing;
    private final long oneSample;
    private final Words.Builder data = new Words.Builder();
    private Phase phase = Phase.IDLE;
    private long start;
    private long startAtLastLook = Long.MIN_VALUE;
    private int shifter;
    private int bits;
    private long byteStart;
    private int address;
    private boolean tenBit;
    private boolean read;
    private boolean ack;
    private long addressEnd;
    private @Nullable I2cTarget target;
    private long sentBytes;
    private boolean lastByteAcked;
    private boolean deviceIsSending;
    private int lastTenBitAddress = NO_ADDRESS;

    /** Whether the address, or where the bytes begin, is in doubt. */
    private boolean doubtful;

    private boolean byteIsDoubtful;

    /** Whether SDA fell with SCL at a place where a repeated START can be. */
    private boolean mayHaveRestart;

    private long bytesAfterNack;

    /** Whether its START was the first edge of a pulse of one sample. */
    private boolean startMayBeSpike;

    private long shortestLow;
    private long longestLow;
    private long longestLowEnd;
    private long lastRise;
    private long lastPeriod;
    private long pauseEnd;
    private int lowClocksAfterPause = -1;

    MessageAssembler(
            BusContext bus,
            I2cSegment segment,
            MessageClock clock,
            BusPower power,
            @Nullable I2cTiming timing,
            I2cLineObserver observer) {
        this.observer = observer;
        this.clock = clock;
        this.power = power;
        this.segment = segment;
        this.bus = bus;
        this.timing = timing;
        oneSample = bus.thresholds().oneSample();
    }

    boolean isOpen() {
        return phase != Phase.IDLE;
    }

    /** Whether a message is open and has had a clock. */
    boolean hasBits() {
        return phase != Phase.IDLE && (phase != Phase.ADDRESS || bits > 0);
    }

    /** Whether a START or STOP now would come inside a data byte. */
    boolean breaksByte() {
        return phase == Phase.DATA && bits > 1;
    }

    OpenMessage open() {
        return new OpenMessage(phase == Phase.DATA, address, read);
    }

    /** Clocks may have been missed or added. */
    void doubt() {
        doubtful = true;
    }

    /** A spike that was taken for a START leaves the bytes out of step, so whole ones show that it was none. */
    void doubtStart() {
        startMayBeSpike = true;
    }

    void mayHideRestart() {
        mayHaveRestart |= phase == Phase.DATA && bits == 1;
    }

    /** A bit for each that is yet to come in this byte, set where it and the one before it are both the master's. */
    int betweenMasterBits() {
        return phase == Phase.DATA && read ? 0 : 0xFE >> bits;
    }

    /** A bit for each that is yet to come in this byte, set where it is the addressed device's. */
    int drivenByDevice() {
        boolean reading = phase == Phase.DATA && read;
        return (reading ? (deviceIsSending ? 0xFF : 0) : 1 << Byte.SIZE) >> bits;
    }

    /** Whether a byte has just begun. Its first bit often differs from the others, so a run may begin after that too. */
    boolean mayTakeRun() {
        return bits <= 1 && hasBits() && lowClocksAfterPause < 0;
    }

    boolean isBetweenBytes() {
        return bits == 0;
    }

    int bitsLeftInByte() {
        return BITS_PER_BYTE - bits;
    }

    boolean endsAnsweredAddress(SteadyBits run) {
        return phase == Phase.ADDRESS && run.count() == bitsLeftInByte() && (run.value() & 1) == 0;
    }

    /** Whether no bit of a run can begin a recovery. */
    boolean hasNoPause(SteadyBits run) {
        return run.mostPeriod() / PAUSE_FACTOR <= Math.min(lastPeriod, run.leastPeriod());
    }

    /** Does what {@link #bit} would for each bit of a run that has no pause. */
    void add(SteadyBits run) {
        int second = 1 - bits;
        if (second < run.count() && run.change(second) == run.fall(second) && run.changes(second)) {
            mayHaveRestart |= phase == Phase.DATA && !run.isHigh(second);
        }
        shortestLow = Math.min(shortestLow, run.shortestLow());
        for (int i = 0; longestLow < run.longestLow(); i++) {
            noteLow(run.fall(i), run.rise(i));
        }
        lastRise = run.end();
        lastPeriod = lastRise - run.rise(run.count() - 2);
        shiftIn(run.value(), run.count(), run.rise(0), lastRise);
    }

    void start(long tick) {
        clock.start(tick);
        phase = Phase.ADDRESS;
        start = tick;
        bits = 0;
        sentBytes = 0;
        lastByteAcked = false;
        lastRise = tick;
        lastPeriod = Long.MAX_VALUE;
        lowClocksAfterPause = -1;
        doubtful = false;
        byteIsDoubtful = false;
        mayHaveRestart = false;
        bytesAfterNack = 0;
        startMayBeSpike = false;
        shortestLow = Long.MAX_VALUE / 2;
        longestLow = 0;
    }

    /** Takes a bit whose low period began at {@code fall}. It may be in doubt if SDA {@code moved} with the clock. */
    void bit(long tick, int level, long fall, boolean moved) {
        clock.rise(tick, bits);
        byteIsDoubtful |= moved && !clock.dataLeads();
        shortestLow = Math.min(shortestLow, tick - fall);
        noteLow(fall, tick);
        watchForRecovery(tick, level);
        shiftIn(level, 1, tick, tick);
    }

    private void noteLow(long fall, long rise) {
        if (rise - fall > longestLow) {
            longestLow = rise - fall;
            longestLowEnd = rise;
        }
    }

    private void shiftIn(int value, int count, long firstRise, long latestRise) {
        if (bits == 0) {
            byteStart = firstRise;
        }
        shifter = (shifter << count) | value;
        bits += count;
        if (bits == BITS_PER_BYTE) {
            bits = 0;
            takeByte(latestRise, (shifter >> 1) & 0xFF, (shifter & 1) == 0);
            byteIsDoubtful = false;
        }
    }

    private void watchForRecovery(long tick, int level) {
        long period = tick - lastRise;
        if (level != 0) {
            lowClocksAfterPause = -1;
        } else if (period / PAUSE_FACTOR > lastPeriod && lowClocksAfterPause < BITS_PER_BYTE - 1) {
            lowClocksAfterPause = 1;
            pauseEnd = tick;
        } else if (lowClocksAfterPause > 0) {
            lowClocksAfterPause = lowClocksAfterPause > BITS_PER_BYTE ? -1 : lowClocksAfterPause + 1;
        }
        lastRise = tick;
        lastPeriod = period;
    }

    private void takeByte(long tick, int value, boolean acked) {
        bytesAfterNack += phase == Phase.DATA && (!deviceIsSending || bytesAfterNack > 0) ? 1 : 0;
        deviceIsSending = acked;
        doubtful |= byteIsDoubtful && phase != Phase.DATA;
        if (phase == Phase.DATA) {
            if (data.isFull()) {
                emit(byteStart, Ending.CONTINUES, Long.MAX_VALUE);
            }
            data.add(value, acked ? 0 : 1, byteStart, tick);
            if (byteIsDoubtful) {
                data.doubtLast();
            }
            lastByteAcked = acked;
        } else if (phase == Phase.SECOND_ADDRESS_BYTE) {
            lastTenBitAddress = address | value;
            addressed(tick, lastTenBitAddress, true, acked);
        } else {
            takeFirstByte(tick, value, acked);
        }
    }

    private void takeFirstByte(long tick, int value, boolean acked) {
        read = (value & 1) != 0;
        boolean tenBitHeader = (value & 0xF8) == 0xF0 && acked;
        int highBits = (value & 0x06) << 7;
        if (tenBitHeader && !read) {
            address = highBits;
            phase = Phase.SECOND_ADDRESS_BYTE;
        } else if (tenBitHeader && (lastTenBitAddress & ~0xFF) == highBits) {
            addressed(tick, lastTenBitAddress, true, true);
        } else {
            lastTenBitAddress = NO_ADDRESS;
            addressed(tick, value >> 1, false, acked);
        }
    }

    private void addressed(long tick, int wholeAddress, boolean isTenBit, boolean acked) {
        phase = Phase.DATA;
        address = wholeAddress;
        tenBit = isTenBit;
        ack = acked;
        addressEnd = tick;
        power.traffic();
        target = isTenBit ? null : segment.resolve(wholeAddress);
        if (timing != null) {
            timing.addressed(
                    target, target == null && !acked && ReservedAddresses.isMasterCode(wholeAddress, isTenBit));
        }
    }

    /** Ends the open message, if there is one. With {@code hangs}, SDA has long been low while SCL is released. */
    void end(long tick, Ending ending, boolean hangs) {
        if (phase != Phase.IDLE) {
            settleDoubt(ending);
            if (timing != null) {
                timing.endMessage(phase == Phase.DATA, ack && !isInsideByte());
            }
            boolean recovers = isRecovery(ending);
            if (recovers) {
                observer.recovery(pauseEnd, tick);
            }
            if (phase == Phase.DATA) {
                I2cMessage last = emit(tick, ending, recovers ? pauseEnd : Long.MAX_VALUE);
                if (!recovers && !isInsideByte()) {
                    segment.endedWhole(last);
                } else if (target != null && isInsideByte()) {
                    target.endedInsideByte();
                }
                if (isStretched()) {
                    segment.stretched(longestLowEnd - longestLow, longestLowEnd, shortestLow);
                }
            } else if (doubtful || byteIsDoubtful || mayHideAddress(tick)) {
                segment.doubt(Doubt.MISREAD, tick);
            } else if (ending == Ending.CAPTURE_END) {
                segment.endsInAddress();
            }
            if (!recovers) {
                tellEnding(tick, ending, hangs);
            }
        }
        if (ending != Ending.RESTART || phase != Phase.DATA) {
            lastTenBitAddress = NO_ADDRESS;
        }
        phase = Phase.IDLE;
    }

    private void settleDoubt(Ending ending) {
        // A message that the capture cuts may end anywhere, and one that ends on an ACK's rise has lost a clock.
        boolean whole = ending == Ending.CAPTURE_END || (phase == Phase.DATA && bits == 1);
        doubtful |= clock.mayLackClocks(whole) || (startMayBeSpike && !whole);
        clock.end(whole);
        // A repeated START that was taken for a bit leaves the bytes out of step.
        // It needs nine of them, each with its address, to bring the bytes back into step.
        boolean mayBeRetries = bytesAfterNack >= BITS_PER_BYTE;
        doubtful |= (mayHaveRestart || (bus.mayHideStart() && phase == Phase.DATA))
                && (bits > 1 || mayBeRetries || ending == Ending.CAPTURE_END);
    }

    /** Passes on the bytes of a message that was open at the last call too. */
    void showOpen() {
        if (phase == Phase.DATA && start == startAtLastLook && !data.isEmpty()) {
            emit(lastRise, Ending.CONTINUES, Long.MAX_VALUE);
        }
        startAtLastLook = start;
    }

    /** Forgets a START that was only the power going off. */
    void abandon() {
        phase = Phase.IDLE;
    }

    /** A clock near the sample rate shows as a few slow pulses, or none. */
    private boolean mayHideAddress(long end) {
        return bus.mayAlias() && end - start <= 8 * BITS_PER_BYTE * oneSample;
    }

    private boolean isStretched() {
        return longestLow > 2 * shortestLow + 2 * oneSample;
    }

    /** The rise that precedes every START and STOP is no bit. */
    private boolean isInsideByte() {
        return bits > 1 || phase != Phase.DATA;
    }

    /** In a write, nine low clocks that make a whole byte are simply a zero. */
    private boolean isRecovery(Ending ending) {
        return (ending == Ending.STOP || ending == Ending.RESTART)
                && lowClocksAfterPause >= BITS_PER_BYTE
                && (isInsideByte() || read);
    }

    private boolean isWakePulse(long end, Ending ending) {
        return ending == Ending.STOP && !hasBits() && !doubtful && segment.takesWakePulse(start, end);
    }

    private void tellEnding(long tick, Ending ending, boolean hangs) {
        if (ending == Ending.CAPTURE_END && hangs) {
            boolean afterAckedRead = !isInsideByte() && read && ack && lastByteAcked;
            observer.hangsAtEnd(start, lastRise, tick, open(), afterAckedRead, doubtful);
        } else if (ending == Ending.CAPTURE_END) {
            observer.cutOff(start, tick);
        } else if (ending != Ending.UNKNOWN_LEVEL && isInsideByte() && !isWakePulse(tick, ending)) {
            Fragment part = new Fragment.PartialByte(
                    bits == 0 ? start : byteStart,
                    tick,
                    open(),
                    bits,
                    hasBits(),
                    phase == Phase.DATA && ack && isStretched() ? longestLow : 0,
                    ending,
                    doubtful);
            if (phase == Phase.DATA) {
                observer.fragment(part);
            } else {
                power.attempt(part, phase == Phase.ADDRESS ? bits : BITS_PER_BYTE);
            }
        }
    }

    private I2cMessage emit(long end, Ending ending, long recoveryStart) {
        doubtful |= ending == Ending.CONTINUES && clock.mayLackClocks(true);
        I2cMessage piece = new I2cMessage(
                bus.bus(),
                start,
                end,
                address,
                tenBit,
                read,
                ack,
                addressEnd,
                sentBytes,
                data.take(),
                ending,
                doubtful);
        segment.deliver(piece, target, recoveryStart);
        sentBytes += piece.data().size();
        return piece;
    }
}
