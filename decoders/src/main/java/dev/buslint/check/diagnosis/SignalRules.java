package dev.buslint.check.diagnosis;

import dev.buslint.bus.signal.BusLines;
import dev.buslint.bus.signal.Runt;
import dev.buslint.bus.signal.SignalObserver;
import dev.buslint.capture.Time;
import dev.buslint.common.listen.Listener;
import dev.buslint.model.Rule;
import dev.buslint.model.Setup;

/** The rules on pulses that are too short: for the sample rate, for the clock around them or for a chip's input filter. */
public final class SignalRules implements SignalObserver {
    private final Setup setup;
    private final BusLines lines;
    private final boolean reportsClock;
    private final RuntWidths runts;
    private final Listener listener;
    private long describedLength = -1;
    private int describedLine;
    private String description = "";

    /** Without {@code reportsClock}, another bus on the same clock line reports its runts. */
    public SignalRules(Setup setup, BusLines lines, boolean reportsClock, RuntWidths runts, Listener listener) {
        this.runts = runts;
        this.setup = setup;
        this.lines = lines;
        this.reportsClock = reportsClock;
        this.listener = listener;
    }

    @Override
    public void oneSamplePulses(int line, long start, long end, boolean causedDoubt) {
        String pulses = nameOf(line) + " has pulses of one sample";
        listener.event(
                causedDoubt
                        ? Rule.UNDERSAMPLED.at(null, start, end, pulses + ", so edges may have been missed")
                        : Rule.UNDERSAMPLED
                                .at(
                                        null,
                                        start,
                                        end,
                                        pulses + ", but is regular, so its transfers are taken as they read")
                                .withRemedy(""));
    }

    @Override
    public void clockRunt(Runt runt) {
        if (!reportsClock) {
            return;
        }
        runts.add(runt.toDrop());
        String clock = nameOf(lines.clock());
        String where = switch (runt.position()) {
            case BESIDE_EDGE -> "right beside an edge, which looks like ringing";
            case AFTER_STRETCH -> "after a stretch, as when the master does not wait for " + clock + " to rise";
            case ALONE -> "which no fast clock explains";
        };
        listener.event(Rule.RUNT
                .at(
                        null,
                        runt.start(),
                        runt.end(),
                        clock + " has a " + (runt.high() ? "high" : "low") + " pulse of " + setup.time(runt.width())
                                + " among pulses of " + setup.time(runt.others()) + ", " + where)
                .about(clock + runt.high() + where)
                .withRemedy(
                        runt.position() == Runt.Position.AFTER_STRETCH
                                ? "Use a master that supports clock stretching, or slow the clock until the device no longer stretches it."
                                : Rule.RUNT.remedy()));
    }

    @Override
    public void selectRunt(long start, long end) {
        runts.add(end - start);
        listener.event(Rule.RUNT
                .at(
                        null,
                        start,
                        end,
                        nameOf(lines.select()) + " is released for " + setup.time(end - start)
                                + " inside a word, which splits the frame")
                .about(nameOf(lines.select())));
    }

    @Override
    public void spike(int line, long start, long end, Time filter, boolean mayBeLonger) {
        // A noisy line gives millions of like spikes, and wording a time is slow.
        if (end - start != describedLength || line != describedLine) {
            describedLength = end - start;
            describedLine = line;
            description = "a spike of " + setup.time(describedLength) + " on " + nameOf(line)
                    + (mayBeLonger
                            ? " was ignored, but at this resolution it may be too long for a " + filter + " filter"
                            : " was ignored, as a " + filter + " filter would");
        }
        listener.event(Rule.GLITCH
                .at(null, start, end, description)
                .about(nameOf(line))
                .inconclusiveIf(mayBeLonger));
    }

    @Override
    public void stalledInSpike(long start, long end) {
        listener.event(Rule.GLITCH
                .at(null, start, end, "the pipe stalled inside a spike, which was taken for the end of a transfer")
                .inconclusiveIf(true));
    }

    private String nameOf(int line) {
        return setup.lines().get(line).name();
    }
}
