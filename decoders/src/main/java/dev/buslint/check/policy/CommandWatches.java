package dev.buslint.check.policy;

import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.InputException;
import dev.buslint.chip.device.Device;
import dev.buslint.common.wording.English;
import dev.buslint.model.ChipCommand;
import dev.buslint.model.ExpectationResult;
import dev.buslint.model.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The expectations about commands. */
final class CommandWatches {
    private CommandWatches() {}

    static final class Sequence extends TrafficWatch {
        private final List<CommandPattern> steps = new ArrayList<>();
        private int done;
        private long lastTick;
        /** Whether the command in hand has matched a step, so that its reply or the rest of its payload cannot match the next. */
        private boolean taken;

        /** Whether the last command, or else an earlier one, fits the next step but for a reply that has not come. */
        private boolean awaitsReply;

        private boolean replyUnseen;

        Sequence(Expectation.Commands claim, Device device, CaptureHeader header) throws InputException {
            super(device, header);
            for (Expectation.Sent sent : claim.sequence()) {
                steps.add(new CommandPattern(device.placement().chip(), sent.command(), sent.fields()));
            }
        }

        @Override
        boolean concerns(ChipCommand command) {
            return steps.stream().anyMatch(step -> step.hasItsName(command));
        }

        @Override
        void command(ChipCommand command) {
            taken &= command.continues();
            if (taken || done == steps.size() || command.ignored()) {
                return;
            }
            CommandPattern step = steps.get(done);
            replyUnseen |= awaitsReply && !command.continues();
            awaitsReply = step.mayMatch(command) && !step.matches(command);
            if (step.matches(command)) {
                taken = true;
                replyUnseen = false;
                done++;
                lastTick = command.end();
            }
        }

        @Override
        public ExpectationResult result(long startTick, long endTick) {
            String wording = "gets "
                    + String.join(
                            ", then ",
                            steps.stream().map(CommandPattern::toString).toList());
            if (done == steps.size()) {
                return conclude(wording, Verdict.PASS, "complete at " + time(lastTick));
            }
            String after = done == 0 ? "" : " after " + steps.get(done - 1) + " at " + time(lastTick);
            return awaitsReply || replyUnseen
                    ? conclude(
                            wording,
                            Verdict.INCONCLUSIVE,
                            "the capture does not show the reply to " + steps.get(done) + after)
                    : concludeFromAbsence(wording, Verdict.FAIL, "no " + steps.get(done) + after);
        }
    }

    static final class NeverSent extends TrafficWatch {
        private final CommandPattern pattern;
        private long count;
        private long firstTick;
        private boolean anyCertain;

        NeverSent(Expectation.NeverSent claim, Device device, CaptureHeader header) throws InputException {
            super(device, header);
            pattern = new CommandPattern(device.placement().chip(), claim.command(), Map.of());
        }

        @Override
        boolean isProhibition() {
            return true;
        }

        @Override
        void command(ChipCommand command) {
            if (pattern.hasItsName(command) && !command.continues()) {
                firstTick = count++ == 0 ? command.start() : firstTick;
                anyCertain |= !command.doubtful();
            }
        }

        @Override
        public ExpectationResult result(long startTick, long endTick) {
            String wording = pattern + " is never sent";
            return count == 0
                    ? concludeFromAbsence(wording, Verdict.PASS, "not sent")
                    : conclude(
                            wording,
                            Verdict.FAIL,
                            "sent " + English.count(count, "time") + ", first at " + time(firstTick)
                                    + doubtNote(anyCertain));
        }
    }
}
