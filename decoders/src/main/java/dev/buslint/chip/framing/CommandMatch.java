package dev.buslint.chip.framing;

import dev.buslint.capture.InputException;
import dev.buslint.chip.description.Condition;
import dev.buslint.chip.description.RegisterMap;
import dev.buslint.chip.description.Slice;
import dev.buslint.common.yaml.YamlNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Bits of an SPI command that must have some value for the chip to take the frame.
 *
 * @param value {@link #ANY} for an address that the user has not given
 * @param enabled for the address of one chip among several on a select, when the chip has it; otherwise its address is 0
 */
record CommandMatch(Slice bits, long value, @Nullable Condition enabled) {
    static final long ANY = -1;

    static List<CommandMatch> read(YamlNode framing, int commandBits, RegisterMap registers) throws InputException {
        List<CommandMatch> matches = new ArrayList<>();
        for (YamlNode entry : framing.list("match")) {
            Slice bits = Slice.read(entry.allowing("bits", "value", "if").get("bits"), commandBits);
            YamlNode value = entry.get("value");
            YamlNode condition = entry.find("if");
            matches.add(new CommandMatch(
                    bits,
                    condition != null && value.text().equals("any") ? ANY : value.number(0, bits.of(-1)),
                    condition == null ? null : Condition.read(condition, registers)));
        }
        return matches;
    }
}
