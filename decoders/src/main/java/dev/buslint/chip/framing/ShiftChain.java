package dev.buslint.chip.framing;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.bus.spi.SpiBitTarget;
import dev.buslint.chip.device.Span;
import dev.buslint.common.wording.English;
import dev.buslint.model.Ending;
import dev.buslint.model.Finding;
import dev.buslint.model.Rule;
import dev.buslint.model.Severity;
import java.util.List;
import java.util.StringJoiner;

/** A daisy chain of shift registers, of one kind or several. It clocks bits through them, and checks each frame's length. */
final class ShiftChain implements SpiBitTarget {
    /** No master waits this many clock periods before a latch, unless it has latched before and is merely slow. */
    private static final int LONG_REST = 100;

    /** Nearest the host first, which is the one that findings about frames name. */
    private final ShiftRegisters[] rows;

    private final ShiftRegisters first;
    private final int devices;
    private final FrameLength frame;
    private final ChainCounter lengths;
    private final PendingClocks pending = new PendingClocks();

    /** What has come out of the far end since the last latch, which is what the chain then held. */
    private final byte[] answers;

    private int answered;
    private boolean doubtInFrame;
    private boolean doubtOutside;
    private long latches;

    ShiftChain(List<ShiftRegisters> rows, ChainCounter lengths) {
        this.rows = rows.toArray(new ShiftRegisters[0]);
        this.lengths = lengths;
        first = rows.get(0);
        int bits = 0;
        int count = 0;
        boolean alwaysClocked = false;
        for (ShiftRegisters row : rows) {
            bits += row.bits();
            count += row.devices().size();
            alwaysClocked |= row.input().clocksWhileReleased();
        }
        devices = count;
        answers = new byte[bits];
        frame = new FrameLength(alwaysClocked, first.placement.fromReset());
    }

    @Override
    public void select(long tick, boolean alreadyOpen) {
        frame.select(tick, alreadyOpen);
    }

    @Override
    public void bit(long tick, int mosi, int miso, int flags) {
        boolean selected = (flags & SELECTED) != 0;
        if (frame.clock(tick, selected)) {
            pending.clock(tick);
            int bit = mosi | ((flags & MOSI_MOVED) != 0 ? ShiftRegisters.IN_DOUBT : 0);
            for (ShiftRegisters row : rows) {
                bit = selected || row.input().clocksWhileReleased() ? row.shift(bit) : UNKNOWN;
            }
            if (answered < answers.length) {
                answers[answered++] = (byte) (miso | ((flags & MISO_MOVED) != 0 ? ShiftRegisters.IN_DOUBT : 0));
            }
        }
    }

    @Override
    public void doubtClocks(boolean inFrame) {
        doubtInFrame |= inFrame;
        doubtOutside |= !inFrame;
    }

    @Override
    public void end(long tick, Ending ending) {
        if (ending == Ending.CHIP_SELECT) {
            latch(tick);
        } else if (ending == Ending.UNKNOWN_LEVEL) {
            for (ShiftRegisters row : rows) {
                row.forgetBits();
                row.doubt(Doubt.UNSEEN, tick);
            }
        } else {
            checkLastLatch(tick);
        }
        doubtInFrame = false;
        doubtOutside = false;
        pending.latched();
        answered = 0;
        frame.restart(ending == Ending.CHIP_SELECT);
    }

    private void latch(long tick) {
        long start = frame.start();
        boolean doubtful = doubtInFrame || (doubtOutside && frame.selectedClocks() < answers.length);
        note(frame.length() > 0, doubtful || (frame.length() == 0 && frame.wasSelectedFromStart()), tick);
        if (frame.length() == 0) {
            first.report(
                    Rule.EMPTY_FRAME,
                    start,
                    tick,
                    false,
                    "chip select was released with no new clock, so nothing changes");
            return;
        }
        latches++;
        if (!frame.wasSelectedFromStart()) {
            lengths.add(frame.length());
        }
        checkLength(start, tick, doubtful);
        Span span = new Span(start, tick, Doubt.of(doubtful, false));
        int farther = answers.length;
        for (ShiftRegisters row : rows) {
            farther -= row.bits();
            row.latch(answers, farther, answered, span);
        }
    }

    private void note(boolean traffic, boolean missed, long tick) {
        for (ShiftRegisters row : rows) {
            if (traffic) {
                row.sawTraffic();
            }
            if (missed) {
                row.doubt(Doubt.MISREAD, tick);
            }
        }
    }

    private void checkLength(long start, long end, boolean doubtful) {
        long length = frame.length();
        int holds = answers.length;
        if (length == holds) {
            return;
        }
        String mismatch = "a frame of " + English.count(length, "bit") + ", but "
                + (devices == 1 ? "the chip" : "the chain of " + devices) + " holds " + holds;
        if (length > holds) {
            first.report(
                    Rule.LONG_FRAME,
                    start,
                    end,
                    doubtful,
                    mismatch + ": the first " + (length - holds) + " were lost, and it latched " + latched(),
                    latched());
        } else if (!frame.mayBeCut()) {
            first.report(
                    Rule.SHORT_FRAME,
                    start,
                    end,
                    doubtful,
                    mismatch + ": with " + English.count(holds - length, "stale bit") + " it latched " + latched(),
                    latched());
        } else if (!frame.wasSelectedFromStart()) {
            first.report(Rule.TRUNCATED, start, end, false, "the capture starts inside the clocks of a frame");
        }
    }

    private String latched() {
        StringJoiner words = new StringJoiner(" ");
        for (int row = rows.length - 1; row >= 0; row--) {
            rows[row].listWords(words);
        }
        return words + (devices == 1 ? first.describeWord() : "");
    }

    /** The capture ends. Words that wait for a latch may yet get it, unless they have waited too long or are too many. */
    private void checkLastLatch(long end) {
        boolean never = latches == 0;
        long waiting = never ? pending.count() : frame.selectedClocks();
        long rest = pending.longestRest(end);
        int word = first.input().latchedBits();
        if (waiting >= word && (never || rest >= 10 * LONG_REST)) {
            boolean overflows =
                    waiting >= 2L * (first.placement.inferred() ? SpiInput.LONGEST_CHAIN * word : answers.length);
            Finding finding = Rule.UNLATCHED.at(
                    first.placement.name(),
                    pending.first(),
                    end,
                    English.count(waiting, "bit") + " are clocked in, but chip select "
                            + (never
                                    ? "never latches any, so the chip executes nothing"
                                    : "does not latch them before the capture ends"));
            first.listener.event(
                    never
                            ? finding.inconclusiveIf((rest < LONG_REST && !overflows) || doubtInFrame)
                            : finding.withSeverity(Severity.WARNING));
        }
        boolean traffic = frame.hasSelectedClocks() && waiting >= word;
        note(traffic, !traffic && never && (pending.count() > 0 || frame.isSelected()) && rest < LONG_REST, end);
    }
}
