package dev.buslint.chip.framing;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.chip.description.Condition;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.Span;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.Rule;
import dev.buslint.model.Severity;
import org.jspecify.annotations.Nullable;

/** Decides from the {@link CommandMatch}es whether a frame is for this chip, where several may share its select. */
final class CommandFilter {
    private final CommandFraming framing;
    private final Device device;

    /** With no address given: that of the last frame, and whether any frame did more than turn the addresses on. */
    private long followed = CommandMatch.ANY;

    private boolean used;
    private boolean noted;

    CommandFilter(CommandFraming framing, Device device) {
        this.framing = framing;
        this.device = device;
    }

    boolean takes(long command, Span span) {
        for (int i = 0; i < framing.matches().size(); i++) {
            CommandMatch match = framing.matches().get(i);
            Condition enabled = match.enabled();
            long sent = match.bits().of(command);
            if (enabled == null && sent != match.value()) {
                device.report(
                        Rule.UNKNOWN_COMMAND,
                        span,
                        span.valueInDoubt(),
                        "the chip ignores the command " + Hex.of(command, framing.commandBits()) + ", whose bits "
                                + match.bits() + " must be "
                                + Hex.of(match.value(), match.bits().width()));
                return false;
            }
            if (enabled != null && !hasAddress(match, enabled, command, span)) {
                return false;
            }
        }
        return true;
    }

    private boolean hasAddress(CommandMatch match, Condition enabled, long command, Span span) {
        long sent = match.bits().of(command);
        boolean own = match.value() == CommandMatch.ANY || sent == match.value();
        Condition.Truth truth = enabled.in(device.registers());
        if (truth == Condition.Truth.NO && sent != 0 && own) {
            device.report(
                    Rule.NOT_ENABLED,
                    span,
                    span.valueInDoubt(),
                    "the chip ignores a frame to its address " + sent + ", which needs " + enabled
                            + "; until then its address is 0");
        }
        if (truth == Condition.Truth.NO) {
            return sent == 0;
        }
        // Drivers turn the addresses on with one write to 0, which every chip takes that still has them off.
        boolean enables = sent == 0
                && isAbout(enabled, device.locate(framing.addressIn(command)).register());
        if (match.value() == CommandMatch.ANY) {
            follow(sent, enables, span);
        } else if (!own && !enables) {
            note("frames to other addresses than " + match.value() + " are left out", span);
        }
        return own || (enables && truth == Condition.Truth.UNKNOWN);
    }

    private void follow(long sent, boolean enables, Span span) {
        if (sent != followed && used) {
            note(
                    "frames go to the addresses " + followed + " and " + sent
                            + ", so to several chips; to follow the state of one, give its address as an option",
                    span);
            device.doubt(Doubt.UNSEEN, span.start());
        }
        used |= !enables;
        followed = sent;
    }

    private static boolean isAbout(Condition condition, @Nullable Register register) {
        for (Condition.Term term : condition.terms()) {
            if (term instanceof Condition.Among among && among.bits().register().equals(register)) {
                return true;
            }
        }
        return false;
    }

    private void note(String text, Span span) {
        if (!noted) {
            device.event(Rule.ASSUMED
                    .at(device.name(), span.start(), span.end(), text)
                    .withSeverity(Severity.INFO)
                    .withRemedy(""));
        }
        noted = true;
    }
}
