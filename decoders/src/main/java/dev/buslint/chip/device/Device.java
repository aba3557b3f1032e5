package dev.buslint.chip.device;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.chip.description.Action;
import dev.buslint.chip.description.Behaviour;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.Chip;
import dev.buslint.chip.description.Condition;
import dev.buslint.chip.description.DisplayWiring;
import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.RegisterMap;
import dev.buslint.chip.description.RegisterView;
import dev.buslint.chip.description.Slice;
import dev.buslint.common.listen.Listener;
import dev.buslint.model.DeviceState;
import dev.buslint.model.Event;
import dev.buslint.model.Finding;
import dev.buslint.model.Payload;
import dev.buslint.model.Rule;
import dev.buslint.model.Severity;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One chip on a bus: its registers, its memory and its display, and what is known of them. */
public final class Device {
    private final String name;
    private final Placement placement;
    private final RegisterMap map;
    private final Behaviour behaviour;
    private final Listener listener;
    private final RegisterFile file;
    private final @Nullable DeviceDisplay display;
    private final @Nullable MemoryStore memory;
    private final ValueReader values;
    private final RegisterAccesses accesses;
    private final Readiness readiness;
    private final Evidence evidence = new Evidence();
    private final Set<String> assumptions = new HashSet<>();
    private final boolean reportsState;
    private boolean mayHaveMissedWrites;

    public Device(String name, Placement placement, Listener listener) {
        this.name = name;
        this.placement = placement;
        this.listener = listener;
        map = placement.chip().registers();
        behaviour = placement.chip().behaviour();
        file = new RegisterFile(map, placement.fromReset());
        DisplayWiring wiring = placement.chip().display();
        display = wiring == null ? null : new DeviceDisplay(this, wiring, file, listener);
        memory = behaviour.memory() == null ? null : new MemoryStore(behaviour.memory());
        reportsState = listener.wants(Listener.Detail.STATE);
        readiness = new Readiness(placement);
        values = new ValueReader(placement.chip());
        accesses =
                new RegisterAccesses(this, placement, file, display == null ? null : display.model(), values, listener);
    }

    public String name() {
        return name;
    }

    public Placement placement() {
        return placement;
    }

    public Readiness readiness() {
        return readiness;
    }

    public Evidence evidence() {
        return evidence;
    }

    public @Nullable MemoryStore memory() {
        return memory;
    }

    /** What the device is certain to hold now. */
    public RegisterView registers() {
        return file.certain();
    }

    /** What it holds now, some of which may be in doubt. */
    public RegisterView likelyRegisters() {
        return file;
    }

    /** Null if it drives nothing. */
    public @Nullable DeviceDisplay display() {
        return display;
    }

    /** Whether it may have taken a write or a command that the capture does not show, or shows wrongly. */
    public boolean mayHaveMissedWrites() {
        return mayHaveMissedWrites;
    }

    /** Invalidates what this kind of doubt reaches, until it is written or read again. */
    public void doubt(Doubt kind, long tick) {
        if (!kind.includes(Doubt.ADDRESS)) {
            return;
        }
        mayHaveMissedWrites = true;
        file.doubt(kind);
        accesses.readBack().leaveReset();
        // A memory is too large for all of it to have changed, so it is never more than in doubt.
        if (memory != null) {
            memory.doubt();
        }
        if (kind == Doubt.UNSEEN || (kind == Doubt.MISREAD && placement.address() != null)) {
            readiness.mayBeBusy(tick);
        }
        if (kind == Doubt.UNSEEN) {
            if (display != null) {
                display.markUnknown();
            }
            reportChanges(tick, tick);
        }
    }

    /** Part of a register was written, and what the chip makes of that is unknown. */
    public void setUnknown(Register register, long tick) {
        file.setUnknown(register, -1);
        reportChanges(tick, tick);
    }

    /** Begins a transfer, and checks that it does not come too soon. Commands check that for themselves. */
    public void beginTransfer(long tick, boolean doubtful, boolean byCommands) {
        values.beginTransfer();
        Finding tooSoon = byCommands ? null : readiness.tooSoon(name, "this transfer", tick, false, doubtful);
        if (tooSoon != null) {
            listener.event(tooSoon);
        }
    }

    /** Whether the register at an address depends on a bank that is not certain. */
    public boolean bankInDoubt(int address, long tick) {
        Bits bank = behaviour.bank();
        if (bank == null || file.certain().get(bank) != RegisterView.UNKNOWN || map.isInEveryBank(address)) {
            return false;
        }
        if (file.get(bank) == RegisterView.UNKNOWN) {
            assume(bank.label() + " = " + bank.resetValue(0), tick);
        }
        return true;
    }

    /** The whole register at an address. */
    public Place locate(int address) {
        Bits bank = behaviour.bank();
        long number = bank == null ? 0 : file.get(bank) == RegisterView.UNKNOWN ? bank.resetValue(0) : file.get(bank);
        Register register = map.at(number, address);
        return new Place(
                address,
                register,
                new Slice(0, register == null ? placement.chip().registerBits() : register.width()));
    }

    /** Says once that a setting is unknown, and what is taken in its place. */
    public void assume(String setting, long tick) {
        note("the capture does not show whether " + setting + "; what rests on that is marked as in doubt", tick);
    }

    void note(String assumption, long tick) {
        if (assumptions.add(assumption)) {
            listener.event(Rule.ASSUMED.at(name, tick, tick, assumption).withSeverity(Severity.INFO));
        }
    }

    public void write(Place place, long value, Span span) {
        if (span.addressInDoubt()) {
            doubt(Doubt.MISREAD, span.end());
        }

        accesses.write(place, value, span);
        reportChanges(span.start(), span.end());
    }

    public void read(Place place, long value, Span span) {

        accesses.read(place, value, span);
        Bits busy = behaviour.busyFlag();
        if (busy != null
                && place.register() != null
                && place.register().index() == busy.register().index()
                && !span.valueInDoubt()) {
            if (file.get(busy) == 0) {
                readiness.ready();
            } else if (!readiness.mayStillBeBusy(span.start())) {
                readiness.mayBeBusy(span.end());
            }
        }
        reportChanges(span.start(), span.end());
    }

    /** Puts a write into words without carrying it out. */
    public String describeWrite(int address, long value) {
        return accesses.describe(false, locate(address), value, new Span(0, 0, Doubt.NONE))
                .describe();
    }

    /** Reports a precondition that does not hold. It is only {@code NO} if the chip certainly ignores what needs it. */
    Condition.Truth checkEnabled(Condition requires, String what, Span span) {
        if (requires.in(file) != Condition.Truth.NO) {
            return Condition.Truth.YES;
        }
        boolean doubtful = span.addressInDoubt() || requires.in(file.certain()) != Condition.Truth.NO;
        report(
                Rule.NOT_ENABLED,
                span,
                doubtful,
                "the chip ignores " + what + ", which needs " + requires.unmetIn(file));
        return doubtful ? Condition.Truth.UNKNOWN : Condition.Truth.NO;
    }

    /** Reports the forbidden values among those fields that lie under a mask. */
    void checkValues(String owner, List<Field> fields, long value, long mask, Span span) {
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            if (field.isForbiddenIn(value) && (field.bits().mask() & ~mask) == 0) {
                report(
                        Rule.FORBIDDEN_VALUE,
                        span,
                        span.valueInDoubt(),
                        owner + "." + field.name() + " is given the value "
                                + field.bits().of(value) + ", which the datasheet forbids");
            }
        }
    }

    /** Carries out an action, unless its condition fails in the given view. */
    void act(Action action, RegisterView view, String cause, Span span) {
        Condition.Truth truth = action.when().in(view);
        if (truth == Condition.Truth.NO) {
            if (span.valueInDoubt()) {
                doubt(Doubt.MISREAD, span.end());
            }
            return;
        }
        boolean doubtful = span.valueInDoubt() || truth == Condition.Truth.UNKNOWN;
        for (Register register : action.resets() ? map.all() : List.<Register>of()) {
            file.setUnknown(register, -1);
            if (register.resets().size() == 1) {
                file.put(
                        register, register.resets().get(0), file.masks(register).stored(), doubtful);
            }
        }
        for (Action.Setting setting : action.sets()) {
            set(setting.bits(), setting.value(), doubtful, span);
        }
        if (action.busy() != null) {
            readiness.busy(span.end(), action.busy(), cause);
        }
        if (action.delay() != null && !doubtful) {
            readiness.delay(span.end(), action.delay(), cause, true);
        }
    }

    /** Sets bits through a command. */
    void set(Bits bits, long value, boolean doubtful, Span span) {
        file.set(bits, value, doubtful);
        accesses.written().set(bits.register().index());
        accesses.wasSet(bits.register(), span);
    }

    RegisterFile file() {
        return file;
    }

    public ValueReader values() {
        return values;
    }

    void draw(Payload data, Span span) {
        if (display != null) {
            display.draw(data, span);
        }
    }

    public void event(Event event) {
        listener.event(event);
    }

    public void report(Rule rule, Span span, boolean doubtful, String message) {
        report(rule, span, doubtful, message, message);
    }

    /** For a message with counts or times in it; see {@link Finding#topic}. */
    public void report(Rule rule, Span span, boolean doubtful, String message, String topic) {
        listener.event(
                rule.at(name, span.start(), span.end(), message).about(topic).inconclusiveIf(doubtful));
    }

    /** Tells the listener what an access has changed. */
    void reportChanges(long start, long end) {
        BitSet changed = file.changed();
        for (int index = changed.nextSetBit(0); reportsState && index >= 0; index = changed.nextSetBit(index + 1)) {
            listener.registerChanged(name, end, accesses.valueOf(map.all().get(index)));
        }
        if (display != null) {
            display.reportChanges(start, end);
        }
        changed.clear();
    }

    public void finish(long endTick) {
        accesses.advice().finish(endTick);
        if (memory != null) {
            listener.memoryAtEnd(name, memory);
        }
        if (display != null) {
            display.finish(endTick, accesses.written());
        }
    }

    public DeviceState state() {
        List<DeviceState.RegisterValue> held = new ArrayList<>();
        List<String> unwritten = new ArrayList<>();
        for (Register register : map.all()) {
            if (register.role().holdsState()) {
                held.add(accesses.valueOf(register));
            }
            if (register.role() == Register.Role.CONTROL && !accesses.written().get(register.index())) {
                unwritten.add(register.name());
            }
        }
        Chip chip = placement.chip();
        return new DeviceState(
                name,
                placement.name(),
                chip.name(),
                placement.description(),
                chip.datasheet(),
                placement.bus(),
                placement.address(),
                held,
                display == null ? null : display.snapshot(),
                unwritten,
                !behaviour.commands().isEmpty(),
                memory == null ? null : memory.summary());
    }
}
