package dev.buslint.check.policy;

import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.InputException;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.device.Device;
import dev.buslint.model.ChipCommand;
import dev.buslint.model.Event;
import dev.buslint.model.ExpectationResult;
import dev.buslint.model.RegisterAccess;
import dev.buslint.model.Verdict;
import org.jspecify.annotations.Nullable;

/** A watch whose verdict can rest on something not having been sent to one device. */
abstract class TrafficWatch extends Watch {
    final Device target;
    private boolean sawDoubt;

    TrafficWatch(Device device, CaptureHeader header) {
        super(device.name(), header);
        target = device;
    }

    /** Takes a write that is certain. */
    void write(RegisterAccess access) {}

    /** Takes a command that is certain, or the reply to one. */
    void command(ChipCommand command) {}

    /** Whether a write that is in doubt would matter. */
    boolean concerns(RegisterAccess access) {
        return false;
    }

    boolean concerns(ChipCommand command) {
        return false;
    }

    /** A prohibition takes all that the best reading shows, in doubt or not, and part of a register too. */
    boolean isProhibition() {
        return false;
    }

    /** Refuses a setting that only commands change, since no write to it would ever be seen. */
    final ValuePattern written(String reference, @Nullable String value) throws InputException {
        ValuePattern pattern = new ValuePattern(target.placement().chip().registers(), reference, value);
        if (pattern.bits().register().address() < 0) {
            throw new InputException(
                    pattern.bits().register().name() + " is set by commands, and not written",
                    "Name the command under 'commands:' or 'never-sent:'.");
        }
        return pattern;
    }

    /** What a broken prohibition adds if no instance is certain. */
    static String doubtNote(boolean anyCertain) {
        return anyCertain ? "" : "; that is the best reading of bits in doubt, or the chip may have ignored it";
    }

    /** A verdict that holds only if every write was seen. */
    final ExpectationResult concludeFromAbsence(String expectation, Verdict verdict, String observed) {
        return sawDoubt || target.mayHaveMissedWrites()
                ? conclude(
                        expectation,
                        Verdict.INCONCLUSIVE,
                        observed + ", but the capture hides some writes or leaves them in doubt")
                : conclude(expectation, verdict, observed);
    }

    @Override
    public final void event(Event event) {
        if (event instanceof RegisterAccess access
                && !access.read()
                && access.device().equals(device)) {
            Register register = target.placement().chip().registers().of(access);
            // Part of a register says nothing certain about a value for all of it.
            if (!isProhibition() && (access.doubtful() || (register != null && access.width() < register.width()))) {
                sawDoubt |= concerns(access);
            } else {
                write(access);
            }
        } else if (event instanceof ChipCommand command && command.device().equals(device)) {
            if (command.doubtful() && !isProhibition()) {
                sawDoubt |= concerns(command);
            } else {
                command(command);
            }
        }
    }
}
