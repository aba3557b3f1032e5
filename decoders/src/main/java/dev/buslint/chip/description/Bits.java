package dev.buslint.chip.description;

import dev.buslint.capture.InputException;
import dev.buslint.common.wording.English;
import dev.buslint.common.wording.Hex;
import dev.buslint.common.yaml.Quantities;
import dev.buslint.common.yaml.YamlNode;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A field of a register, or with a null {@code field} all of it. */
public record Bits(Register register, @Nullable Field field) {
    public Slice slice() {
        return field == null ? new Slice(0, register.width()) : field.bits();
    }

    public String name() {
        return field == null ? register.name() : register.name() + "." + field.name();
    }

    /** Its name, without that of a register's only field. */
    public String label() {
        return register.fields().size() == 1 ? register.name() : name();
    }

    /** A register with one field stands for that field, so that its don't-care bits stay out. */
    public Bits narrowed() {
        return field == null && register.fields().size() == 1
                ? new Bits(register, register.fields().get(0))
                : this;
    }

    /** Reads a value for these bits: a number, or a name from the field's enum. */
    public long readValue(YamlNode node) throws InputException {
        for (Map.Entry<Long, String> named :
                (field == null ? Map.<Long, String>of() : field.format().names()).entrySet()) {
            if (named.getValue().equals(node.text()) && Quantities.wholeNumber(node.text()) == null) {
                return named.getKey();
            }
        }
        if (field != null && !field.format().names().isEmpty() && Quantities.wholeNumber(node.text()) == null) {
            throw node.error(
                    name() + " has no value named '" + node.text() + "'",
                    English.choices(node.text(), field.format().names().values()));
        }
        return node.number(0, slice().of(-1));
    }

    /** Their value at power-up, shifted down. */
    public long resetValue(long fallback) {
        return register.resets().isEmpty()
                ? fallback
                : slice().of(register.resets().get(0));
    }

    /** A value of these bits, shifted down, in words. */
    public String describe(long value) {
        return field == null
                ? Hex.of(value, register.width())
                : field.text(value << field.bits().lsb());
    }
}
