package dev.buslint.chip.device;

import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.ChipRule;
import dev.buslint.chip.description.Command;
import dev.buslint.chip.description.Condition;
import dev.buslint.chip.description.Guard;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.description.RegisterView;
import dev.buslint.chip.description.RuleSet;
import dev.buslint.chip.description.Trigger;
import dev.buslint.chip.description.Wait;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.Finding;
import dev.buslint.model.Rule;
import dev.buslint.model.Severity;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One event at which some of a chip's rules are tried. It is made before the event changes anything. Then its guards
 * are judged, the event itself is carried out and reported, and last its findings and effects follow.
 */
final class RuleEvent {
    private final DeviceRules owner;
    private final List<ChipRule> rules;
    private final Trigger.Kind kind;
    private final String subject;
    private final long tick;

    /** For each rule, what its conditions on the chip as it was have come to. */
    private final Certainty[] before;

    private final List<Finding> findings = new ArrayList<>(0);
    private final List<Finding> refusals = new ArrayList<>(0);
    private final List<Condition> unmet = new ArrayList<>(0);
    /** The states in which the chip does not take the event, and which the model says that it is in. */
    private final List<Condition> disabling = new ArrayList<>(0);

    private Certainty ignored = Certainty.NO;
    private boolean marked;
    private boolean unproved;
    private @Nullable String excuse;

    /** {@code subject} is the name of its register, command or pin. */
    RuleEvent(
            DeviceRules owner,
            List<ChipRule> rules,
            Trigger.Kind kind,
            String subject,
            long tick,
            EventView was,
            EventView now) {
        this.owner = owner;
        this.rules = rules;
        this.kind = kind;
        this.subject = subject;
        this.tick = tick;
        before = new Certainty[rules.size()];
        for (int i = 0; i < before.length; i++) {
            ChipRule rule = rules.get(i);
            Timers.Timer timer = runningTimer(rule);
            before[i] = was.of(rule.premise().before())
                    .and(changes(rule.trigger().changed(), now))
                    .and(timer == null ? Certainty.YES : timer.at(tick));
        }
    }

    /** Of the timers that a rule names, the one that is most certainly running. */
    private Timers.@Nullable Timer runningTimer(ChipRule rule) {
        Timers.Timer best = null;
        for (int i = 0; i < rule.premise().during().size(); i++) {
            Timers.Timer timer = owner.timers().get(rule.premise().during().get(i));
            best = best != null && best.at(tick).atLeast(timer.at(tick)) ? best : timer;
        }
        return best;
    }

    private Certainty changes(List<Bits> watched, EventView now) {
        Certainty any = watched.isEmpty() ? Certainty.YES : Certainty.NO;
        for (int i = 0; i < watched.size(); i++) {
            Bits bits = watched.get(i).narrowed();
            long value = now.likely().get(bits);
            if (value != owner.held().likely().get(bits)) {
                return Certainty.YES;
            }
            if (value != now.certain().get(bits)
                    || value != owner.held().certain().get(bits)) {
                any = Certainty.UNLIKELY;
            }
        }
        return any;
    }

    private Certainty holds(int index, EventView now) {
        ChipRule.Premise premise = rules.get(index).premise();
        Certainty all = before[index] == Certainty.NO ? Certainty.NO : before[index].and(now.of(premise.now()));
        if (all == Certainty.NO || premise.unless().terms().isEmpty()) {
            return all;
        }
        return all.and(
                switch (now.of(premise.unless())) {
                    case YES -> Certainty.NO;
                    case LIKELY -> Certainty.UNLIKELY;
                    case UNLIKELY -> Certainty.LIKELY;
                    case UNKNOWN, NO -> Certainty.YES;
                });
    }

    /** Judges the guards; with {@code atEnd}, those that wait for a command's length. With {@code doubtful}, the event may be another. */
    void judge(EventView now, boolean doubtful, boolean atEnd) {
        for (int i = 0; i < before.length; i++) {
            ChipRule rule = rules.get(i);
            Guard guard = rule.guard();
            if (guard == null || rule.premise().needsLength() != atEnd) {
                continue;
            }
            Certainty holds = holds(i, now).and(doubtful ? Certainty.LIKELY : Certainty.YES);
            if (!holds.atLeast(Certainty.LIKELY)) {
                continue;
            }
            if (guard.check() instanceof Guard.Requires requires) {
                judgeRequires(rule, guard, requires.condition(), now, holds);
            } else if (guard.check() instanceof Guard.Allowed allowed) {
                judgeAllowed(rule, guard, allowed, now, holds);
            } else if (guard.check() == Guard.Plain.EXCUSE) {
                excuse = guard.message();
            } else {
                judgeFault(rule, guard, holds);
            }
        }
    }

    private void judgeRequires(ChipRule rule, Guard guard, Condition condition, EventView now, Certainty holds) {
        Certainty met = now.of(condition);
        if (met.atLeast(Certainty.UNKNOWN)) {
            for (Condition.Term term : met == Certainty.YES ? List.<Condition.Term>of() : condition.terms()) {
                unproved |= term.in(now.certain()) != Condition.Truth.YES && !isUsual(term);
            }
            return;
        }
        if (!unmet.isEmpty()) {
            return;
        }
        ignored = holds.and(met == Certainty.NO ? Certainty.YES : Certainty.LIKELY);
        Condition missing = condition.unmetIn(now.likely());
        unmet.add(missing);
        String what = kind == Trigger.Kind.WRITE ? "the write to " + subject : subject;
        String text = "the chip ignores " + what + ", which needs " + missing;
        Finding finding = finding(rule, guard, text, text, ignored);
        refusals.add(guard.remedy().isEmpty() ? finding.withRemedy(remedyFor(missing)) : finding);
    }

    /** Names the precondition, and the first command that brings it about. */
    private String remedyFor(Condition missing) {
        Command command = missing.terms().get(0) instanceof Condition.Among term
                ? owner.set().commandThatSets(term)
                : null;
        return command == null
                ? "Make sure first that " + missing + "."
                : "Send " + command.name() + " first, so that " + missing + ".";
    }

    /** A state that no register shows, such as being awake, is taken to be as at power-up until the capture changes it. */
    private static boolean isUsual(Condition.Term term) {
        if (!(term instanceof Condition.Among among)) {
            return false;
        }
        Register register = among.bits().register();
        return register.role() == Register.Role.PIN
                || (register.address() < 0
                        && !register.resets().isEmpty()
                        && among.takes(among.bits().resetValue(0)));
    }

    private void judgeAllowed(ChipRule rule, Guard guard, Guard.Allowed allowed, EventView now, Certainty holds) {
        Bits bits = allowed.bits();
        long value = now.likely().get(bits);
        if (value == RegisterView.UNKNOWN || allowed.takes(value) || !exists(bits, now) || !owner.isNew(guard, null)) {
            return;
        }
        boolean isNumber = bits.field() != null
                && bits.field().number(value << bits.slice().lsb()) != null;
        String name = bits.register().index() == ChipRule.OF_EVENT ? subject + "." + bits.label() : bits.label();
        String text = name + (kind == Trigger.Kind.WRITE || kind == Trigger.Kind.COMMAND ? " is given " : " is ")
                + (isNumber
                        ? bits.describe(value)
                        : Hex.of(value, Math.max(Byte.SIZE, bits.slice().width())))
                + ", but may only be " + allowed;
        findings.add(finding(
                rule,
                guard,
                text,
                name,
                holds.and(now.certain().get(bits) == value ? Certainty.YES : Certainty.LIKELY)));
    }

    /** Of two fields that share their bits, the other bits of the register choose one. */
    private static boolean exists(Bits bits, EventView now) {
        if (bits.field() == null
                || bits.field().onlyIfMask() == 0
                || bits.register().index() == ChipRule.OF_EVENT) {
            return true;
        }
        long whole = now.likely().get(bits.register());
        return whole != RegisterView.UNKNOWN && bits.field().existsIn(whole);
    }

    private void judgeFault(ChipRule rule, Guard guard, Certainty holds) {
        Timers.Timer timer = runningTimer(rule);
        marked |= guard.marks();
        if (!owner.isNew(guard, timer)) {
            return;
        }
        if (guard.check() == Guard.Plain.ADVICE) {
            findings.add(finding(rule, guard, "", guard.message(), Certainty.YES));
            return;
        }
        String text = timer == null ? happens(false) : happens(true) + " " + since(timer);
        Finding finding = finding(rule, guard, text, guard.message() + (timer == null ? "" : timer.cause), holds);
        if (kind == Trigger.Kind.COMMAND && timer == null && guard.rule().equals(Rule.NOT_ENABLED.id())) {
            disabling.add(rule.premise().now());
            refusals.add(finding);
        } else {
            findings.add(finding);
        }
    }

    /** Such as {@code 1 ms after reset, which needs 5 ms}. */
    private String since(Timers.Timer timer) {
        Wait.Between time = timer.time;
        if (time == null) {
            return "after " + timer.cause;
        }
        boolean isBusy = timer.equals(owner.timers().get(RuleSet.BUSY));
        return owner.duration(Math.max(0, tick - timer.from)) + " after " + timer.cause
                + (isBusy ? " with no poll, though that typically takes " : ", which needs ") + time.least();
    }

    /** The event as a clause, which with {@code timed} goes on with when it happens. */
    private String happens(boolean timed) {
        return switch (kind) {
            case READ -> subject + " is read";
            case WRITE, MEMORY_WRITE -> subject + " is written";
            case COMMAND -> subject + (timed ? " comes" : " is sent");
            case REPLY -> "the reply to " + subject + " is read";
            case RISE -> subject + " rises";
            case FALL -> subject + " falls";
            case TRANSFER, ACCESS -> timed ? "this transfer comes" : "the chip is addressed";
            case STOP -> "a transfer ends";
            case RESTART -> "a repeated START comes";
            case REFUSAL -> "the chip refuses its address";
            case REFUSED_READ -> "the chip refuses a read";
            case WAKE_START -> "a wake-up pulse begins";
            case WAKE_END -> "a wake-up pulse ends";
            case GENERAL_CALL_RESET -> "a general call resets the chip";
            case POWER_UP -> "the chip powers up";
            case END -> timed ? "the capture ends" : "";
        };
    }

    /** The event as a noun, for the timers that it starts. */
    private String cause() {
        return switch (kind) {
            case READ -> "a read of " + subject;
            case WRITE -> "a write to " + subject;
            case MEMORY_WRITE -> "a write";
            case COMMAND -> subject;
            case REPLY -> "the reply to " + subject;
            case RISE -> "the rise of " + subject;
            case FALL -> "the fall of " + subject;
            case TRANSFER, ACCESS -> "the start of a transfer";
            case STOP -> "the end of a transfer";
            case RESTART -> "a repeated START";
            case REFUSAL, REFUSED_READ -> "a refusal";
            case WAKE_START -> "SDA fell";
            case WAKE_END -> "a wake-up pulse";
            case GENERAL_CALL_RESET -> "a general-call reset";
            case POWER_UP -> "power-up";
            case END -> "the capture's end";
        };
    }

    private Finding finding(ChipRule rule, Guard guard, String event, String topic, Certainty certainty) {
        String message = event
                + (event.isEmpty() || guard.message().isEmpty() ? "" : ": ")
                + guard.message()
                + (rule.source().isEmpty() ? "" : " (" + rule.source() + ")");
        return new Finding(guard.rule(), guard.severity(), owner.name(), tick, tick, message, guard.remedy())
                .about(topic)
                .inconclusiveIf(certainty != Certainty.YES && guard.severity() != Severity.INFO);
    }

    /** Whether the chip ignores the event, since something that it requires does not hold. */
    Certainty ignored() {
        return ignored;
    }

    /** Whether a guard has put the value, or the result, in doubt. */
    boolean isMarked() {
        return marked;
    }

    /** Whether the capture does not prove something that the event requires. */
    boolean isUnproved() {
        return unproved;
    }

    /** Why the chip may refuse its address; null if no rule says. */
    @Nullable
    String excuse() {
        return excuse;
    }

    /** The chip has answered, so what the event requires did hold. */
    void wasAnswered() {
        for (Condition condition : unmet) {
            if (condition.terms().get(0) instanceof Condition.Among among) {
                owner.correct(among.bits(), among.onlyValue());
            }
        }
        for (Condition condition : disabling) {
            for (Condition.Term term : condition.terms()) {
                if (term instanceof Condition.Among among) {
                    owner.correct(among.bits(), RegisterView.UNKNOWN);
                }
            }
        }
        disabling.clear();
        owner.dropHeld();
        unmet.clear();
        refusals.clear();
        ignored = Certainty.NO;
    }

    /** The reply comes in a later message, and may yet show that the chip took the command. */
    void holdRefusals(long start, long end) {
        for (Finding finding : refusals) {
            owner.hold(finding, start, end);
        }
        refusals.clear();
    }

    /** Reports the findings so far, over this span. */
    void report(long start, long end) {
        if (findings.isEmpty() && refusals.isEmpty()) {
            return;
        }
        findings.addAll(refusals);
        for (Finding finding : findings) {
            owner.report(finding, start, end);
        }
        findings.clear();
        refusals.clear();
    }

    /** Tests all rules and then carries out their effects. With {@code doubtful}, the event may have been otherwise. */
    void act(EventView now, long start, long end, boolean doubtful) {
        Certainty[] holds = new Certainty[before.length];
        Wait.@Nullable Between[][] times = new Wait.Between[before.length][];
        for (int i = 0; i < holds.length; i++) {
            holds[i] = rules.get(i).action().isEmpty()
                    ? Certainty.NO
                    : holds(i, now).and(doubtful || ignored != Certainty.NO ? Certainty.LIKELY : Certainty.YES);
            if (holds[i] != Certainty.NO) {
                times[i] = DeviceRules.times(rules.get(i).action(), now.certain());
            }
        }
        for (int i = 0; i < holds.length; i++) {
            if (holds[i] != Certainty.NO) {
                owner.act(
                        rules.get(i).action(),
                        times[i],
                        holds[i],
                        marked,
                        times[i].length == 0 ? "" : cause(),
                        start,
                        end);
            }
        }
    }
}
