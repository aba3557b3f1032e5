package dev.buslint.config;

import dev.buslint.capture.InputException;
import dev.buslint.check.policy.Expectation;
import dev.buslint.common.yaml.Quantities;
import dev.buslint.common.yaml.YamlNode;
import dev.buslint.model.Payload;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads one entry under {@code expect}. The key that it has says which kind it is. */
final class ExpectationReader {
    private ExpectationReader() {}

    /** The path of a picture starts from the folder. */
    static Expectation read(YamlNode entry, Path folder) throws InputException {
        entry.allowing(
                "device",
                "register",
                "equals",
                "display",
                "picture",
                "when",
                "writes",
                "never-written",
                "refresh",
                "within",
                "commands",
                "never-sent",
                "memory",
                "reading",
                "min",
                "max");
        return new Expectation(entry.optionalText("device"), expected(entry, folder), entry::error);
    }

    private static Expectation.Claim expected(YamlNode entry, Path folder) throws InputException {
        if (entry.find("register") != null) {
            entry.allowing("device", "register", "equals");
            return new Expectation.FinalValue(
                    entry.get("register").text(), entry.get("equals").text());
        }
        if (entry.find("display") != null) {
            entry.allowing("device", "display", "when");
            return new Expectation.Shows(
                    entry.get("display").text(),
                    entry.choice("when", "finally", "sometime").equals("sometime"));
        }
        if (entry.find("picture") != null) {
            entry.allowing("device", "picture", "when");
            return new Expectation.ShowsPicture(
                    ProjectFile.path(folder, entry.get("picture")),
                    entry.choice("when", "finally", "sometime").equals("sometime"));
        }
        if (entry.find("writes") != null) {
            return writes(entry.allowing("device", "writes").get("writes"));
        }
        if (entry.find("never-written") != null) {
            return new Expectation.NeverWritten(entry.allowing("device", "never-written")
                    .get("never-written")
                    .text());
        }
        if (entry.find("commands") != null) {
            return commands(entry.allowing("device", "commands").get("commands"));
        }
        if (entry.find("never-sent") != null) {
            return new Expectation.NeverSent(
                    entry.allowing("device", "never-sent").get("never-sent").text());
        }
        if (entry.find("memory") != null) {
            entry.allowing("device", "memory", "equals");
            return new Expectation.Holds(entry.get("memory").number(0, 0xFFFF_FFFFL), bytes(entry.get("equals")));
        }
        if (entry.find("reading") != null) {
            return range(entry.allowing("device", "reading", "min", "max"));
        }
        if (entry.find("refresh") != null) {
            String target =
                    entry.allowing("device", "refresh", "within").get("refresh").text();
            return new Expectation.Refreshed(
                    target.equals("any") ? null : target, entry.get("within").time());
        }
        throw entry.error(
                "the entry expects nothing",
                "Give it one of: register, display, picture, writes, never-written, commands, never-sent, memory, reading, refresh.");
    }

    private static Expectation.Claim range(YamlNode entry) throws InputException {
        BigDecimal min = bound(entry.find("min"));
        BigDecimal max = bound(entry.find("max"));
        if (min != null && max != null && min.compareTo(max) > 0) {
            throw entry.error("min is above max, so no reading can lie between them", "Swap them.");
        }
        return new Expectation.InRange(entry.get("reading").text(), min, max);
    }

    private static @Nullable BigDecimal bound(@Nullable YamlNode node) throws InputException {
        if (node == null) {
            return null;
        }
        Long whole = Quantities.wholeNumber(node.text());
        return whole != null ? BigDecimal.valueOf(whole) : node.decimal();
    }

    private static Payload bytes(YamlNode node) throws InputException {
        List<YamlNode> items = node.list();
        if (items.isEmpty()) {
            throw node.error("the list of bytes is empty", "List them like [0xDE, 0xAD].");
        }
        byte[] bytes = new byte[items.size()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) items.get(i).number(0, 0xFF);
        }
        return new Payload(bytes, bytes.length);
    }

    private static Expectation.Claim commands(YamlNode list) throws InputException {
        List<Expectation.Sent> sequence = new ArrayList<>();
        for (YamlNode step : list.list()) {
            if (!step.isMapping()) {
                sequence.add(new Expectation.Sent(step.text(), Map.of()));
                continue;
            }
            for (Map.Entry<String, YamlNode> command : step.mapping().entrySet()) {
                Map<String, String> fields = new LinkedHashMap<>();
                for (Map.Entry<String, YamlNode> field :
                        command.getValue().mapping().entrySet()) {
                    fields.put(field.getKey(), field.getValue().text());
                }
                sequence.add(new Expectation.Sent(command.getKey(), fields));
            }
        }
        if (sequence.isEmpty()) {
            throw list.error(
                    "the sequence of commands is empty",
                    "List them like [write_enable, sector_erase: {address: 0x1000}].");
        }
        return new Expectation.Commands(sequence);
    }

    private static Expectation.Claim writes(YamlNode list) throws InputException {
        List<Expectation.Write> sequence = new ArrayList<>();
        for (YamlNode step : list.list()) {
            if (!step.isMapping()) {
                sequence.add(new Expectation.Write(step.text(), null));
                continue;
            }
            for (Map.Entry<String, YamlNode> write : step.mapping().entrySet()) {
                sequence.add(
                        new Expectation.Write(write.getKey(), write.getValue().text()));
            }
        }
        if (sequence.isEmpty()) {
            throw list.error("the sequence of writes is empty", "List them like [shutdown: normal, intensity].");
        }
        return new Expectation.Writes(sequence);
    }
}
