package dev.buslint.chip.framing;

import dev.buslint.capture.Time;
import dev.buslint.chip.description.Action;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.Chip;
import dev.buslint.chip.description.ChipRule;
import dev.buslint.chip.description.Command;
import dev.buslint.chip.description.Condition;
import dev.buslint.chip.description.DisplayWiring;
import dev.buslint.chip.description.Effects;
import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.Guard;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.RegisterMap;
import dev.buslint.chip.description.RegisterView;
import dev.buslint.chip.description.RuleSet;
import dev.buslint.chip.description.Slice;
import dev.buslint.chip.description.Trigger;
import java.util.List;
import java.util.Random;

/** What a real chip would hold, worked out from its description alone. Unlike a {@code Device} it knows every bit. */
final class SimulatedRegisters implements RegisterView {
    private final Chip chip;
    private final RegisterMap map;
    private final Random random;
    private final long[] values;

    /** The stored bits that the host has written, and that any capture of that write must so know. */
    private final long[] written;

    /** What the last accesses have asked of the host, in nanoseconds. */
    double busy;

    double delay;

    SimulatedRegisters(Chip chip, Random random) {
        this.chip = chip;
        this.random = random;
        map = chip.registers();
        values = new long[map.all().size()];
        written = new long[values.length];
        reset();
    }

    private void reset() {
        for (Register register : map.all()) {
            List<Long> resets = register.resets();
            values[register.index()] =
                    resets.isEmpty() ? legalValue(register.fields()) : resets.get(random.nextInt(resets.size()));
            written[register.index()] = 0;
        }
    }

    /** Random bits that no field forbids, with any identity right. */
    long legalValue(List<Field> fields) {
        while (true) {
            long value = 0;
            for (Field field : fields) {
                long bits = switch (field.kind()) {
                    case MUST_BE_ZERO -> 0;
                    case IDENTITY -> field.identity() << field.bits().lsb();
                    default -> random.nextLong();
                };
                value |= bits & field.bits().mask();
            }
            long tried = value;
            if (fields.stream().noneMatch(field -> field.isForbiddenIn(tried))) {
                return value;
            }
        }
    }

    @Override
    public long get(Bits bits) {
        return bits.slice().of(values[bits.register().index()]);
    }

    boolean holds(Condition condition) {
        return condition.in(this) == Condition.Truth.YES;
    }

    void set(Bits bits, long value) {
        put(
                bits.register(),
                (value == UNKNOWN ? random.nextLong() : value) << bits.slice().lsb(),
                bits.slice().mask());
        written[bits.register().index()] &= ~bits.slice().mask();
    }

    private void put(Register register, long value, long mask) {
        values[register.index()] = (values[register.index()] & ~mask) | (value & mask);
    }

    /** Null where the bank in force has none. */
    Register at(int address) {
        Bits bank = chip.behaviour().bank();
        return map.at(bank == null ? 0 : get(bank), address);
    }

    boolean allows(Register register, boolean read) {
        if (register == null || register.role() == Register.Role.RESERVED) {
            return false;
        }
        return read
                ? register.access() != Register.Access.WRITE_ONLY
                : register.access() != Register.Access.READ_ONLY
                        && enables(chip.behaviour().rules().on(Trigger.Kind.WRITE, register.index()));
    }

    void write(Register register, long value) {
        Effects effects = map.effects(register);
        store(register, value, ~effects.clearedByOnes(register));
        for (Register target : effects.targets()) {
            store(target, map.share(register, target, value), -1);
        }
        for (Effects.Clearing clearing : effects.writeClears()) {
            if ((value & clearing.trigger()) == clearing.trigger()) {
                clearing.cleared().forEach(bits -> set(bits, 0));
            }
        }
        act(
                chip.behaviour().rules().on(Trigger.Kind.WRITE, register.index()),
                bits -> bits.register().index() == register.index()
                        ? bits.slice().of(value)
                        : get(bits));
    }

    boolean enables(Command command) {
        return enables(chip.behaviour().rules().on(Trigger.Kind.COMMAND, command));
    }

    void act(Command command) {
        act(chip.behaviour().rules().on(Trigger.Kind.COMMAND, command), this);
    }

    /** Whether all that these rules require holds. */
    boolean enables(List<ChipRule> rules) {
        return rules.stream()
                .allMatch(rule -> rule.guard() == null
                        || !(rule.guard().check() instanceof Guard.Requires requires)
                        || requires.condition().in(known(this)) == Condition.Truth.YES);
    }

    /** The fields of a command are not simulated. */
    private static RegisterView known(RegisterView view) {
        return bits -> bits.register().index() == ChipRule.OF_EVENT ? UNKNOWN : view.get(bits);
    }

    private void store(Register register, long value, long mask) {
        for (Field field : register.fields()) {
            if (!field.readOnly() && field.kind() != Field.Kind.SELF_CLEARING) {
                put(register, value, field.bits().mask() & mask);
                written[register.index()] |= field.bits().mask() & mask & register.mask(Field.Kind.STORED);
            }
        }
    }

    /** Timers and earlier values are not simulated, so what rests on them is never compared with a read. */
    void act(List<ChipRule> rules, RegisterView view) {
        List<ChipRule> holding = rules.stream()
                .filter(rule -> rule.premise().now().in(known(view)) == Condition.Truth.YES)
                .toList();
        for (ChipRule rule : rules) {
            // A capture need not show whether the condition holds.
            rule.action().sets().forEach(setting -> distrust(setting.bits()));
            rule.action().resets().forEach(this::distrust);
        }
        for (ChipRule rule : holding) {
            Action action = rule.action();
            if (action.resetsAll()) {
                reset();
            }
            action.resets().forEach(bits -> set(bits, bits.resetValue(0)));
            action.sets().forEach(setting -> set(setting.bits(), setting.value()));
            for (Action.Start start : action.starts()) {
                Time most =
                        start.time() == null ? null : start.time().in(NOTHING).most();
                double nanos = most == null ? 0 : most.nanos().doubleValue();
                boolean isDelay =
                        chip.behaviour().rules().timers().get(start.timer()).isEmpty();
                busy = Math.max(busy, start.timer() == RuleSet.BUSY ? nanos : 0);
                delay = Math.max(delay, isDelay ? nanos : 0);
            }
        }
    }

    private void distrust(Bits bits) {
        written[bits.register().index()] &= ~bits.slice().mask();
    }

    long read(Register register) {
        Effects effects = map.effects(register);
        put(register, random.nextLong(), register.mask(Field.Kind.VOLATILE));
        if (chip.behaviour().busyFlag() != null) {
            set(chip.behaviour().busyFlag(), 0);
        }
        for (int i = 0; i < effects.targets().size(); i++) {
            long held = values[effects.targets().get(i).index()];
            Slice place = register.role() == Register.Role.WINDOW
                    ? register.fields().get(i).bits()
                    : new Slice(0, register.width());
            put(register, held << place.lsb(), place.mask());
        }
        put(register, legalValue(register.fields()), register.mask(Field.Kind.IDENTITY));
        long value = values[register.index()] & ~register.mask(Field.Kind.SELF_CLEARING);
        effects.readClears().forEach(bits -> set(bits, 0));
        return value;
    }

    /** The bits of a read that the traffic so far proves. A port's register may read its pin instead. */
    long proven(Register register) {
        boolean readsPins = chip.display() instanceof DisplayWiring.Ports wiring
                && wiring.ports().stream()
                        .anyMatch(port ->
                                port.level() == null && port.value().register().index() == register.index());
        return register.mask(Field.Kind.IDENTITY)
                | (readsPins
                                || !chip.registers().isDescribed()
                                || !register.role().holdsState()
                        ? 0
                        : written[register.index()]);
    }
}
