package dev.buslint.check.policy;

import dev.buslint.bus.signal.TickThresholds;
import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.InputException;
import dev.buslint.capture.Time;
import dev.buslint.chip.description.Chip;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.device.Device;
import dev.buslint.common.wording.English;
import dev.buslint.model.ChipCommand;
import dev.buslint.model.ExpectationResult;
import dev.buslint.model.RegisterAccess;
import dev.buslint.model.Verdict;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The expectation that a register is written, or a command sent, again and again. */
final class RefreshWatch extends TrafficWatch {
    private final @Nullable ValuePattern pattern;
    private final @Nullable CommandPattern command;
    private final Time limit;
    private long count;
    private long lastTick;
    private long longest;
    private long longestStart;

    RefreshWatch(Expectation.Refreshed claim, Device device, CaptureHeader header) throws InputException {
        super(device, header);
        String name = claim.target();
        Chip chip = device.placement().chip();
        command = name != null
                        && chip.registers().called(name) == null
                        && !CommandPattern.named(chip, name).isEmpty()
                ? new CommandPattern(chip, name, Map.of())
                : null;
        pattern = name == null || command != null ? null : written(name, null);
        limit = claim.longestGap();
    }

    @Override
    boolean concerns(RegisterAccess access) {
        Register register = target.placement().chip().registers().of(access);
        return pattern == null
                ? command == null && register != null && register.role() != Register.Role.NO_OP
                : pattern.isWrittenBy(access);
    }

    @Override
    boolean concerns(ChipCommand sent) {
        if (command == null) {
            return pattern == null && sent.name() != null && !sent.read();
        }
        // A reply in a later message is not the command sent again.
        return command.hasItsName(sent) && !(sent.continues() && sent.read());
    }

    @Override
    void write(RegisterAccess access) {
        if (concerns(access)) {
            refresh(access.end());
        }
    }

    @Override
    void command(ChipCommand sent) {
        if (concerns(sent) && !sent.ignored()) {
            refresh(sent.end());
        }
    }

    private void refresh(long tick) {
        if (count++ > 0) {
            gapUntil(tick);
        }
        lastTick = tick;
    }

    private void gapUntil(long tick) {
        if (tick - lastTick > longest) {
            longest = tick - lastTick;
            longestStart = lastTick;
        }
    }

    @Override
    public ExpectationResult result(long startTick, long endTick) {
        lastTick = count == 0 ? startTick : lastTick;
        // The wait that the capture ends in is at least as long as what it shows of it.
        gapUntil(endTick);
        TickThresholds thresholds = new TickThresholds(header);
        boolean within = longest <= thresholds.certainlyAtMost(limit);
        boolean beyond = !within && (thresholds.exact() || longest >= thresholds.certainlyAtLeast(limit));
        Verdict verdict = beyond ? Verdict.FAIL : within && count > 1 ? Verdict.PASS : Verdict.INCONCLUSIVE;
        String wording =
                (command != null ? command + " is sent" : (pattern == null ? "some register" : pattern) + " is written")
                        + " at least every " + limit;
        String observed = English.count(count, command == null ? "write" : "command") + "; the longest gap is "
                + time(longest) + ", from " + time(longestStart);
        return beyond ? concludeFromAbsence(wording, verdict, observed) : conclude(wording, verdict, observed);
    }
}
