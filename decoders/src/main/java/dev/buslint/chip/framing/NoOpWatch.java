package dev.buslint.chip.framing;

import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.RegisterMap;
import dev.buslint.common.wording.English;
import dev.buslint.model.Finding;
import dev.buslint.model.Rule;
import org.jspecify.annotations.Nullable;

/** Notices a shift register that executes nothing but no-ops, and whether the other bit order would make sense. */
final class NoOpWatch {
    private final ShiftWordFraming framing;
    private final RegisterMap registers;
    private boolean hadEffect;
    private boolean doubtful;
    private long words;
    private long sensibleByByte;
    private long sensibleByWord;

    NoOpWatch(ShiftWordFraming framing, RegisterMap registers) {
        this.framing = framing;
        this.registers = registers;
    }

    void executed(long word, boolean inDoubt) {
        if (hadEffect) {
            return;
        }
        Register register = registers.at((int) framing.address().of(word));
        hadEffect = register == null || register.role() != Register.Role.NO_OP;
        doubtful |= inDoubt;
        // A word of zeros is a no-op in any order.
        words += word == 0 ? 0 : 1;
        sensibleByByte += doesSomething(Long.reverseBytes(Long.reverse(word))) ? 1 : 0;
        sensibleByWord += doesSomething(Long.reverse(word) >>> (Long.SIZE - framing.wordBits())) ? 1 : 0;
    }

    private boolean doesSomething(long word) {
        Register register = registers.at((int) framing.address().of(word));
        return register != null && register.role() != Register.Role.NO_OP && register.role() != Register.Role.RESERVED;
    }

    /** Null unless words were executed, and all were no-ops. */
    @Nullable
    Finding finding(String device, long executed, long start, long end) {
        if (hadEffect || executed == 0) {
            return null;
        }
        boolean reversed = words > 0 && 4 * Math.max(sensibleByByte, sensibleByWord) >= 3 * words;
        return Rule.NO_EFFECT
                .at(
                        device,
                        start,
                        end,
                        "all " + English.count(executed, "word") + " that it executed were no-ops"
                                + (reversed
                                        ? "; they would make sense in the other bit order, so the master seems to send the least significant bit (LSB) first"
                                        : ""))
                .inconclusiveIf(doubtful);
    }
}
