package dev.buslint.check.diff;

import dev.buslint.capture.InputException;
import dev.buslint.common.wording.English;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.DeviceState;
import dev.buslint.model.Display;
import dev.buslint.model.FindingGroup;
import dev.buslint.model.Rule;
import dev.buslint.run.settings.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What changed from one capture to another.
 *
 * @param registers those that end with different values
 * @param displays those that end up showing something else
 * @param findings those of a rule and device that only one capture has; timing is under {@code margins}
 * @param margins every limit that either capture measured, changed or not
 */
public record CaptureDiff(
        CaptureResult before,
        CaptureResult after,
        TrafficDiff traffic,
        List<RegisterChange> registers,
        List<DisplayPair> displays,
        List<FindingChange> findings,
        List<MarginChange> margins) {
    /** A register at the end of both captures; null where it is unknown. */
    public record RegisterChange(
            String device,
            String register,
            DeviceState.@Nullable RegisterValue before,
            DeviceState.@Nullable RegisterValue after) {}

    /** A device's display at the end of both captures; null where a capture lacks the device. */
    public record DisplayPair(
            String device,
            @Nullable Display before,
            @Nullable Display after) {}

    /**
     * Findings that only one capture has.
     *
     * @param counts false for those that describe the recording rather than the traffic
     */
    public record FindingChange(FindingGroup group, boolean appeared, boolean counts) {}

    /** Reads both captures and compares them. {@code progress} is told the share of the reading that is done. */
    public static CaptureDiff of(
            Path oldFile, Settings oldSettings, Path newFile, Settings newSettings, DoubleConsumer progress)
            throws InputException {
        Vocabulary vocabulary = new Vocabulary();
        Recorder old = new Recorder(vocabulary, oldSettings, fraction -> progress.accept(fraction / 2));
        CaptureResult before = old.record(oldFile);
        Recorder recent = new Recorder(vocabulary, newSettings, fraction -> progress.accept(0.5 + fraction / 2));
        CaptureResult after = recent.record(newFile);
        if (before.transfers() == 0 && after.transfers() == 0) {
            throw new InputException(
                    "neither " + before.file() + " nor " + after.file() + " holds any traffic to compare",
                    Rule.NO_BUS_TRAFFIC.remedy());
        }
        EndStates states = new EndStates(before, after, old.volatility(), recent.volatility());
        return new CaptureDiff(
                before,
                after,
                new TrafficComparer(vocabulary).compare(old.stepsByBus(), recent.stepsByBus()),
                states.registers(),
                states.displays(),
                states.findings(),
                MarginChange.between(before.timing(), after.timing()));
    }

    public boolean differs() {
        return traffic.total().sum() + registers.size() + displays.size() + changedFindings() + changedMargins() > 0;
    }

    /** The counts behind {@link #differs}, such as {@code 1 step changed, 2 margins changed}. */
    public String summary() {
        StringJoiner parts = new StringJoiner(", ").setEmptyValue("no difference");
        English.addCount(parts, traffic.total().changed(), "step", " changed");
        English.addCount(parts, traffic.total().added(), "step", " added");
        English.addCount(parts, traffic.total().removed(), "step", " removed");
        English.addCount(parts, registers.size(), "final value", " changed");
        English.addCount(parts, displays.size(), "display", " changed");
        English.addCount(parts, changedFindings(), "finding", " appeared or vanished");
        English.addCount(parts, changedMargins(), "margin", " changed");
        return parts.toString();
    }

    private long changedFindings() {
        return findings.stream().filter(FindingChange::counts).count();
    }

    private long changedMargins() {
        return margins.stream().filter(margin -> margin.kind().differs()).count();
    }
}
