package dev.buslint.bus.signal;

import org.jspecify.annotations.Nullable;

/**
 * What a bus's other transfers say of its clock. One transfer of an aliased clock can look sound by chance, and a
 * transfer of a few slow clocks can look aliased, so neither is judged alone.
 */
public final class ClockHistory {
    /** The clock is taken for aliased if data outruns it in more than one of this many periods. Crosstalk is rarer. */
    private static final int OUTRUN_ONE_IN = 32;

    /** So it is, if more than one of this many transfers has a long period or a broken word. A driver's fault is rarer. */
    private static final int BROKEN_ONE_IN = 3;

    /** A transfer that could hide a whole word is trusted if the bus has this many for each broken one. */
    private static final int LONG_RECORD = 32;

    /** Data that keeps to a clock so many times shows that the clock is real. */
    private static final int ENOUGH_CHANGES = 4;

    private final long oneSample;
    private @Nullable ClockHistory ahead;

    private long all;

    /** The transfers with pulses of one sample, and the broken ones among them. */
    private long transfers;

    private long broken;

    /** Their periods in which data moved, and those in which it outran the clock. */
    private long withData;

    private long outrun;

    /** The period of the latest sound transfers, and how often their data kept to it. */
    private long soundPeriod;

    private long keptChanges;

    public ClockHistory(long oneSample) {
        this.oneSample = oneSample;
    }

    /** Takes what a first reading of the capture's start has shown, so that the first transfers have a history too. */
    public void lookAhead(ClockHistory start) {
        ahead = start;
    }

    public void add(ClockRegularity transfer, boolean wholeWords) {
        boolean isBroken = !wholeWords || transfer.hasLongPeriod();
        all += wholeWords || transfer.periods() > 0 ? 1 : 0;
        if (transfer.hasOneSamplePulse()) {
            transfers++;
            withData += transfer.periodsWithData();
            outrun += transfer.periodsOutrun();
            broken += isBroken ? 1 : 0;
        }
        long period = transfer.period();
        if (transfer.dataOutranClock()) {
            keptChanges = isSoundPeriod(period) ? -ENOUGH_CHANGES : keptChanges;
        } else if (period > 0 && !isBroken) {
            keptChanges = (isSoundPeriod(period) ? keptChanges : 0) + transfer.periodsWithData();
            soundPeriod = period;
        }
    }

    /** Whether a transfer so far gives cause to think that clocks were missed. */
    public boolean mayLackClocks(ClockRegularity transfer) {
        if (!transfer.hasOneSamplePulse()) {
            return false;
        }
        ClockHistory known = ahead != null && ahead.transfers > transfers ? ahead : this;
        // Pulses under a sample go unseen in runs. A run of just one word leaves no long period, but most leave a
        // broken word.
        boolean breaksWords = known.broken * LONG_RECORD > known.transfers;
        boolean mayHideWord = transfer.isNearHalfTheRate() && transfer.hasRoomForByte();
        if (mayHideWord ? breaksWords || known.transfers < LONG_RECORD : breaksWords && transfer.hasLongPause()) {
            return true;
        }
        long outruns = transfer.periodsOutrun();
        // A bus that changes its speed may be too fast in only a few transfers.
        boolean isOutrun = outruns > 1
                && outruns * Byte.SIZE > transfer.periodsWithData()
                && outruns * OUTRUN_ONE_IN > transfer.periods();
        return isOutrun
                || transfer.hasLongPeriod()
                || (known.outrun + outruns) * OUTRUN_ONE_IN > known.withData + transfer.periodsWithData()
                || known.broken * BROKEN_ONE_IN > known.transfers;
    }

    /** Whether pulses of one sample are too common to be spikes, so that a whole run of them may have gone unseen. */
    public boolean hasOneSamplePulses() {
        return transfers * BROKEN_ONE_IN > all || (ahead != null && ahead.hasOneSamplePulses());
    }

    /** Whether a transfer runs on a regular clock that other transfers' data has kept to. */
    public boolean confirms(ClockRegularity transfer) {
        if (transfer.hasOneSamplePulse() || transfer.dataOutranClock() || transfer.hasLongPeriod()) {
            return false;
        }
        return isConfirmed(transfer.period())
                || (ahead != null && keptChanges >= 0 && ahead.isConfirmed(transfer.period()));
    }

    private boolean isConfirmed(long period) {
        // The faster the clock that is seen, the fewer bits an alias would hide in a period, and the less a change
        // shows.
        int needed = period >= Byte.SIZE * oneSample ? ENOUGH_CHANGES : ENOUGH_CHANGES * ENOUGH_CHANGES;
        return keptChanges >= needed && isSoundPeriod(period);
    }

    private boolean isSoundPeriod(long period) {
        return period > 0 && Math.abs(period - soundPeriod) <= oneSample + soundPeriod / 8;
    }
}
