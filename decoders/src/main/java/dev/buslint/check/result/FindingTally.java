package dev.buslint.check.result;

import dev.buslint.model.Finding;
import dev.buslint.model.FindingGroup;
import dev.buslint.model.Violation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Counts the findings of one rule on one device, and keeps a few of them. */
final class FindingTally {
    private static final int KEPT = 5;

    private final List<Finding> examples = new ArrayList<>();
    private long count;

    void add(Finding finding) {
        count++;
        if (finding.violation() == null) {
            keepIfNew(finding);
        } else {
            keepIfWorse(finding);
        }
    }

    void addToFirst(String clause) {
        Finding first = examples.get(0);
        examples.set(
                0,
                new Finding(
                        first.rule(),
                        first.severity(),
                        first.device(),
                        first.start(),
                        first.end(),
                        first.message() + clause,
                        first.remedy(),
                        first.violation(),
                        first.inconclusive(),
                        first.topic()));
    }

    FindingGroup group() {
        return new FindingGroup(count, List.copyOf(examples), null);
    }

    private void keepIfWorse(Finding finding) {
        long margin = margin(finding);
        int place = examples.size();
        while (place > 0 && margin < margin(examples.get(place - 1))) {
            place--;
        }
        if (place < KEPT) {
            examples.add(place, finding);
            examples.subList(Math.min(KEPT, examples.size()), examples.size()).clear();
        }
    }

    /** The smaller, the worse. */
    private static long margin(Finding finding) {
        Violation violation = Objects.requireNonNull(finding.violation());
        long length = (finding.end() - finding.start()) / violation.interval().periods();
        return violation.limit().isLowerBound() ? length : -length;
    }

    /** A new message takes the place of a repeated one. */
    private void keepIfNew(Finding finding) {
        if (examples.size() == KEPT) {
            int repeat = firstWith(finding.message()) >= 0 ? -1 : lastRepeat();
            if (repeat < 0) {
                return;
            }
            examples.remove(repeat);
        }
        examples.add(finding);
    }

    private int lastRepeat() {
        int at = examples.size() - 1;
        while (at >= 0 && firstWith(examples.get(at).message()) == at) {
            at--;
        }
        return at;
    }

    private int firstWith(String message) {
        for (int at = 0; at < examples.size(); at++) {
            if (examples.get(at).message().equals(message)) {
                return at;
            }
        }
        return -1;
    }
}
