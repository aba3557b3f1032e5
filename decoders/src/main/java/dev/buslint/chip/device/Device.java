package dev.buslint.chip.device;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.chip.description.Behaviour;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.Chip;
import dev.buslint.chip.description.DisplayWiring;
import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.RegisterMap;
import dev.buslint.chip.description.RegisterView;
import dev.buslint.chip.description.RuleSet;
import dev.buslint.chip.description.Slice;
import dev.buslint.chip.description.Trigger;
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
    private final DeviceRules rules;
    private final Evidence evidence = new Evidence();
    private final Set<String> assumptions = new HashSet<>();
    private final boolean reportsState;
    private boolean mayHaveMissedWrites;
    private long doubts;
    private @Nullable List<Event> recorded;
    private List<Register> operationWrites = List.of();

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
        rules = new DeviceRules(this, placement, file);
        values = new ValueReader(placement.chip());
        accesses = new RegisterAccesses(this, placement, file, display == null ? null : display.model(), values);
    }

    public String name() {
        return name;
    }

    public Placement placement() {
        return placement;
    }

    public DeviceRules rules() {
        return rules;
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

    /** Of some bits, shifted down, those that were last written and that the chip changes by itself. */
    public long mayHaveChanged(Bits bits) {
        return bits.slice().of(file.onlyWritten(bits.register()));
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
        doubts++;
        if (!kind.includes(Doubt.ADDRESS)) {
            return;
        }
        rules.advance(tick);
        mayHaveMissedWrites = true;
        file.doubt(kind);
        rules.timers().doubt(kind);
        accesses.readBack().leaveReset();
        // A memory is too large for all of it to have changed, so it is never more than in doubt.
        if (memory != null) {
            memory.doubt();
        }
        if (kind == Doubt.UNSEEN || (kind == Doubt.MISREAD && placement.address() != null)) {
            rules.timers().mayBeBusy(tick);
        }
        if (display != null) {
            display.doubt(kind, tick);
        }
        if (kind == Doubt.UNSEEN) {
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
        rules.beginTransfer(tick, doubtful, byCommands);
    }

    public void endTransfer(long tick, boolean doubtful) {
        rules.fire(Trigger.Kind.STOP, tick, tick, doubtful);
    }

    /** Whether the chip has a busy flag, and may not have finished its last write or erase. */
    boolean isAtWork(long tick) {
        Bits flag = behaviour.busyFlag();
        return flag != null && (rules.timers().get(RuleSet.BUSY).at(tick) != Certainty.NO || isSeenBusy(flag, tick));
    }

    /** Whether its flag was last read as 1, and no stated time has run out since. */
    boolean isSeenBusy(Bits flag, long tick) {
        return file.get(flag) == 1
                && (behaviour.rules().longestBusy().signum() == 0
                        || rules.timers().mayStillBeBusy(tick));
    }

    /** What came before has ended, and a command begins that may write these registers. */
    void beginOperation(List<Register> registers) {
        operationWrites = registers;
        if (memory != null) {
            memory.beginOperation();
        }
    }

    /** The last write or erase, of the memory or of registers that a command lists, may not have taken place. */
    public void cancelOperation() {
        for (Register register : operationWrites) {
            file.put(
                    register,
                    file.value(register),
                    file.known(register) & file.masks(register).stored(),
                    true);
        }
        if (memory != null) {
            memory.cancelOperation();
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
            event(Rule.ASSUMED
                    .at(name, tick, tick, assumption)
                    .withSeverity(Severity.INFO)
                    .withRemedy("Record where the driver sets it, or record from power-up and give --from-reset."));
        }
    }

    public void write(Place place, long value, Span span) {
        if (span.addressInDoubt()) {
            doubt(Doubt.MISREAD, span.end());
        }

        rules.advance(span.start());
        accesses.write(place, value, rules.isTransferMarked() ? span.withValueInDoubt() : span);
        reportChanges(span.start(), span.end());
    }

    public void read(Place place, long value, Span span) {

        rules.advance(span.start());
        accesses.read(place, value, rules.isTransferMarked() ? span.withValueInDoubt() : span);
        Bits busy = behaviour.busyFlag();
        if (busy != null
                && place.register() != null
                && place.register().index() == busy.register().index()
                && !span.valueInDoubt()) {
            Timers timers = rules.timers();
            timers.end(RuleSet.BUSY, file.get(busy) == 0 ? Certainty.YES : Certainty.UNKNOWN);
            if (file.get(busy) != 0 && !timers.mayStillBeBusy(span.start())) {
                // It is overdue, so waiting longer proves nothing about what it was doing.
                cancelOperation();
                timers.mayBeBusy(span.end());
            }
        }
        reportChanges(span.start(), span.end());
    }

    /** What a register means, when the chip sends it beside a command. */
    ValueWords.Reading reading(Register register, long value) {
        return accesses.words().of(register, value, false);
    }

    /** Puts a write into words without carrying it out. */
    public String describeWrite(int address, long value) {
        return accesses.describe(false, locate(address), value, new Span(0, 0, Doubt.NONE))
                .describe();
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

    /** Stores a field of a command's arguments or of its reply. The first is a write, as far as rules go. */
    void store(Bits bits, long value, boolean isReply, Span span) {
        RuleEvent event = isReply ? null : accesses.judgeStore(bits, value, span);
        file.set(bits, value, span.valueInDoubt() || (event != null && event.isMarked()));
        wasSet(bits.register(), span);
        if (event != null) {
            accesses.conclude(event, new Place(-1, bits.register(), bits.slice()), value, span);
        }
    }

    /** Notes that a command or a rule has set a register. */
    void wasSet(Register register, Span span) {
        accesses.written().set(register.index());
        accesses.wasSet(register, span);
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

    /**
     * Adds its events to a list from now on, or with null no more.
     *
     * @return all that a read can change, to be compared; null if that is more than can be listed, and then it adds none
     */
    public @Nullable List<Long> record(@Nullable List<Event> events) {
        if (display != null || reportsState || rules.awaitsPins()) {
            return null;
        }
        recorded = events;
        List<Long> state = new ArrayList<>(List.of((long) evidence.readBacks(), (long) evidence.strays()));
        file.addTo(state);
        rules.timers().addTo(state);
        return state;
    }

    /** How often something other than a transfer to it may have changed it. */
    public long disturbances() {
        return doubts + rules.pinEdges();
    }

    /** The first tick after this one at which a timer may stand otherwise. */
    public long nextDeadline(long tick) {
        return rules.timers().nextDeadline(tick);
    }

    public void event(Event event) {
        if (recorded != null) {
            recorded.add(event);
        }
        listener.event(event);
    }

    public void report(Rule rule, Span span, boolean doubtful, String message) {
        report(rule, span, doubtful, message, message);
    }

    /** For a message with counts or times in it; see {@link Finding#topic}. */
    public void report(Rule rule, Span span, boolean doubtful, String message, String topic) {
        event(rule.at(name, span.start(), span.end(), message).about(topic).inconclusiveIf(doubtful));
    }

    /** Tells the listener what an access has changed. */
    void reportChanges(long start, long end) {
        BitSet changed = file.changed();
        for (int index = changed.nextSetBit(0); reportsState && index >= 0; index = changed.nextSetBit(index + 1)) {
            Register register = map.all().get(index);
            if (!register.role().isForRules()) {
                listener.registerChanged(name, end, accesses.valueOf(register));
            }
        }
        if (display != null) {
            display.reportChanges(start, end);
        }
        changed.clear();
    }

    public void finish(long endTick) {
        rules.advance(endTick);
        rules.fire(Trigger.Kind.END, endTick, endTick, false);
        if (isAtWork(endTick) || rules.isRefusing(endTick)) {
            cancelOperation();
        }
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
        List<String> written = new ArrayList<>();
        for (Register register : map.all()) {
            // Most plain registers do not exist at all.
            boolean exists = map.isDescribed() || file.known(register) != 0;
            if (exists && register.role().holdsState() && !register.role().isForRules()) {
                held.add(accesses.valueOf(register));
            }
            if (accesses.written().get(register.index())) {
                written.add(register.name());
            } else if (register.role() == Register.Role.CONTROL) {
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
                memory == null ? null : memory.summary(),
                written,
                List.of());
    }
}
