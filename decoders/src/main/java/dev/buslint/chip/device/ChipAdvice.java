package dev.buslint.chip.device;

import dev.buslint.chip.description.Chip;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.RegisterView;
import dev.buslint.common.listen.Listener;
import dev.buslint.model.Finding;
import dev.buslint.model.Rule;
import dev.buslint.model.Severity;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Raises a chip file's own info findings, each once. */
final class ChipAdvice {

    private final String device;
    private final List<Chip.Advice> pending;
    private final RegisterView registers;
    private final Listener listener;
    private final BitSet noted = new BitSet();

    ChipAdvice(String device, Chip chip, RegisterView registers, Listener listener) {
        this.device = device;
        this.registers = registers;
        this.listener = listener;
        pending = new ArrayList<>(chip.advice());
    }

    void used(Register register, long start, long end) {
        String note = register.note();
        if (note != null && !noted.get(register.index())) {
            noted.set(register.index());
            listener.event(Rule.REGISTER_NOTE.at(device, start, end, register.name() + ": " + note));
        }
    }

    void written(Register register, long start, long end) {
        for (int i = pending.size() - 1; i >= 0; i--) {
            Chip.Advice advice = pending.get(i);
            if (advice.whenEqual() && advice.bits().register().index() == register.index() && holds(advice)) {
                raise(pending.remove(i), start, end);
            }
        }
    }

    void finish(long endTick) {
        for (Chip.Advice advice : pending) {
            if (holds(advice)) {
                raise(advice, endTick, endTick);
            }
        }
    }

    private boolean holds(Chip.Advice advice) {
        return (registers.get(advice.bits()) == advice.value()) == advice.whenEqual();
    }

    private void raise(Chip.Advice advice, long start, long end) {
        listener.event(
                new Finding(advice.rule(), Severity.INFO, device, start, end, advice.message(), advice.remedy()));
    }
}
