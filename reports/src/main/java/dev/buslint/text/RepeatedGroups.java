package dev.buslint.text;

import dev.buslint.model.Event;
import dev.buslint.model.Finding;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A run in which one transfer, or a short cycle of them, comes again and again. It keeps the first round, and counts. */
final class RepeatedGroups {
    /** With so many different findings the run ends, so that memory is bounded and none is lost. */
    private static final int MOST_FINDINGS = 16;

    private final List<EventGroup> firstRound;

    /** The groups of a round that is not yet whole. */
    private final List<EventGroup> begun = new ArrayList<>();

    private final List<Tally> findings = new ArrayList<>();
    private long rounds;
    private long roundsInDoubt;
    private long end;

    private static final class Tally {
        private final Finding first;
        private long count;
        private long end;
        private boolean written;

        Tally(Finding first) {
            this.first = first;
        }

        void writeOnce(EventText text) throws IOException {
            if (!written) {
                written = true;
                text.write(first, count == 1 ? "" : span(count, end, text));
            }
        }

        boolean isOf(Finding finding) {
            return first.message().equals(finding.message())
                    && first.rule().equals(finding.rule())
                    && first.label().equals(finding.label())
                    && Objects.equals(first.device(), finding.device());
        }
    }

    /** Takes whole rounds of {@code length} groups each. */
    RepeatedGroups(List<EventGroup> groups, int length) {
        firstRound = List.copyOf(groups.subList(0, length));
        for (EventGroup group : groups) {
            count(group);
        }
    }

    /** Counts the group if it goes on with the run. */
    boolean add(EventGroup group) {
        boolean fits = findings.size() < MOST_FINDINGS && group.saysTheSameAs(firstRound.get(begun.size()));
        if (fits) {
            count(group);
        }
        return fits;
    }

    private void count(EventGroup group) {
        begun.add(group);
        if (begun.size() < firstRound.size()) {
            return;
        }
        boolean doubtful = false;
        for (int i = 0; i < begun.size(); i++) {
            List<Event> events = begun.get(i).events();
            doubtful |= begun.get(i).doubtful();
            end = begun.get(i).end();
            for (int at = 0; at < events.size(); at++) {
                if (events.get(at) instanceof Finding finding) {
                    Tally tally = tally(finding);
                    tally.count++;
                    tally.end = finding.end();
                }
            }
        }
        rounds++;
        roundsInDoubt += doubtful ? 1 : 0;
        begun.clear();
    }

    private Tally tally(Finding finding) {
        for (int i = 0; i < findings.size(); i++) {
            if (findings.get(i).isOf(finding)) {
                return findings.get(i);
            }
        }
        findings.add(new Tally(finding));
        return findings.get(findings.size() - 1);
    }

    /** The groups behind the last whole round, which {@link #writeTo} leaves out. */
    List<EventGroup> rest() {
        return begun;
    }

    /** Writes the first round with the count, and each different finding once. */
    void writeTo(EventText text) throws IOException {
        if (!(firstRound.get(0).events().get(0) instanceof Finding)) {
            writeRound(text);
        }
        for (Tally tally : findings) {
            tally.writeOnce(text);
        }
    }

    private void writeRound(EventText text) throws IOException {
        // Where all are in doubt, the marks on the first say so.
        String count = span(rounds, end, text)
                + (roundsInDoubt == 0 || roundsInDoubt == rounds ? "" : "; " + roundsInDoubt + " in doubt");
        for (EventGroup group : firstRound) {
            List<Event> events = group.events();
            group.writeFirst(text, firstRound.size() == 1 ? count : "");
            for (Event event : events.subList(1, events.size())) {
                if (event instanceof Finding finding) {
                    tally(finding).writeOnce(text);
                } else {
                    text.write(event);
                }
            }
        }
        if (firstRound.size() > 1) {
            boolean ofTransfers =
                    EventGroup.isTransfer(firstRound.get(0).events().get(0));
            text.remark("the " + firstRound.size() + (ofTransfers ? " transfers" : " events") + " above come " + count);
        }
    }

    private static String span(long count, long end, EventText text) {
        return count + " times, until " + text.instant(end);
    }
}
