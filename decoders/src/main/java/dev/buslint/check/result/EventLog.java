package dev.buslint.check.result;

import dev.buslint.bus.timing.LimitCheck;
import dev.buslint.capture.Channel;
import dev.buslint.check.policy.Expectation;
import dev.buslint.check.policy.Policy;
import dev.buslint.common.listen.Listener;
import dev.buslint.common.listen.MemoryImage;
import dev.buslint.edge.EdgeBatch;
import dev.buslint.model.DeviceState;
import dev.buslint.model.DisplayChange;
import dev.buslint.model.Ending;
import dev.buslint.model.Event;
import dev.buslint.model.Finding;
import dev.buslint.model.FindingGroup;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Limit;
import dev.buslint.model.Rule;
import dev.buslint.model.Severity;
import dev.buslint.model.SpiFrame;
import dev.buslint.model.Violation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Stands between the decoders and the caller's listener, and keeps what the result needs. Every finding passes here. */
public final class EventLog implements Listener {
    private final Listener next;
    private final Policy policy;
    // The inner key is device, severity and doubt. It is a list, since a record's equals is slow to link at start-up.
    private final Map<String, Map<List<?>, FindingTally>> byRuleAndDevice = new LinkedHashMap<>();
    private final IdentityHashMap<Limit, List<PlacedTally>> byLimit = new IdentityHashMap<>();
    private final List<Consumer<Event>> subscribers = new ArrayList<>();
    private final boolean passesDisplays;
    private final boolean needsDisplays;
    private final Map<String, long[]> transfers = new HashMap<>();
    private final Map<String, Long> transfersInDoubt = new HashMap<>();
    private final Set<String> devicesInDoubt = new HashSet<>();
    private boolean linesInDoubt;
    private boolean restInDoubt;
    private @Nullable Predicate<Finding> fails;
    private boolean failed;

    private record PlacedTally(String device, String bus, FindingTally tally) {}

    public EventLog(Listener next, Policy policy) {
        this.next = next;
        this.policy = policy;
        passesDisplays = next.wants(Detail.DISPLAYS);
        boolean expectsDisplay = false;
        for (Expectation expectation : policy.expectations()) {
            expectsDisplay |= expectation.claim() instanceof Expectation.Shows
                    || expectation.claim() instanceof Expectation.ShowsPicture;
        }
        needsDisplays = passesDisplays || expectsDisplay;
    }

    /** Passes every later event but the findings to one more receiver. */
    public void subscribe(Consumer<Event> subscriber) {
        subscribers.add(subscriber);
    }

    public long transfers() {
        long sum = 0;
        for (long[] count : transfers.values()) {
            sum += count[0];
        }
        return sum;
    }

    public long transfers(String bus) {
        return transfers.getOrDefault(bus, new long[1])[0];
    }

    /** The transfers in which clocks may have been missed or added. */
    public long transfersInDoubt(String bus) {
        return transfersInDoubt.getOrDefault(bus, 0L);
    }

    /** How often a rule has fired. */
    public long count(Rule rule) {
        long count = 0;
        for (FindingTally tally :
                byRuleAndDevice.getOrDefault(rule.id(), Map.of()).values()) {
            count += tally.group().count();
        }
        return count;
    }

    /** Adds a clause that could not be known sooner to the first example in each group of a rule's findings. */
    public void addToFirst(Rule rule, String clause) {
        for (FindingTally tally :
                byRuleAndDevice.getOrDefault(rule.id(), Map.of()).values()) {
            tally.addToFirst(clause);
        }
    }

    /** All that was found about a device or chain, but for its timing, rests on a guess that has proved doubtful. */
    public void doubt(String device) {
        devicesInDoubt.add(device);
    }

    /** The lines that were taken for a bus may be none, so nothing that was found is proved. */
    public void doubtLines() {
        linesInDoubt = true;
    }

    public boolean areLinesInDoubt() {
        return linesInDoubt;
    }

    /** From now on, notes whether a finding has come that fails the check. */
    public void lookForFault(Predicate<Finding> test) {
        fails = test;
    }

    public boolean wouldFail(Finding finding) {
        return fails != null && fails.test(policy.apply(finding));
    }

    public boolean hasFault() {
        return failed;
    }

    /** The capture is cut short, so what its end shows proves nothing. */
    public void doubtTheRest() {
        restInDoubt = true;
    }

    public boolean isCutShort() {
        return restInDoubt;
    }

    /** All but those of timing, in the order in which their rules first fired. */
    List<FindingGroup> groups() {
        List<FindingGroup> groups = new ArrayList<>();
        for (Map<List<?>, FindingTally> byDevice : byRuleAndDevice.values()) {
            for (FindingTally tally : byDevice.values()) {
                FindingGroup group = tally.group();
                String device = group.first().device();
                boolean doubted = device != null
                        && !devicesInDoubt.isEmpty()
                        && devicesInDoubt.stream().anyMatch(name -> Policy.names(name, device));
                groups.add(
                        doubted
                                ? new FindingGroup(
                                        group.count(),
                                        group.examples().stream()
                                                .map(EventLog::doubted)
                                                .toList(),
                                        null)
                                : group);
            }
        }
        return groups;
    }

    /** The findings of one limit; it has no examples if that never failed. */
    FindingGroup group(LimitCheck check) {
        return tally(check.limit(), check.device(), check.busName()).group();
    }

    @Override
    public boolean wants(Detail detail) {
        return detail == Detail.DISPLAYS ? needsDisplays : next.wants(detail);
    }

    @Override
    public void event(Event event) {
        if (event instanceof Finding finding) {
            add(finding);
            return;
        }
        if (event instanceof I2cMessage message && message.offset() == 0) {
            countTransfer(message.bus());
        } else if (event instanceof SpiFrame frame && frame.offset() == 0 && frame.bits() > 0) {
            countTransfer(frame.bus());
        }
        if (event instanceof I2cMessage message && message.doubtful()) {
            countDoubt(message.bus(), message.ended());
        } else if (event instanceof SpiFrame frame && frame.doubtful() && frame.bits() > 0) {
            countDoubt(frame.bus(), frame.ended());
        }
        for (int i = 0; i < subscribers.size(); i++) {
            subscribers.get(i).accept(event);
        }
        if (passesDisplays || !(event instanceof DisplayChange)) {
            next.event(event);
        }
    }

    private void countDoubt(String bus, Ending ending) {
        if (ending != Ending.CONTINUES) {
            transfersInDoubt.put(bus, transfersInDoubt(bus) + 1);
        }
    }

    private void countTransfer(String bus) {
        long[] count = transfers.get(bus);
        if (count == null) {
            count = new long[1];
            transfers.put(bus, count);
        }
        count[0]++;
    }

    /** What would only have been a remark stays one. */
    private static Finding doubted(Finding finding) {
        return finding.severity() == Severity.INFO
                ? finding
                : finding.inconclusiveIf(true).withSeverity(Severity.INFO);
    }

    private void add(Finding raised) {
        Violation violation = raised.violation();
        // A limit has had its severity set already, and by more exact names than its rule.
        Finding finding = violation == null ? policy.apply(raised) : raised;
        finding = finding.inconclusive() || linesInDoubt || (restInDoubt && violation == null)
                ? doubted(finding.inconclusiveIf(false))
                : finding;
        FindingTally tally = violation != null
                ? tally(violation.limit(), violation.device(), violation.bus())
                : byRuleAndDevice
                        .computeIfAbsent(finding.rule(), rule -> new LinkedHashMap<>())
                        .computeIfAbsent(
                                Arrays.<@Nullable Object>asList(
                                        finding.device(), finding.severity(), finding.inconclusive()),
                                subject -> new FindingTally());
        tally.add(finding);
        failed = failed || (fails != null && fails.test(finding));
        next.event(finding);
    }

    /** It builds no key, since a bad clock comes here at every edge. */
    private FindingTally tally(Limit limit, String device, String bus) {
        List<PlacedTally> places = byLimit.computeIfAbsent(limit, key -> new ArrayList<>());
        for (int i = 0; i < places.size(); i++) {
            PlacedTally place = places.get(i);
            if (place.device().equals(device) && place.bus().equals(bus)) {
                return place.tally();
            }
        }
        FindingTally tally = new FindingTally();
        places.add(new PlacedTally(device, bus, tally));
        return tally;
    }

    @Override
    public List<Channel> otherChannels() {
        return next.otherChannels();
    }

    @Override
    public void edges(EdgeBatch batch) {
        next.edges(batch);
    }

    @Override
    public void bit(String bus, long tick, int data, int reply) {
        next.bit(bus, tick, data, reply);
    }

    @Override
    public void registerChanged(String device, long tick, DeviceState.RegisterValue register) {
        next.registerChanged(device, tick, register);
    }

    @Override
    public void caughtUp() {
        next.caughtUp();
    }

    @Override
    public void progress(double fraction) {
        next.progress(fraction);
    }

    @Override
    public void memoryAtEnd(String device, MemoryImage memory) {
        next.memoryAtEnd(device, memory);
    }
}
