package dev.buslint.chip.framing;

import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.Span;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.ChipCommand;
import dev.buslint.model.Payload;
import dev.buslint.model.Rule;
import java.util.Map;

/** Gives the event and the finding for an opcode that a chip lacks. */
final class UnknownCommand {
    private UnknownCommand() {}

    static void report(Device device, int opcode, int bytes, Span span) {
        device.event(new ChipCommand(
                device.name(),
                span.start(),
                span.end(),
                null,
                opcode,
                Map.of(),
                Payload.NONE,
                "",
                false,
                false,
                false,
                false,
                span.valueInDoubt()));
        device.report(
                Rule.UNKNOWN_COMMAND,
                span,
                span.valueInDoubt(),
                "the " + device.placement().chip().name() + " has no command " + Hex.of(opcode, bytes * Byte.SIZE));
    }
}
