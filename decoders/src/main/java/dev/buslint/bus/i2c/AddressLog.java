package dev.buslint.bus.i2c;

import dev.buslint.bus.signal.BusContext;
import dev.buslint.common.wording.English;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.BusSummary;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Counts the messages to each address, and says what runs of unanswered ones are: a scan, polling or a missing device. */
public final class AddressLog {
    /** Keys below this are 7-bit addresses, and the 10-bit ones follow. */
    private static final int TEN_BIT = 1 << 7;

    /** A scan leaves at least this many addresses unanswered. */
    private static final int SHORTEST_SCAN = 4;

    /** A scan may try each address a few times, as with a write and a read. */
    private static final int TRIES_IN_A_SCAN = 4;

    private static final int TRIES_IN_VAIN = 3;
    private static final int MOST_NAMED = 8;

    /** A low period of fewer clock pulses than this is only an uneven clock. */
    private static final int NOTABLE_STRETCH = 5;

    /** From here up, 7-bit addresses are reserved. */
    private static final int FIRST_RESERVED = 0x78;

    private static final String NOTHING_FOUND =
            "The master works, but no device hears it. Check the device's supply and ground, and that SCL and SDA reach it uncrossed.";

    private final BusContext bus;
    private final @Nullable Entry[] entries = new Entry[TEN_BIT + (1 << 10)];

    /** The messages since the addresses began to step one way, each with its first try only. */
    private final List<Probe> run = new ArrayList<>();

    private int direction;
    private @Nullable Entry latest;
    private @Nullable Entry mostStretched;

    private static final class Entry {
        private final int key;
        private boolean declared;
        private long messages;
        private long nacks;

        /** The NACKs that were neither in a scan nor in doubt, and when the first and the last of all came. */
        private long triesInVain;

        private long firstStart;
        private long lastEnd;
        private long lastAnswerEnd;
        private long nacksInARow;
        private long rowStart;
        private long stretch;
        private long stretchStart;
        private boolean stretchIsNotable;

        Entry(int key) {
            this.key = key;
        }

        int address() {
            return key < TEN_BIT ? key : key - TEN_BIT;
        }

        boolean answers() {
            return messages > nacks;
        }
    }

    private static final class Probe {
        private final Entry entry;
        private final long start;
        private long end;
        private int tries;
        private int inVain;
        private boolean answered;

        Probe(Entry entry, long start) {
            this.entry = entry;
            this.start = start;
        }
    }

    AddressLog(BusContext bus) {
        this.bus = bus;
    }

    /** Takes the first piece of a message. */
    void add(I2cMessage message, boolean declared) {
        int key = message.address() + (message.tenBit() ? TEN_BIT : 0);
        Entry entry = entries[key];
        if (entry == null) {
            entry = new Entry(key);
            entry.firstStart = message.start();
            entries[key] = entry;
        }
        // A general call that asks something is no probe.
        if (key != ReservedAddresses.GENERAL_CALL || message.data().size() == 0) {
            followRun(entry, message);
        }
        // The clock speeds up inside the message of a master code, which is no stretch.
        latest = ReservedAddresses.startsHighSpeed(message) ? null : entry;
        entry.declared = declared;
        entry.lastEnd = message.end();
        if (message.ack()) {
            reportPolling(entry, message);
            entry.lastAnswerEnd = message.end();
            entry.nacksInARow = 0;
        } else {
            entry.nacks++;
            entry.triesInVain += isInVain(message) ? 1 : 0;
            entry.rowStart = entry.nacksInARow++ == 0 ? message.start() : entry.rowStart;
        }
        entry.messages++;
    }

    private static boolean isInVain(I2cMessage message) {
        return !message.ack() && !message.doubtful() && !ReservedAddresses.startsHighSpeed(message);
    }

    private void reportPolling(Entry entry, I2cMessage answer) {
        if (!entry.declared && entry.nacksInARow >= (entry.answers() ? 1 : 2)) {
            bus.report(
                    Rule.POLLING,
                    entry.rowStart,
                    answer.addressEnd(),
                    Hex.address(entry.address()) + " refuses " + English.count(entry.nacksInARow, "poll")
                            + " and then answers, "
                            + (entry.answers()
                                    ? bus.setup().time(answer.start() - entry.lastAnswerEnd) + " after its last message"
                                    : bus.setup().time(answer.start() - entry.rowStart) + " after the first"));
        }
    }

    private void followRun(Entry entry, I2cMessage message) {
        Probe last = run.isEmpty() ? null : run.get(run.size() - 1);
        int step = last == null ? 0 : Integer.signum(entry.key - last.entry.key);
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
            last = new Probe(entry, message.start());
            run.add(last);
        }
        last.tries++;
        last.end = last.tries <= TRIES_IN_A_SCAN ? message.end() : last.end;
        last.answered |= message.ack();
        last.inVain += isInVain(message) && last.tries <= TRIES_IN_A_SCAN ? 1 : 0;
    }

    private boolean endRun() {
        int unanswered = 0;
        for (int i = 0; i < run.size(); i++) {
            unanswered += run.get(i).answered ? 0 : 1;
        }
        if (unanswered >= SHORTEST_SCAN) {
            List<Integer> answers = new ArrayList<>();
            for (Probe probe : run) {
                probe.entry.triesInVain -= probe.inVain;
                probe.entry.nacksInARow = Math.max(0, probe.entry.nacksInARow - probe.inVain);
                if (probe.answered) {
                    answers.add(probe.entry.address());
                }
            }
            Probe first = run.get(0);
            Probe last = run.get(run.size() - 1);
            bus.report(
                    Rule.SCAN,
                    first.start,
                    last.end,
                    "a scan tries " + run.size() + " addresses from " + Hex.address(first.entry.address()) + " to "
                            + Hex.address(last.entry.address()) + "; "
                            + (answers.isEmpty()
                                    ? "none answers"
                                    : list(answers) + (answers.size() == 1 ? " answers" : " answer")),
                    answers.isEmpty() ? NOTHING_FOUND : Rule.SCAN.remedy());
        }
        run.clear();
        return unanswered >= SHORTEST_SCAN;
    }

    /** The latest message had this low period, which was over twice its shortest. */
    void stretched(long start, long end, long shortestLow) {
        if (latest != null && end - start > latest.stretch) {
            latest.stretch = end - start;
            latest.stretchStart = start;
            latest.stretchIsNotable = latest.stretch / NOTABLE_STRETCH >= shortestLow;
            if (latest.stretchIsNotable && (mostStretched == null || latest.stretch > mostStretched.stretch)) {
                mostStretched = latest;
            }
        }
    }

    void finish() {
        endRun();
        for (Entry entry : entries) {
            if (entry != null
                    && !entry.declared
                    && !entry.answers()
                    && entry.triesInVain >= TRIES_IN_VAIN
                    && entry.key != ReservedAddresses.GENERAL_CALL) {
                bus.report(
                        Rule.NO_ANSWER,
                        entry.firstStart,
                        entry.lastEnd,
                        Hex.address(entry.address()) + " is tried " + entry.nacks + " times and never answers"
                                + likelyMeant(entry));
            } else if (entry != null && !entry.declared && entry.answers() && entry.nacksInARow >= TRIES_IN_VAIN) {
                bus.report(
                        Rule.STOPS_ANSWERING,
                        entry.rowStart,
                        entry.lastEnd,
                        Hex.address(entry.address()) + " answers at first, but none of its last " + entry.nacksInARow
                                + " messages");
            }
        }
        if (mostStretched != null) {
            bus.report(
                    Rule.STRETCH,
                    mostStretched.stretchStart,
                    mostStretched.stretchStart + mostStretched.stretch,
                    "the longest stretch is " + bus.setup().time(mostStretched.stretch) + ", in a message to "
                            + Hex.address(mostStretched.address())
                            + ": that device held the clock low, or the master paused");
        }
    }

    private String likelyMeant(Entry entry) {
        for (int meant : entry.key < TEN_BIT ? shifted(entry.key) : List.<Integer>of()) {
            Entry other = entries[meant];
            if (other != null && other.answers()) {
                return "; " + Hex.address(meant)
                        + " does, so the 7-bit and 8-bit forms of that address may be mixed up";
            }
        }
        boolean isFirstByte = entry.key >= FIRST_RESERVED && entry.key < TEN_BIT && entry.key % 2 == 0;
        return (isFirstByte
                        ? "; that address is reserved, but is the 8-bit form of " + Hex.address(entry.key >> 1)
                        : "")
                + othersAnswering();
    }

    /** What an address becomes when a driver shifts it once too often or too seldom. */
    private static List<Integer> shifted(int address) {
        return List.of(address >> 1, address << 1 & TEN_BIT - 1, (address << 1 | 1) & TEN_BIT - 1);
    }

    /** Reports it if a declared device's address is tried in its shifted form and in vain. */
    public void reportShifted(String device, int address) {
        for (int tried : shifted(address)) {
            Entry entry = entries[tried];
            if (entry != null && isTriedInVain(tried) && !entry.declared) {
                bus.listener()
                        .event(Rule.ADDRESS_SHIFTED.at(
                                device,
                                entry.firstStart,
                                entry.lastEnd,
                                "the master tries " + Hex.address(tried) + " in vain, which is "
                                        + Hex.address(address)
                                        + (tried == address >> 1
                                                ? " shifted right: the driver wanted the address with its read bit, "
                                                        + Hex.address(address << 1)
                                                : " shifted left: the driver wanted the 7-bit address")));
            }
        }
    }

    /** Whether a 7-bit address is tried outside a scan, and never answers. */
    private boolean isTriedInVain(int address) {
        Entry entry = entries[address];
        return entry != null && entry.triesInVain > 0 && !entry.answers();
    }

    public boolean answers(int address) {
        Entry entry = entries[address];
        return entry != null && entry.answers();
    }

    /** Those of some 7-bit addresses that answer, or are tried in vain. */
    public List<Integer> usedAmong(Set<Integer> addresses) {
        List<Integer> used = new ArrayList<>(addresses);
        used.removeIf(address -> !answers(address) && !isTriedInVain(address));
        return used;
    }

    /** Such as {@code : 0x40 answers, 0x44 is tried in vain}; empty for none. */
    public String describe(List<Integer> used) {
        StringJoiner text = new StringJoiner(", ", ": ", "").setEmptyValue("");
        for (int address : used) {
            text.add(Hex.address(address) + (answers(address) ? " answers" : " is tried in vain"));
        }
        return text.toString();
    }

    /** A clause that names the addresses that do answer, for one that does not. */
    public String othersAnswering() {
        List<Integer> answering = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry != null && entry.answers()) {
                answering.add(entry.address());
            }
        }
        return answering.isEmpty() ? "" : "; the addresses that answer are " + list(answering);
    }

    private static String list(List<Integer> addresses) {
        StringJoiner list = new StringJoiner(", ");
        for (int i = 0; i < addresses.size() && i <= MOST_NAMED; i++) {
            list.add(i == MOST_NAMED ? "and more" : Hex.address(addresses.get(i)));
        }
        return list.toString();
    }

    public List<BusSummary.Address> summary() {
        List<BusSummary.Address> addresses = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry != null) {
                addresses.add(new BusSummary.Address(
                        entry.address(),
                        entry.key >= TEN_BIT,
                        entry.messages,
                        entry.nacks,
                        entry.stretch == 0 ? null : bus.setup().time(entry.stretch)));
            }
        }
        return addresses;
    }
}
