package dev.buslint.bus.signal;

import dev.buslint.edge.ReadSummary;
import dev.buslint.model.Verdict;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Follows the voltage at one input of a chip, and holds its pulses to VIH and VIL.
 *
 * <p>While the line is low its voltages are negated, so that higher is always stronger and one code serves both levels.
 */
final class InputLine {
    /** The error of an oscilloscope, as a share of the supply. */
    private static final double INSTRUMENT_ERROR = 0.02;

    private final int line;
    private final ReadSummary.Levels levels;
    private final WeakestPulses.Needs needs;
    private final Consumer<LevelPulse> sink;
    private final double error;

    /** Anything that stands out by less than this may be noise. */
    private final double prominence;

    private final Plateau pulse = new Plateau();
    private final Plateau departure = new Plateau();

    /** 1 while the line is high, -1 while it is low, and 0 while it is unknown. */
    private int sign;

    private double threshold;
    private double limit;
    private double usual;

    // Whether the chip heeds the line now, and whether it has during the pulse and the departure so far.
    private boolean heeded;
    private boolean pulseCounts;
    private boolean departureCounts;

    /** The strongest sample before the departure, and the weakest in it. */
    private double strongest;

    private double weakest;

    /** Whether the start of the pulse was not seen. */
    private boolean cut;

    private long shortestPulse = Long.MAX_VALUE;
    private @Nullable LevelPulse latestCut;

    InputLine(int line, ReadSummary.Levels levels, WeakestPulses.Needs needs, Consumer<LevelPulse> sink) {
        this.line = line;
        this.levels = levels;
        this.needs = needs;
        this.sink = sink;
        error = INSTRUMENT_ERROR * levels.supply();
        prominence = 2 * levels.noise() + error;
    }

    boolean isKnown() {
        return sign != 0;
    }

    boolean isHigh() {
        return sign > 0;
    }

    /** Takes a sample, and says whether the line has a new logic level. */
    boolean add(long tick, float volts) {
        int before = sign;
        if (!Float.isFinite(volts)) {
            endPulse(true);
            sign = 0;
            return before != 0;
        }
        if (sign == 0 || sign * volts < threshold - levels.hysteresis() / 2) {
            endPulse(false);
            cut = sign == 0;
            enter(volts >= levels.threshold());
        }
        float value = sign * volts;
        if (value >= threshold) {
            pulse.add(tick, value);
        }
        if (value < limit) {
            departure.add(tick, -value);
            weakest = Math.min(weakest, value);
            departureCounts |= heeded;
        } else if (departure.isEmpty()) {
            strongest = Math.max(strongest, value);
        } else {
            comeBack(value);
        }
        return sign != before;
    }

    private void enter(boolean high) {
        sign = high ? 1 : -1;
        threshold = sign * levels.threshold();
        limit = high ? needs.high() : -needs.low();
        usual = high ? levels.high() : -levels.low();
        strongest = Double.NEGATIVE_INFINITY;
        forgetDeparture();
    }

    /** Says whether the chip heeds the line from now on. */
    void heed(boolean now) {
        heeded = now;
        pulseCounts |= now;
    }

    /** Says that the chip takes the line's level at this instant. */
    void sample() {
        pulseCounts = true;
        departureCounts |= !departure.isEmpty() && weakest < limit;
    }

    /** Ends one bit of a data line, since the next may have another driver. */
    void endBit() {
        endPulse(false);
        cut = false;
    }

    /** Cuts the pulse here, since the line may be left to float on one side of this instant. */
    void cut() {
        endPulse(true);
        cut = true;
    }

    private void endPulse(boolean endIsCut) {
        if (!pulse.isEmpty() && pulseCounts) {
            check(pulse.first(), pulse.last(), pulse.take(levels.noise()), cut || endIsCut);
        }
        pulse.clear();
        pulseCounts = heeded;
    }

    private void check(long start, long end, Plateau.Level level, boolean isCut) {
        double margin = level.volts() - limit;
        double doubt = error + level.noise();
        double reach = Double.isFinite(level.reach()) ? level.reach() : Math.max(usual - level.volts(), -margin);
        double uncertainty = margin < 0 ? doubt + reach : doubt;
        Verdict verdict = margin >= doubt ? Verdict.PASS : -margin >= uncertainty ? Verdict.FAIL : Verdict.INCONCLUSIVE;
        LevelPulse.Kind kind = margin < 0 && reach > doubt ? LevelPulse.Kind.UNSETTLED : LevelPulse.Kind.SETTLED;
        LevelPulse found = filtered(kind, start, end, level.volts(), uncertainty, verdict);
        if (found != null && !isCut) {
            shortestPulse = Math.min(shortestPulse, end - start);
            sink.accept(found);
        } else if (found != null && level.spread() <= doubt) {
            // What is cut may be part of an edge, or of the supply coming or going.
            passOnIfLong(latestCut);
            latestCut = found;
        }
    }

    private void passOnIfLong(@Nullable LevelPulse found) {
        if (found != null && (shortestPulse == Long.MAX_VALUE || found.end() - found.start() >= shortestPulse)) {
            sink.accept(found);
        }
    }

    /** The line is on the legal side of the limit again, with no edge since it left. */
    private void comeBack(double value) {
        if (Math.min(strongest, usual) - weakest <= prominence) {
            strongest = Math.max(strongest, value);
            forgetDeparture();
        } else if (value - weakest > prominence) {
            if (departureCounts) {
                checkDeparture(departure.first(), departure.last(), departure.take(levels.noise()));
            }
            strongest = value;
            forgetDeparture();
        }
    }

    /** A line that rests beyond the limit breaks it. A peak may be ringing of the probe, or too brief for the chip. */
    private void checkDeparture(long start, long end, Plateau.Level level) {
        double depth = limit + level.volts();
        double doubt = error + level.noise();
        boolean rests = depth >= doubt && level.spread() <= depth / 4;
        LevelPulse found = filtered(
                LevelPulse.Kind.NO_EDGE,
                start,
                end,
                rests ? -level.volts() : weakest,
                rests ? doubt : error + levels.noise(),
                rests ? Verdict.FAIL : Verdict.INCONCLUSIVE);
        if (found != null) {
            sink.accept(found);
        }
    }

    private void forgetDeparture() {
        departure.clear();
        departureCounts = false;
        weakest = Double.POSITIVE_INFINITY;
    }

    /** Null for a pulse that the spike filter hides from the chip. */
    private @Nullable LevelPulse filtered(
            LevelPulse.Kind kind, long start, long end, double value, double uncertainty, Verdict verdict) {
        if (end - start <= needs.surelyFiltered()) {
            return null;
        }
        boolean spike = verdict != Verdict.PASS && end - start <= needs.maybeFiltered();
        return new LevelPulse(
                line,
                sign > 0,
                spike ? LevelPulse.Kind.SPIKE : kind,
                start,
                end,
                sign * value,
                value - limit,
                uncertainty,
                spike ? Verdict.INCONCLUSIVE : verdict);
    }

    void finish() {
        endPulse(true);
        passOnIfLong(latestCut);
    }
}
