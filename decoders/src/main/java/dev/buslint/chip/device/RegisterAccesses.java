package dev.buslint.chip.device;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.ChipRule;
import dev.buslint.chip.description.Effects;
import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.RegisterMap;
import dev.buslint.chip.description.RegisterView;
import dev.buslint.chip.description.Trigger;
import dev.buslint.chip.display.DisplayModel;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.DeviceState;
import dev.buslint.model.Quantity;
import dev.buslint.model.RegisterAccess;
import dev.buslint.model.Rule;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Carries out a device's reads and writes, and says what is wrong with them. */
final class RegisterAccesses {
    private final Device device;
    private final RegisterMap map;
    private final RegisterFile file;
    private final @Nullable DisplayModel display;
    private final ReadBack readBack;
    private final ValueReader values;
    private final ValueWords words;
    private final BitSet written = new BitSet();
    private final BitSet noted = new BitSet();

    RegisterAccesses(
            Device device, Placement placement, RegisterFile file, @Nullable DisplayModel display, ValueReader values) {
        this.device = device;
        this.file = file;
        this.display = display;
        this.values = values;
        map = placement.chip().registers();
        words = new ValueWords(values);
        readBack = new ReadBack(device, file, written, placement.fromReset());
    }

    ValueWords words() {
        return words;
    }

    ReadBack readBack() {
        return readBack;
    }

    /** The registers that the host has set, by index. */
    BitSet written() {
        return written;
    }

    void write(Place place, long value, Span span) {
        RuleEvent event = judge(Trigger.Kind.WRITE, place, value, span);
        Register register = announce(false, place, value, span, event != null && event.isMarked());
        if (register == null) {
            return;
        }
        if (register.role() == Register.Role.RESERVED) {
            device.report(
                    Rule.RESERVED,
                    span,
                    span.addressInDoubt(),
                    Hex.of(value, place.part().width()) + " was written to the factory-reserved address "
                            + Hex.address(place.address()));
        } else if (register.access() == Register.Access.READ_ONLY) {
            device.report(
                    Rule.READ_ONLY,
                    span,
                    span.addressInDoubt(),
                    "the chip ignores this write to " + register.name() + ", which is read-only");
        } else if (event == null || event.ignored() != Certainty.YES) {
            boolean unsure =
                    event != null && (event.isMarked() || event.isUnproved() || event.ignored() != Certainty.NO);
            store(
                    register,
                    value << place.part().lsb(),
                    place.part().mask(),
                    span,
                    unsure ? span.withValueInDoubt() : span);
        }
        if (event != null) {
            conclude(event, place, value, span);
        }
    }

    /** Judges the guards of an access before it is carried out; null if no rule is about it. */
    private @Nullable RuleEvent judge(Trigger.Kind kind, Place place, long value, Span span) {
        Register register = place.register();
        List<ChipRule> rules =
                register == null ? List.of() : device.rules().set().on(kind, register.index());
        if (register == null || rules.isEmpty()) {
            return null;
        }
        EventView now = view(place, value, span);
        EventView was = new EventView(asHeld(register, file), asHeld(register, file.certain()));
        RuleEvent event = new RuleEvent(device.rules(), rules, kind, register.name(), span.start(), was, now);
        event.judge(now, span.addressInDoubt(), false);
        return event;
    }

    @Nullable
    RuleEvent judgeStore(Bits bits, long value, Span span) {
        return judge(Trigger.Kind.WRITE, new Place(-1, bits.register(), bits.slice()), value, span);
    }

    /** Reports what the guards of an access found, and carries out its effects. */
    void conclude(RuleEvent event, Place place, long value, Span span) {
        event.report(span.start(), span.end());
        if (event.ignored() != Certainty.YES) {
            event.act(view(place, value, span), span.start(), span.end(), span.valueInDoubt());
        }
    }

    private EventView view(Place place, long value, Span span) {
        return new EventView(
                with(place, value, file),
                with(place, span.valueInDoubt() ? RegisterView.UNKNOWN : value, file.certain()));
    }

    private static RegisterView asHeld(Register accessed, RegisterView registers) {
        return bits -> bits.register().index() == ChipRule.OF_EVENT ? registers.get(accessed) : registers.get(bits);
    }

    /** {@code sent} says how sure the capture is of the write, and {@code span} how sure it is that the chip took it. */
    private void store(Register register, long value, long mask, Span sent, Span span) {
        RegisterFile.Masks masks = file.masks(register);
        long ones = value & masks.zero();
        if (ones != 0) {
            device.report(
                    Rule.MUST_BE_ZERO,
                    sent,
                    sent.valueInDoubt(),
                    Hex.of(value, register.width()) + " sets bit " + Long.numberOfTrailingZeros(ones) + " of "
                            + register.name() + ", which must be 0");
        }
        device.checkValues(register.name(), register.fields(), value, mask, sent);

        Effects effects = map.effects(register);
        if (register.role().holdsState()) {
            take(register, value, mask & ~effects.clearedByOnes(register), span);
        }
        for (Register target : effects.targets()) {
            take(target, map.share(register, target, value), map.share(register, target, mask), span);
        }
        for (Effects.Clearing clearing : effects.writeClears()) {
            if ((value & clearing.trigger()) == clearing.trigger()) {
                clear(clearing.cleared(), span);
            } else if (span.valueInDoubt()) {
                for (Bits bits : clearing.cleared()) {
                    file.set(bits, file.get(bits), true);
                }
            }
        }
        wasSet(register, span);
    }

    /** Tells the display of a register that the host has changed. */
    void wasSet(Register register, Span span) {
        Bits flag = display == null ? null : display.written(register);
        if (flag != null) {
            file.set(flag, 1, span.valueInDoubt());
        }
    }

    private void take(Register register, long value, long mask, Span span) {
        file.write(register, value, mask, span.valueInDoubt());
        written.set(register.index());
    }

    private void clear(List<Bits> cleared, Span span) {
        for (Bits bits : cleared) {
            file.set(bits, 0, span.valueInDoubt());
        }
    }

    void read(Place place, long part, Span span) {
        RuleEvent event = judge(Trigger.Kind.READ, place, part, span);
        takeRead(announce(true, place, part, span, event != null && event.isMarked()), place, part, span);
        if (event != null) {
            conclude(event, place, part, span);
        }
    }

    private void takeRead(@Nullable Register register, Place place, long part, Span span) {
        if (span.addressInDoubt() && map.hasReadsThatClear()) {
            file.doubt(Doubt.ADDRESS);
        }
        if (register == null || register.access() == Register.Access.WRITE_ONLY) {
            return;
        }
        long value = part << place.part().lsb();
        long mask = place.part().mask();
        Bits busy = device.placement().chip().behaviour().busyFlag();
        // A chip that is busy storing a write may still show what it held before.
        if (busy != null
                && busy.register().index() == register.index()
                && busy.slice().of(value) != 0) {
            mask &= register.mask(Field.Kind.VOLATILE) | busy.slice().mask();
        }
        Effects effects = map.effects(register);
        if (register.role().holdsState()) {
            learn(register, value, mask, span);
        } else if (display != null) {
            display.read(register, value);
        }
        // An alias of several registers cannot say which one it reads, and its volatile bits read something else.
        if (register.role() == Register.Role.WINDOW || effects.targets().size() == 1) {
            for (Register target : effects.targets()) {
                long own = register.role() == Register.Role.ALIAS
                        ? register.mask(Field.Kind.VOLATILE) & ~target.mask(Field.Kind.VOLATILE)
                        : 0;
                learn(target, map.share(register, target, value), map.share(register, target, mask & ~own), span);
            }
        }
        clear(effects.readClears(), span);
    }

    void learn(Register register, long value, long mask, Span span) {
        if (display != null && display.readsAgainstOutputs(register, value)) {
            device.evidence().strayBits();
        }
        if (display == null || display.read(register, value)) {
            readBack.check(register, value, mask, span);
            file.put(register, value, mask, span.valueInDoubt());
        }
    }

    private @Nullable Register announce(boolean isRead, Place place, long value, Span span, boolean marked) {
        Register register = place.register();
        RegisterAccess access = describe(isRead, place, value, marked ? span.withValueInDoubt() : span);
        if (register != null && values.moved(register) && place.isWhole()) {
            FieldWords all = new FieldWords(isRead, access.fields(), access.quantities(), access.meaning());
            boolean doubtful =
                    values.add(register, span.end(), with(place, value, file), with(place, value, file.certain()), all);
            access = new RegisterAccess(
                    access.device(),
                    access.start(),
                    access.end(),
                    isRead,
                    access.address(),
                    register.name(),
                    value,
                    access.width(),
                    all.numbers(),
                    all.meaning(),
                    access.doubtful() || doubtful,
                    all.quantities());
        }
        device.event(access);
        if (register == null) {
            device.report(
                    Rule.UNKNOWN_REGISTER,
                    span,
                    span.addressInDoubt(),
                    "the " + device.placement().chip().name() + " has no register at " + Hex.address(place.address()));
        } else if (register.note() != null && !noted.get(register.index())) {
            noted.set(register.index());
            device.report(Rule.REGISTER_NOTE, span, false, register.name() + ": " + register.note());
        }
        return register;
    }

    /** The registers as they would be if this access stored all its bits. The value may be unknown. */
    private RegisterView with(Place place, long value, RegisterView others) {
        Register register = Objects.requireNonNull(place.register());
        return bits -> {
            if (bits.register().index() == ChipRule.OF_EVENT) {
                return value;
            }
            long moved = map.share(register, bits.register(), place.part().mask());
            boolean isWindow =
                    register.role() == Register.Role.WINDOW && bits.register().index() != register.index();
            if (moved < 0 || (bits.slice().mask() & ~moved & (isWindow ? 1 : -1)) != 0) {
                return others.get(bits);
            }
            return value == RegisterView.UNKNOWN
                    ? value
                    : bits.slice()
                            .of(map.share(
                                    register,
                                    bits.register(),
                                    value << place.part().lsb()));
        };
    }

    /** Puts an access into words without carrying it out. */
    RegisterAccess describe(boolean isRead, Place place, long value, Span span) {
        Register register = place.register();
        Map<String, BigDecimal> numbers = Map.of();
        List<Quantity> quantities = List.of();
        String meaning = "";
        if (register != null && place.isWhole()) {
            ValueWords.Reading reading = words.of(register, value, !isRead);
            numbers = reading.numbers();
            quantities = reading.quantities();
            meaning = meaning(register, value, reading.meaning());
        } else if (register != null) {
            FieldWords part = new FieldWords(isRead, Map.of(), List.of(), "bits " + place.part());
            for (Field field : register.narrowedTo(place.part()).fields()) {
                part.add(field, value << place.part().lsb(), values.names().of(register, field));
            }
            numbers = part.numbers();
            quantities = part.quantities();
            meaning = part.meaning();
        }
        return new RegisterAccess(
                device.name(),
                span.start(),
                span.end(),
                isRead,
                place.address(),
                register == null ? null : register.name(),
                value,
                place.part().width(),
                numbers,
                meaning,
                span.valueInDoubt(),
                quantities);
    }

    private String meaning(Register register, long value, String byFields) {
        Register shownAs = register.role() == Register.Role.ALIAS
                ? map.effects(register).targets().get(0)
                : register;
        String glyph = display == null ? null : display.meaning(shownAs, value);
        return glyph == null ? byFields : glyph;
    }

    DeviceState.RegisterValue valueOf(Register register) {
        long value = file.get(register);
        String meaning = value == RegisterView.UNKNOWN ? "" : meaning(register, value, words.held(register, value));
        return new DeviceState.RegisterValue(register.address(), register.name(), register.width(), value, meaning);
    }
}
