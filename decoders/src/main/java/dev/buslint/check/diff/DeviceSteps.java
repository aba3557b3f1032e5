package dev.buslint.check.diff;

import dev.buslint.chip.description.Command;
import dev.buslint.chip.description.Field;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.ChipCommand;
import dev.buslint.model.MemoryAccess;
import dev.buslint.model.Payload;
import dev.buslint.model.RegisterAccess;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Turns what devices are told and answer into steps. What the outside world decides is left out of the comparison. */
final class DeviceSteps {
    private static final int BYTES_PER_STEP = 16;

    /** Takes a step, of which {@code content} is compared; {@code read} says that it changes nothing. */
    interface Sink {
        void step(String device, String target, String content, String value, String meaning, boolean read, long start);
    }

    private final Volatility volatility;
    private final Sink sink;
    private final Map<String, Long> readMasks = new HashMap<>();

    DeviceSteps(Volatility volatility, Sink sink) {
        this.volatility = volatility;
        this.sink = sink;
    }

    void register(RegisterAccess access) {
        if (access.read() && volatility.showsBusy(access)) {
            return;
        }
        String register = access.register() == null ? Hex.address(access.address()) : access.register();
        String target = access.device() + (access.read() ? " read " : " write ") + register;
        String value = Hex.of(access.value(), access.width());
        String content = value;
        if (access.read()) {
            long mask = readMasks.computeIfAbsent(
                    target, key -> volatility.comparedInRead(access.device(), access.register()));
            content = Hex.of(access.value() & mask, access.width());
        }
        sink.step(access.device(), target, content, value, access.meaning(), access.read(), access.start());
    }

    /** A reply is a reading, so only the arguments, an identity and the bytes that are sent count. */
    void command(ChipCommand sent) {
        Command command = volatility.command(sent);
        StringJoiner content = new StringJoiner(", ").setEmptyValue("sent");
        for (Field field : command == null ? List.<Field>of() : comparedFields(command)) {
            if (sent.fields().containsKey(field.name())) {
                content.add(field.name() + "=" + sent.fields().get(field.name()));
            }
        }
        String target = sent.device() + " " + sent.label();
        // A command that brings nothing but the status is polling too.
        boolean polls = command != null
                && (command.answers()
                        || (command.doesNothing() && !sent.fields().isEmpty()));
        // On I2C the reply is an event of its own.
        if (!sent.continues() || (command != null && bringsIdentity(command, sent))) {
            sink.step(
                    sent.device(),
                    target,
                    content.toString(),
                    sent.meaning().isEmpty() ? content.toString() : sent.meaning(),
                    "",
                    polls,
                    sent.start());
        }
        if (sent.read() ? command != null && command.identifies() : !sent.passedOn()) {
            bytes(sent.device(), target + " from byte ", 0, sent.data(), sent.read(), sent.start());
        }
    }

    private static boolean bringsIdentity(Command command, ChipCommand sent) {
        return identityFields(command).stream().anyMatch(field -> sent.fields().containsKey(field.name()));
    }

    private static List<Field> identityFields(Command command) {
        List<Field> fields = new ArrayList<>(command.reply().fields());
        fields.removeIf(field -> field.kind() != Field.Kind.IDENTITY && !command.identifies());
        return fields;
    }

    private static List<Field> comparedFields(Command command) {
        List<Field> fields = identityFields(command);
        fields.addAll(command.opcodeFields().fields());
        fields.addAll(command.arguments().fields());
        return fields;
    }

    /** An erase is a step by its command. */
    void memory(MemoryAccess access) {
        String place = access.address() == MemoryAccess.UNKNOWN ? " an unknown address + " : " ";
        bytes(
                access.device(),
                access.device() + " " + access.kind().label() + " memory at" + place,
                Math.max(0, access.address()),
                access.data(),
                access.kind() == MemoryAccess.Kind.READ,
                access.start());
    }

    private void bytes(String device, String target, long first, Payload data, boolean read, long start) {
        for (int from = 0; from < data.size(); from += BYTES_PER_STEP) {
            String bytes = data.hex(from, Math.min(data.size(), from + BYTES_PER_STEP));
            sink.step(device, target + Hex.address(first + from), bytes, bytes, "", read, start);
        }
    }
}
