package dev.buslint.chip.device;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.capture.Time;
import dev.buslint.chip.description.Action;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.ChipRule;
import dev.buslint.chip.description.Guard;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.RegisterView;
import dev.buslint.chip.description.RuleSet;
import dev.buslint.chip.description.Trigger;
import dev.buslint.chip.description.Wait;
import dev.buslint.model.Finding;
import dev.buslint.model.Severity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a chip's rules for one device: it follows the timers and pins, and carries out the effects. */
public final class DeviceRules {
    /** The level of a pin that is neither 0 nor 1. */
    public static final int UNKNOWN_LEVEL = -1;

    private static final long NEVER = Long.MIN_VALUE;
    private static final Wait.Between[] NO_TIMES = {};

    private final Device device;
    private final RuleSet rules;
    private final RegisterFile file;
    private final EventView held;
    private final Timers timers;
    private final PinEdges pinEdges = new PinEdges();

    /** For each guard, the transfer, or the start of the timer, at which it last reported. */
    private final long[] lastReported;

    private final boolean hasTimedSettings;
    /** What is wrong with the last command, unless the chip answers it. */
    private final List<Finding> heldFindings = new ArrayList<>(0);

    private long transfers;
    private boolean transferMarked;
    private long edgesOfPins;
    private boolean advancing;
    private boolean wasRefused;

    DeviceRules(Device device, Placement placement, RegisterFile file) {
        this.device = device;
        this.file = file;
        rules = placement.chip().behaviour().rules();
        held = new EventView(file, file.certain());
        timers = new Timers(rules, placement.header());
        lastReported = new long[rules.guards()];
        Arrays.fill(lastReported, NEVER);
        boolean timed = false;
        for (ChipRule rule : rules.all()) {
            for (Action.Start start : rule.action().starts()) {
                timed |= !start.then().isEmpty();
            }
        }
        hasTimedSettings = timed;
    }

    String name() {
        return device.name();
    }

    RuleSet set() {
        return rules;
    }

    Timers timers() {
        return timers;
    }

    /** What the device holds. */
    EventView held() {
        return held;
    }

    Time duration(long ticks) {
        return device.placement().header().tick().times(ticks);
    }

    /** The capture starts. An I2C chip may still be busy with what came before it. */
    public void begin(long tick) {
        if (device.placement().fromReset()) {
            fire(Trigger.Kind.POWER_UP, tick, tick, false);
        } else if (device.placement().address() != null) {
            timers.mayBeBusy(tick);
        }
    }

    void beginTransfer(long tick, boolean doubtful, boolean byCommands) {
        transfers++;
        advance(tick);
        transferMarked = false;
        fire(Trigger.Kind.TRANSFER, tick, tick, doubtful);
        if (!byCommands && !withDelays(List.of(), tick).isEmpty()) {
            fire(Trigger.Kind.ACCESS, tick, tick, doubtful);
        }
    }

    /** Whether a guard says that the chip may not take the transfer in hand, as while a pin holds it in reset. */
    boolean isTransferMarked() {
        return transferMarked;
    }

    /** Whether it refused its address when it was last asked, and may be busy still. */
    boolean isRefusing(long tick) {
        return wasRefused && timers.mayStillBeBusy(tick);
    }

    /** Runs the rules of an event that has no subject. */
    public void fire(Trigger.Kind kind, long start, long end, boolean doubtful) {
        if (kind == Trigger.Kind.END) {
            reportHeld();
        }
        wasRefused |= kind == Trigger.Kind.REFUSAL && !doubtful;
        fire(kind, 0, "the memory", start, end, doubtful);
    }

    private void fire(Trigger.Kind kind, int index, String subject, long start, long end, boolean doubtful) {
        List<ChipRule> own = rules.on(kind, index);
        if (own.isEmpty()) {
            return;
        }
        // A memory looks at its pins when the STOP comes.
        advance(kind == Trigger.Kind.MEMORY_WRITE ? end : start);
        RuleEvent event = new RuleEvent(this, own, kind, subject, start, held, held);
        event.judge(held, doubtful, false);
        event.report(start, end);
        transferMarked |= kind == Trigger.Kind.TRANSFER && event.isMarked();
        if (kind == Trigger.Kind.MEMORY_WRITE && (event.isMarked() || event.ignored() != Certainty.NO)) {
            device.cancelOperation();
        }
        event.act(held, start, end, doubtful);
        device.reportChanges(start, end);
    }

    /** The rules of a command or a reply, with the delays that hold off any. */
    List<ChipRule> withDelays(List<ChipRule> own, long tick) {
        List<ChipRule> delays = rules.on(Trigger.Kind.ACCESS, 0);
        List<ChipRule> all = own;
        for (int i = 0; i < delays.size(); i++) {
            if (timers.get(delays.get(i).premise().during().get(0)).at(tick) != Certainty.NO) {
                all = new ArrayList<>(all);
                all.add(delays.get(i));
            }
        }
        return all;
    }

    /** The chip has shown that it is ready. */
    void endDelays() {
        for (ChipRule delay : rules.on(Trigger.Kind.ACCESS, 0)) {
            timers.end(delay.premise().during().get(0), Certainty.YES);
        }
    }

    /** Why the chip may rightly refuse its address now, as a clause; null if it may not. */
    public @Nullable String excuse(long tick) {
        advance(tick);
        List<ChipRule> excuses = new ArrayList<>();
        for (ChipRule rule : rules.on(Trigger.Kind.REFUSAL, 0)) {
            if (rule.guard() != null && rule.guard().check() == Guard.Plain.EXCUSE) {
                excuses.add(rule);
            }
        }
        RuleEvent event = new RuleEvent(this, excuses, Trigger.Kind.REFUSAL, "", tick, held, held);
        event.judge(held, false, false);
        return event.excuse() == null && timers.mayStillBeBusy(tick)
                ? "it is busy with " + timers.busyCause(tick)
                : event.excuse();
    }

    /** The chip has certainly acknowledged its address. Unless that shows it {@code ready}, it may be at work all the same. */
    public void acknowledged(boolean ready) {
        timers.answered();
        if (wasRefused) {
            // The host has polled until the chip answered.
            endDelays();
        }
        wasRefused = false;
        if (ready) {
            timers.end(RuleSet.BUSY, Certainty.YES);
        }
    }

    /**
     * Takes the level of a pin, by its place among the chip's pins. Edges come ahead of the transfers around them, and
     * wait here for their turn.
     */
    public void pin(int pin, long tick, int level) {
        if (pinEdges.isFull()) {
            advance(pinEdges.firstTick());
        }
        pinEdges.add(pin, tick, level);
        edgesOfPins++;
    }

    /** How many edges its pins have had. */
    long pinEdges() {
        return edgesOfPins;
    }

    boolean awaitsPins() {
        return !pinEdges.isEmpty();
    }

    /** Carries out what pins have done up to a tick, and says whether any has moved. */
    public boolean followPins(long tick) {
        boolean moved = !pinEdges.isEmpty() && pinEdges.firstTick() <= tick;
        if (moved) {
            advance(tick);
        }
        return moved;
    }

    /** Carries out what pins and timers have done up to a tick. */
    void advance(long tick) {
        if (advancing || (!hasTimedSettings && pinEdges.isEmpty())) {
            return;
        }
        advancing = true;
        while (!pinEdges.isEmpty() && pinEdges.firstTick() <= tick) {
            expire(pinEdges.firstTick());
            movePin(rules.pins().get(pinEdges.firstPin()).register(), pinEdges.firstTick(), pinEdges.firstLevel());
            pinEdges.removeFirst();
        }
        expire(tick);
        advancing = false;
    }

    private void movePin(Register pin, long tick, int level) {
        long before = file.get(pin);
        file.set(new Bits(pin, null), level == UNKNOWN_LEVEL ? RegisterView.UNKNOWN : level, false);
        if (before != RegisterView.UNKNOWN && level != UNKNOWN_LEVEL && level != before) {
            transfers++;
            fire(level == 1 ? Trigger.Kind.RISE : Trigger.Kind.FALL, pin.index(), pin.name(), tick, tick, false);
        }
    }

    private void expire(long tick) {
        for (int i = 0; hasTimedSettings && i < timers.size(); i++) {
            Timers.Timer timer = timers.get(i);
            if (timer.then.isEmpty() || tick < timer.certainlyUntil) {
                continue;
            }
            boolean over = tick >= timer.until;
            for (Action.Setting setting : timer.then) {
                set(
                        setting.bits(),
                        setting.value(),
                        over ? timer.thenFollows : timer.thenFollows.and(Certainty.UNKNOWN));
            }
            timer.then = over ? List.of() : timer.then;
            device.reportChanges(tick, tick);
        }
    }

    /** Whether a guard that holds has not yet reported in this transfer, for this start of its timer, or if it is info at all. */
    boolean isNew(Guard guard, Timers.@Nullable Timer timer) {
        long now = guard.severity() == Severity.INFO ? 0 : timer == null ? transfers : timer.from;
        boolean isNew = lastReported[guard.index()] != now;
        lastReported[guard.index()] = now;
        return isNew;
    }

    void report(Finding finding, long start, long end) {
        device.event(placed(finding, start, end));
    }

    void hold(Finding finding, long start, long end) {
        heldFindings.add(placed(finding, start, end));
    }

    void reportHeld() {
        for (int i = 0; i < heldFindings.size(); i++) {
            device.event(heldFindings.get(i));
        }
        dropHeld();
    }

    void dropHeld() {
        heldFindings.clear();
    }

    private static Finding placed(Finding finding, long start, long end) {
        return new Finding(
                finding.rule(),
                finding.severity(),
                finding.device(),
                start,
                end,
                finding.message(),
                finding.remedy(),
                null,
                finding.inconclusive(),
                finding.topic());
    }

    /** A reply has shown that some bits hold this value. */
    void correct(Bits bits, long value) {
        if (bits.register().index() != ChipRule.OF_EVENT && bits.register().role() != Register.Role.PIN) {
            file.set(bits, value, false);
        }
    }

    /** How long each timer that an action starts will run. */
    static Wait.@Nullable Between[] times(Action action, RegisterView registers) {
        Wait.@Nullable Between[] times = action.starts().isEmpty()
                ? NO_TIMES
                : new Wait.Between[action.starts().size()];
        for (int i = 0; i < times.length; i++) {
            Wait time = action.starts().get(i).time();
            times[i] = time == null ? null : time.in(registers);
        }
        return times;
    }

    /** With {@code marked}, the chip may not have taken the event. The driver must wait all the same, so the timers are certain. */
    void act(
            Action action,
            Wait.@Nullable Between[] times,
            Certainty holds,
            boolean marked,
            String cause,
            long start,
            long end) {
        Certainty taken = marked ? holds.and(Certainty.LIKELY) : holds;
        if ((action.cancels() && holds.atLeast(Certainty.LIKELY)) || (action.resetsAll() && device.isAtWork(end))) {
            device.cancelOperation();
        }
        if (action.resetsAll()) {
            resetAll(taken, end);
        }
        for (Bits bits : action.resets()) {
            reset(bits.register(), bits.slice().mask(), taken);
        }
        for (Action.Setting setting : action.sets()) {
            set(setting.bits(), setting.value(), taken);
            if (taken.atLeast(Certainty.LIKELY)) {
                device.wasSet(setting.bits().register(), new Span(start, end, Doubt.of(false, taken != Certainty.YES)));
                advise(setting.bits().register(), start, end);
            }
        }
        for (int timer : action.ends()) {
            timers.end(timer, holds);
        }
        for (int i = 0; i < times.length; i++) {
            timers.start(action.starts().get(i), times[i], end, cause, holds);
        }
    }

    private void advise(Register register, long start, long end) {
        for (ChipRule rule : rules.on(Trigger.Kind.WRITE, register.index())) {
            if (rule.guard() != null && rule.guard().check() == Guard.Plain.ADVICE) {
                RuleEvent event =
                        new RuleEvent(this, List.of(rule), Trigger.Kind.WRITE, register.name(), start, held, held);
                event.judge(held, false, false);
                event.report(start, end);
            }
        }
    }

    /** A timer that this very event has started goes on. */
    private void resetAll(Certainty taken, long tick) {
        for (Register register : device.placement().chip().registers().all()) {
            if (register.role() != Register.Role.PIN) {
                reset(register, -1, taken);
            }
        }
        for (int i = 0; i < timers.size(); i++) {
            if (timers.get(i).from != tick) {
                timers.end(i, taken);
            }
        }
    }

    private void reset(Register register, long mask, Certainty taken) {
        boolean stated = register.resets().size() == 1;
        long value = stated ? register.resets().get(0) : 0;
        long stored = stated ? file.masks(register).stored() & mask : 0;
        if (taken.atLeast(Certainty.LIKELY)) {
            file.setUnknown(register, mask);
            file.put(register, value, stored, taken != Certainty.YES);
        } else {
            mayChange(register, mask & (~stored | (value ^ file.value(register))), taken);
        }
    }

    private void set(Bits bits, long value, Certainty taken) {
        if (taken.atLeast(Certainty.LIKELY)) {
            file.set(bits, value, taken != Certainty.YES);
        } else if (value != file.get(bits)) {
            mayChange(bits.register(), bits.slice().mask(), taken);
        }
    }

    /** Bits that an effect may have changed are unknown, or in doubt if the best reading says that it has not. */
    private void mayChange(Register register, long mask, Certainty taken) {
        if (taken == Certainty.UNLIKELY) {
            file.put(register, file.value(register), mask & file.known(register), true);
        } else {
            file.setUnknown(register, mask);
        }
    }
}
