package dev.buslint.export.page;

import dev.buslint.model.CaptureResult;
import dev.buslint.model.Event;
import dev.buslint.model.Finding;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Interval;
import dev.buslint.model.SpiFrame;
import dev.buslint.model.TimingRow;
import dev.buslint.model.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The places whose edges a page keeps if it cannot keep all: findings, and changes in the traffic. */
final class Highlights {
    /** A transfer or a finding is a repeat if its like came within so many transfers. That covers a refresh loop. */
    private static final int RECENT = 32;

    private static final int MOST_CHANGES = 4096;
    private static final int MOST_OF_A_RULE = 512;
    private static final int FIRST_OF_A_CROWD = 4;
    private static final long HASH_FACTOR = 0x9E37_79B9_7F4A_7C15L;

    private final Map<String, Recent> buses = new HashMap<>();
    private final Map<String, RulePlaces> rules = new LinkedHashMap<>();
    private final EvenSample changes = new EvenSample(MOST_CHANGES);
    private long transfers;

    /** A stretch of ticks, both ends included. */
    record Stretch(long start, long end) {}

    /** Takes an event, and says whether it is a transfer that differs from all recent ones on its bus. */
    boolean add(Event event) {
        if (event instanceof I2cMessage message) {
            long head = 4L * message.address() + (message.read() ? 2 : 0) + (message.ack() ? 1 : 0);
            return addTransfer(event, message.bus(), hash(head, message.data()));
        } else if (event instanceof SpiFrame frame) {
            return addTransfer(event, frame.bus(), hash(frame.bits(), frame.words()));
        } else if (event instanceof Finding finding) {
            rules.computeIfAbsent(finding.rule(), rule -> new RulePlaces()).add(finding, transfers);
        }
        return false;
    }

    /** Doubt is left out, since on an undersampled bus it comes and goes from one poll to the next. */
    private static long hash(long head, Words words) {
        long hash = head + 1;
        for (int i = 0; i < words.size(); i++) {
            hash = ((hash * HASH_FACTOR) + words.value(i)) * HASH_FACTOR + words.reply(i);
        }
        return hash;
    }

    private boolean addTransfer(Event transfer, String bus, long hash) {
        transfers++;
        boolean changed = buses.computeIfAbsent(bus, name -> new Recent()).add(hash);
        if (changed) {
            changes.add(transfer);
        }
        return changed;
    }

    /** All the places in order of their starts, with the worst interval of each limit and some more. */
    List<Stretch> places(CaptureResult result, List<Stretch> more) {
        List<Stretch> places = new ArrayList<>(more);
        places.addAll(changes.kept);
        for (RulePlaces rule : rules.values()) {
            places.addAll(rule.places());
        }
        for (TimingRow row : result.timing()) {
            Interval worst = row.worst();
            if (worst != null && row.failed() + row.inconclusive() > 0) {
                places.add(new Stretch(worst.start(), worst.end()));
            }
        }
        places.sort(Comparator.comparingLong(Stretch::start));
        return places;
    }

    /** The hashes of a bus's latest transfers. */
    private static final class Recent {
        private final long[] hashes = new long[RECENT];
        private int next;

        boolean add(long hash) {
            boolean isNew = true;
            for (long earlier : hashes) {
                isNew &= earlier != hash;
            }
            hashes[next] = hash;
            next = (next + 1) % RECENT;
            return isNew;
        }
    }

    /** Every finding of a rule while they are few. Of many, only the first and those that start a new crowd. */
    private static final class RulePlaces {
        private final List<Stretch> first = new ArrayList<>();
        private final EvenSample apart = new EvenSample(MOST_OF_A_RULE);
        private long lastTransfer;

        void add(Finding finding, long transfer) {
            if (first.size() <= MOST_OF_A_RULE) {
                first.add(new Stretch(finding.start(), finding.end()));
            }
            if (transfer - lastTransfer > RECENT) {
                apart.add(finding);
            }
            lastTransfer = transfer;
        }

        List<Stretch> places() {
            if (first.size() <= MOST_OF_A_RULE) {
                return first;
            }
            List<Stretch> places = new ArrayList<>(first.subList(0, FIRST_OF_A_CROWD));
            places.addAll(apart.kept);
            return places;
        }
    }

    /** Every event until it is full, then every second, every fourth and so on, so that they cover the whole capture. */
    private static final class EvenSample {
        private final List<Stretch> kept = new ArrayList<>();
        private final int capacity;
        private long count;
        private long stride = 1;

        EvenSample(int capacity) {
            this.capacity = capacity;
        }

        void add(Event event) {
            if (count++ % stride == 0) {
                kept.add(new Stretch(event.start(), event.end()));
            }
            if (kept.size() == capacity) {
                for (int i = 0; i < capacity / 2; i++) {
                    kept.set(i, kept.get(2 * i));
                }
                kept.subList(capacity / 2, capacity).clear();
                stride *= 2;
            }
        }
    }
}
