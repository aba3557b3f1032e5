package dev.buslint.check.diagnosis;

import dev.buslint.bus.i2c.ReservedAddresses;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Rule;
import java.util.ArrayList;
import java.util.List;

/** Finds scans: runs of messages whose addresses step one way, with several unanswered. */
final class ScanRules {
    /** A scan leaves at least this many addresses unanswered. */
    private static final int SHORTEST_SCAN = 4;

    /** A scan may try each address a few times, as with a write and a read. */
    private static final int TRIES_IN_A_SCAN = 4;

    private static final String NOTHING_FOUND =
            "The master works, but no device hears it. Check the device's supply and ground, and that SCL and SDA reach it uncrossed.";

    private final BusFindings findings;

    /** The addresses since they began to step one way. */
    private final List<Probe> run = new ArrayList<>();

    private int direction;

    private static final class Probe {
        private final AddressUse use;
        private final long start;
        private long end;
        private int tries;
        private int inVain;
        private boolean answered;

        Probe(AddressUse use, long start) {
            this.use = use;
            this.start = start;
        }
    }

    ScanRules(BusFindings findings) {
        this.findings = findings;
    }

    void add(AddressUse use, I2cMessage message) {
        // A general call that asks something is no probe.
        if (ReservedAddresses.isGeneralCall(message) && message.data().size() > 0) {
            return;
        }
        Probe last = run.isEmpty() ? null : run.get(run.size() - 1);
        int step = last == null ? 0 : Integer.signum(use.key - last.use.key);
        if (last == null || step != 0) {
            if (step == -direction && last != null) {
                boolean wasScan = endRun();
                // Other traffic may have come just before a scan, whose first address then ended that run.
                if (wasScan) {
                    step = 0;
                } else {
                    run.add(last);
                }
            }
            direction = step;
            last = new Probe(use, message.start());
            run.add(last);
        }
        last.tries++;
        last.end = last.tries <= TRIES_IN_A_SCAN ? message.end() : last.end;
        last.answered |= message.ack();
        last.inVain += AddressUse.isInVain(message) && last.tries <= TRIES_IN_A_SCAN ? 1 : 0;
    }

    /** Says whether the run was a scan. */
    boolean endRun() {
        int unanswered = 0;
        for (int i = 0; i < run.size(); i++) {
            unanswered += run.get(i).answered ? 0 : 1;
        }
        if (unanswered >= SHORTEST_SCAN) {
            report();
        }
        run.clear();
        return unanswered >= SHORTEST_SCAN;
    }

    private void report() {
        List<Integer> answers = new ArrayList<>();
        for (Probe probe : run) {
            probe.use.discount(probe.inVain);
            if (probe.answered) {
                answers.add(probe.use.address());
            }
        }
        Probe first = run.get(0);
        Probe last = run.get(run.size() - 1);
        String result = answers.isEmpty()
                ? "none answers"
                : AddressText.list(answers) + (answers.size() == 1 ? " answers" : " answer");
        String topic = " addresses from " + Hex.address(first.use.address()) + " to " + Hex.address(last.use.address())
                + "; " + result;
        findings.raise(Rule.SCAN
                .at(null, first.start, last.end, "a scan tries " + run.size() + topic)
                .about(topic)
                .withRemedy(answers.isEmpty() ? NOTHING_FOUND : Rule.SCAN.remedy()));
    }
}
