package dev.buslint.check.policy;

import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.InputException;
import dev.buslint.chip.description.RegisterView;
import dev.buslint.chip.device.Device;
import dev.buslint.common.wording.English;
import dev.buslint.model.Event;
import dev.buslint.model.ExpectationResult;
import dev.buslint.model.RegisterAccess;
import dev.buslint.model.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** The expectations about registers. */
final class RegisterWatches {
    private RegisterWatches() {}

    static final class FinalValue extends Watch {
        private final ValuePattern pattern;
        private final Device target;
        private final String wording;

        FinalValue(Expectation.FinalValue claim, Device device, CaptureHeader header) throws InputException {
            super(device.name(), header);
            pattern = new ValuePattern(device.placement().chip().registers(), claim.target(), claim.value());
            target = device;
            wording = pattern.bits().name() + " ends as " + claim.value();
            if (!pattern.bits().register().role().holdsState()) {
                throw new InputException(
                        pattern.bits().register().name() + " holds no value of its own",
                        "Name a register that it writes to.");
            }
        }

        @Override
        public void event(Event event) {
            // The device keeps the state.
        }

        @Override
        public ExpectationResult result(long startTick, long endTick) {
            long raw = target.registers().get(pattern.bits());
            if (raw == RegisterView.UNKNOWN) {
                return conclude(
                        wording,
                        Verdict.INCONCLUSIVE,
                        "its value is unknown: the capture shows no certain write or read of it");
            }
            if (mayMatchByNow(raw, target.mayHaveChanged(pattern.bits()))) {
                return conclude(
                        wording,
                        Verdict.INCONCLUSIVE,
                        "it was last written as " + pattern.describe(raw)
                                + ", but the chip changes it by itself and no read follows");
            }
            return conclude(
                    wording, pattern.matches(raw) ? Verdict.PASS : Verdict.FAIL, "it ends as " + pattern.describe(raw));
        }

        /** Whether some bits are free, and the others do not rule the value out. */
        private boolean mayMatchByNow(long raw, long free) {
            // Counts down through every value of the free bits, unless there are too many.
            for (long bits = free; free != 0 && bits >= 0; bits = bits == 0 ? -1 : (bits - 1) & free) {
                if (Long.bitCount(free) > Short.SIZE || pattern.matches((raw & ~free) | bits)) {
                    return true;
                }
            }
            return false;
        }
    }

    static final class Writes extends TrafficWatch {
        private final List<ValuePattern> steps = new ArrayList<>();
        private int done;
        private long lastTick;

        Writes(Expectation.Writes claim, Device device, CaptureHeader header) throws InputException {
            super(device, header);
            for (Expectation.Write write : claim.sequence()) {
                steps.add(written(write.target(), write.value()));
            }
        }

        @Override
        boolean concerns(RegisterAccess access) {
            return steps.stream().anyMatch(step -> step.isReachedBy(access));
        }

        @Override
        void write(RegisterAccess access) {
            if (done < steps.size() && steps.get(done).isWrittenBy(access)) {
                done++;
                lastTick = access.end();
            }
        }

        @Override
        public ExpectationResult result(long startTick, long endTick) {
            StringJoiner wording = new StringJoiner(", then ", "writes ", "");
            for (ValuePattern step : steps) {
                wording.add(step.toString());
            }
            if (done == steps.size()) {
                return conclude(wording.toString(), Verdict.PASS, "complete at " + time(lastTick));
            }
            String after = done == 0 ? "" : " after " + steps.get(done - 1) + " at " + time(lastTick);
            return concludeFromAbsence(wording.toString(), Verdict.FAIL, "no write of " + steps.get(done) + after);
        }
    }

    static final class NeverWritten extends TrafficWatch {
        private final ValuePattern pattern;
        private long count;
        private long firstTick;
        private boolean anyCertain;

        NeverWritten(Expectation.NeverWritten claim, Device device, CaptureHeader header) throws InputException {
            super(device, header);
            pattern = written(claim.target(), null);
        }

        @Override
        boolean isProhibition() {
            return true;
        }

        @Override
        void write(RegisterAccess access) {
            if (pattern.isReachedBy(access)) {
                firstTick = count++ == 0 ? access.start() : firstTick;
                anyCertain |= !access.doubtful();
            }
        }

        @Override
        public ExpectationResult result(long startTick, long endTick) {
            String wording = pattern + " is never written";
            return count == 0
                    ? concludeFromAbsence(wording, Verdict.PASS, "no write")
                    : conclude(
                            wording,
                            Verdict.FAIL,
                            English.count(count, "write") + ", the first at " + time(firstTick)
                                    + doubtNote(anyCertain));
        }
    }
}
