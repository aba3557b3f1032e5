package dev.buslint.check.diagnosis;

import dev.buslint.bus.i2c.Fragment;
import dev.buslint.bus.i2c.I2cLineObserver;
import dev.buslint.bus.i2c.OpenMessage;
import dev.buslint.bus.signal.BusContext;
import dev.buslint.bus.signal.RowDecoder;
import dev.buslint.common.wording.English;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.Ending;
import dev.buslint.model.Rule;
import org.jspecify.annotations.Nullable;

/** The I2C rules that need edges: broken bytes, stray clocks, stuck lines and power that comes or goes. */
public final class I2cLineRules implements I2cLineObserver {
    private static final String IGNORED_STRETCH =
            "Make the master wait until SCL has risen, with a timeout that is long enough, or slow the clock until the device no longer stretches it.";

    private final BusFindings findings;

    public I2cLineRules(BusContext bus) {
        findings = new BusFindings(bus);
    }

    /** The rule that a line breaks if it stays stuck until the capture ends. */
    public static Rule ruleFor(RowDecoder.StuckLine line) {
        return line == RowDecoder.StuckLine.DATA ? Rule.SDA_STUCK : Rule.SCL_STUCK;
    }

    @Override
    public void fragment(Fragment fragment) {
        if (fragment instanceof Fragment.PartialByte part) {
            partialByte(part);
        } else if (fragment instanceof Fragment.SkippedClocks skipped) {
            boolean early = skipped.beforeFirstStart();
            String what = " clocks on " + findings.busName()
                    + (early
                            ? " come before any START and were skipped"
                            : " lie outside any message and were not decoded");
            Rule rule = early ? Rule.TRUNCATED : Rule.STRAY_CLOCKS;
            findings.raise(rule.at(null, skipped.start(), skipped.end(), skipped.clocks() + what)
                    .about(what));
        }
    }

    private void partialByte(Fragment.PartialByte part) {
        OpenMessage message = part.message();

        boolean stretched = part.stretch() > 0 && !part.doubtful();
        String hint = stretched
                ? ", in which " + findings.clockName() + " was held low for " + findings.time(part.stretch())
                        + ": the master seems to have ignored the stretch"
                : "";
        findings.raise(Rule.PARTIAL_BYTE
                .at(null, part.start(), part.end(), describe(part) + hint)
                .about(part.ending() + " " + part.clocked() + stretched
                        + (message.hasAddress() ? message.address() : ""))
                .withRemedy(stretched ? IGNORED_STRETCH : Rule.PARTIAL_BYTE.remedy())
                .inconclusiveIf(part.doubtful()));
    }

    private String describe(Fragment.PartialByte part) {
        String condition = part.ending() == Ending.STOP ? "STOP" : "START";
        if (!part.clocked()) {
            return findings.dataName() + " is low for " + findings.time(part.end() - part.start())
                    + " with no clock, which reads as a START and a " + condition;
        }
        OpenMessage message = part.message();
        return "a " + condition + " comes " + English.count(part.clocks(), "clock") + " into "
                + (message.hasAddress() ? "a byte of a message to " + Hex.address(message.address()) : "an address");
    }

    private static String describe(OpenMessage message) {
        return message.hasAddress()
                ? (message.read() ? "a read from " : "a write to ") + Hex.address(message.address())
                : "an address";
    }

    @Override
    public void recovery(long start, long end) {
        findings.raise(Rule.BUS_RECOVERY, start, end, "nine clocks with SDA low recover the bus");
    }

    @Override
    public void cutOff(long start, long end) {
        findings.raise(Rule.TRUNCATED, start, end, "the capture ends inside a message on " + findings.busName());
    }

    @Override
    public void hangsAtEnd(
            long start, long lastRise, long end, OpenMessage message, boolean afterAckedRead, boolean doubtful) {
        if (afterAckedRead) {
            findings.raiseUnlessDoubted(
                    Rule.LAST_READ_ACKED,
                    start,
                    end,
                    doubtful,
                    "the read from " + Hex.address(message.address())
                            + " ends on an ACK, so the device keeps hold of SDA and the STOP cannot be sent");
        }
        findings.raise(
                Rule.TRUNCATED,
                start,
                end,
                "the capture ends in " + describe(message) + ", after " + findings.time(end - lastRise)
                        + " with SDA low and SCL released, so the bus may hang");
    }

    @Override
    public void unknownLevel(long tick) {
        findings.raise(
                Rule.UNKNOWN_LEVEL,
                tick,
                tick,
                "a line of " + findings.busName() + " goes to an unknown level; decoding resumes at the next START");
    }

    @Override
    public void powerChanged(long start, long end, long crossings) {
        String message = "the lines of " + findings.busName() + " cross the threshold out of order "
                + (crossings == 1 ? "once" : crossings + " times") + ", as when their power comes or goes";
        findings.raise(Rule.POWER.at(null, start, end, message).about(findings.busName() + (crossings == 1)));
    }

    @Override
    public void poweredOff(long start, long end, boolean afterStart) {
        findings.raise(
                Rule.POWER,
                start,
                end,
                "both lines of " + findings.busName() + " go low and stay low: their power goes off"
                        + (afterStart ? ", or the master stops after a START" : ""));
    }

    @Override
    public void neverPowered(long start, long end) {
        findings.raise(
                Rule.POWER,
                start,
                end,
                "both lines of " + findings.busName() + " are low throughout: the bus has no power or no pull-ups",
                "Check that each line has a pull-up resistor to a supply that is on, and that the probes are on them.");
    }

    @Override
    public void dataNeverRises(long start, long end, long clocks, boolean rested) {
        findings.raiseUnlessDoubted(
                Rule.SDA_STUCK,
                start,
                end,
                !rested,
                findings.dataName() + " never rises, although " + findings.clockName() + " is clocked " + clocks
                        + " times: it is held low, shorted or has no pull-up");
    }

    @Override
    public void dataStuck(long start, long end, @Nullable OpenMessage message) {
        findings.raise(
                Rule.SDA_STUCK,
                start,
                end,
                findings.dataName() + " stays low for the last " + findings.time(end - start) + ", with "
                        + findings.clockName() + " released"
                        + (message == null ? "" : "; it went low in " + describe(message)));
    }

    @Override
    public void clockStuck(long start, long end, OpenMessage message) {
        findings.raise(
                Rule.SCL_STUCK,
                start,
                end,
                findings.clockName() + " stays low for the last " + findings.time(end - start) + ", in "
                        + describe(message));
    }
}
