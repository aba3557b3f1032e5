package dev.buslint.chip.framing;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.chip.description.Condition;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.Placement;
import dev.buslint.common.listen.Listener;
import dev.buslint.common.wording.English;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.Event;
import dev.buslint.model.Finding;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Rule;
import dev.buslint.model.Severity;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A chip that may sit behind any channel of a switch. It has a device for each channel, and one more for when the
 * channel is not known, several are open, or it proves to sit before the switches.
 */
public final class SwitchedChip extends ChipInterface {
    private static final String IF_BEFORE =
            "If it is one chip that sits before the switch, add channel=none to its --chip.";
    private static final String IF_UNKNOWN =
            "A switch's setting is unknown here, so another chip may have answered. Record"
                    + " from when the switches are set, or from power-up with --from-reset.";

    final FindingFilter findings;
    private final I2cChip unswitched;
    private final List<I2cChip> byChannel;

    /** The chip as it would fare before the switches. It shows which findings rest on its being behind them. */
    private final @Nullable I2cChip asOneChip;

    private final Set<String> rulesAsOneChip;
    private final int fixedChannel;
    private final BitSet answeredOn = new BitSet();
    private boolean beforeSwitches;
    private @Nullable I2cChip lastReached;
    private boolean answeredSinceSwitch;
    private boolean faresWorseAsOne;
    private long unplacedMessages;
    private long firstUnplaced;

    /** The last refusal that is only a fault if it answers on no channel, and the channels that were open for those. */
    private @Nullable I2cMessage lastRefusal;

    private final BitSet refusedOn = new BitSet();
    private boolean refusedForCertain;

    /** With a fixed channel, the last message to its address while that was closed. */
    private @Nullable I2cMessage lastWhileClosed;

    /** Takes a name for each channel, and the one that the user has put the chip on, or a negative number for none. */
    public static SwitchedChip of(
            Placement placement, Framing framing, List<String> channels, int fixedChannel, Listener listener) {
        FindingFilter findings = new FindingFilter(listener);
        List<I2cChip> chips = new ArrayList<>(List.of((I2cChip) framing.attach(placement, findings)));
        for (String channel : fixedChannel < 0 ? channels : List.<String>of()) {
            chips.add((I2cChip) framing.attach(placement.named(placement.name() + "[" + channel + "]"), findings));
        }
        return new SwitchedChip(placement, framing, chips, fixedChannel, findings);
    }

    private SwitchedChip(
            Placement placement, Framing framing, List<I2cChip> chips, int fixedChannel, FindingFilter findings) {
        super(placement, chips.stream().flatMap(chip -> chip.devices().stream()).toList(), findings);
        this.findings = findings;
        this.fixedChannel = fixedChannel;
        unswitched = chips.get(0);
        byChannel = chips.subList(1, chips.size());
        Set<String> raised = new HashSet<>();
        rulesAsOneChip = raised;
        asOneChip = fixedChannel >= 0
                ? null
                : (I2cChip) framing.attach(placement, new Listener() {
                    @Override
                    public void event(Event event) {
                        if (event instanceof Finding finding
                                && finding.severity() != Severity.INFO
                                && !finding.inconclusive()) {
                            raised.add(finding.rule());
                        }
                    }
                });
    }

    private List<I2cChip> all() {
        List<I2cChip> all = new ArrayList<>(byChannel);
        all.add(0, unswitched);
        return all;
    }

    Condition.Truth isReached(OpenChannels channels) {
        return fixedChannel < 0 ? Condition.Truth.YES : channels.reaches(fixedChannel);
    }

    /** Whether a message to this address can reach it. */
    boolean takes(int address, OpenChannels channels) {
        return unswitched.resolve(address) != null && isReached(channels) != Condition.Truth.NO;
    }

    /**
     * Takes a message.
     *
     * @param shared whether another chip is reached too, and so may be the one that answers
     * @param scanned whether it is a step of a scan, which tries addresses whatever channel is open
     */
    void message(I2cMessage message, long recoveryStart, OpenChannels channels, boolean shared, boolean scanned) {
        lastReached = unswitched;
        beforeSwitches |= channels.allClosed() && message.ack() && !message.doubtful();
        if (fixedChannel >= 0 || beforeSwitches) {
            boolean mayBeAnother =
                    fixedChannel >= 0 && (isReached(channels) != Condition.Truth.YES || (shared && message.read()));
            unswitched.message(mayBeAnother ? message.doubted() : message, recoveryStart);
            return;
        }
        int single = channels.single();
        I2cChip reached = single >= 0 ? byChannel.get(single) : unswitched;
        lastReached = reached;
        answeredSinceSwitch |= message.ack();
        if (!message.ack() && channels.allClosed() && !scanned) {
            findings.amend(finding -> finding.withRemedy(openFirst()));
            reached.message(message, recoveryStart);
        } else if (!message.ack() && !(single >= 0 ? reached.hasAnswered() : answeredSinceSwitch)) {
            refusedWhereNoneIsKnown(message, channels, reached);
        } else {
            toChannel(reached, message, recoveryStart, channels);
        }
        findings.amend(null);
    }

    void endedInsideByte() {
        if (lastReached != null) {
            lastReached.endedInsideByte();
        }
    }

    private String openFirst() {
        return "Every channel of the switch is closed. Open "
                + (answeredOn.isEmpty() ? "the chip's" : OpenChannels.describe(answeredOn) + ", where it answered,")
                + " first; a switch changes over at the STOP.";
    }

    /** Nothing says that one sits on this channel, so it is only a fault if none answers on any. */
    private void refusedWhereNoneIsKnown(I2cMessage message, OpenChannels channels, I2cChip reached) {
        BitSet closed = (BitSet) answeredOn.clone();
        closed.andNot(channels.open());
        closed.andNot(channels.unknown());
        listener.event(Rule.NACK.at(
                null,
                message.start(),
                message.addressEnd(),
                "nothing " + (channels.allClosed() ? "before the switch" : "on the open channel")
                        + " acknowledges the address " + Hex.address(message.address())
                        + (closed.isEmpty()
                                ? ""
                                : "; it answered on " + OpenChannels.describe(closed) + ", now closed")));
        lastRefusal = message;
        refusedOn.or(channels.ends());
        refusedForCertain |= !message.doubtful() && reached.excuse(message) == null;
    }

    private void toChannel(I2cChip reached, I2cMessage message, long recoveryStart, OpenChannels channels) {
        int single = channels.single();
        for (int channel = 0; message.ack() && channel < byChannel.size(); channel++) {
            if (channel != single && channels.reaches(channel) != Condition.Truth.NO) {
                byChannel.get(channel).doubt(Doubt.MISREAD, message.end());
            }
        }
        if (single >= 0 && message.ack()) {
            answeredOn.set(single);
        } else if (message.ack() && message.offset() == 0) {
            firstUnplaced = unplacedMessages++ == 0 ? message.start() : firstUnplaced;
        }
        rulesAsOneChip.clear();
        Objects.requireNonNull(asOneChip).message(message, recoveryStart);
        Set<String> onlyAsOne = new HashSet<>(rulesAsOneChip);
        findings.amend(finding -> {
            onlyAsOne.remove(finding.rule());
            if (single < 0 || finding.inconclusive() || rulesAsOneChip.contains(finding.rule())) {
                return finding;
            }
            return channels.unknown().isEmpty()
                    ? finding.withRemedy(finding.remedy() + " " + IF_BEFORE)
                    : finding.inconclusiveIf(true).withRemedy(IF_UNKNOWN + " " + IF_BEFORE);
        });
        reached.message(message, recoveryStart);
        faresWorseAsOne |= !onlyAsOne.isEmpty();
    }

    /** A message may be for it, or for another chip with its address. With {@code unplaced}, no chip gets it. */
    void mayBeMeant(I2cMessage message, boolean unplaced) {
        doubt(Doubt.MISREAD, message.end());
        if (unplaced && message.offset() == 0) {
            firstUnplaced = unplacedMessages++ == 0 ? message.start() : firstUnplaced;
        }
    }

    /** A message reached no chip. It may have been meant for this one, whose channel is closed. */
    void missed(I2cMessage message, OpenChannels channels, boolean scanned) {
        if (message.tenBit()
                || unswitched.resolve(message.address()) == null
                || isReached(channels) != Condition.Truth.NO
                || scanned) {
            return;
        }
        lastWhileClosed = message;
        if (!message.ack()) {
            // With another channel open, the host may be looking for its like there.
            listener.event(Rule.NO_ACK
                    .at(
                            placement.name(),
                            message.start(),
                            message.addressEnd(),
                            placement.name() + " is addressed while its channel " + fixedChannel + " is closed")
                    .withSeverity(channels.allClosed() ? Rule.NO_ACK.severity() : Severity.WARNING)
                    .withRemedy(openOwnChannel())
                    .inconclusiveIf(message.doubtful()));
        }
    }

    private String openOwnChannel() {
        return "Open channel " + fixedChannel
                + " first; a switch changes over at the STOP. Or correct channel= in its --chip.";
    }

    /** Other channels are open now, so the device that stands for several may be another one. */
    void switched(long tick) {
        answeredSinceSwitch = false;
        if (fixedChannel < 0 && !beforeSwitches && hadTraffic()) {
            unswitched.doubt(Doubt.UNSEEN, tick);
        }
    }

    /** Only a chip whose channel is open hears a message to a shared address. */
    void overhear(I2cMessage message, OpenChannels channels) {
        if (isReached(channels) != Condition.Truth.NO) {
            unswitched.overhear(message);
        }
        for (int channel = 0; channel < byChannel.size(); channel++) {
            if (channels.reaches(channel) != Condition.Truth.NO) {
                byChannel.get(channel).overhear(message);
            }
        }
        if (asOneChip != null) {
            asOneChip.overhear(message);
        }
    }

    @Override
    public void begin(long tick) {
        all().forEach(chip -> chip.begin(tick));
        if (asOneChip != null) {
            asOneChip.begin(tick);
        }
    }

    @Override
    public void doubt(Doubt kind, long tick) {
        all().forEach(chip -> chip.doubt(kind, tick));
        if (asOneChip != null) {
            asOneChip.doubt(kind, tick);
        }
    }

    @Override
    public boolean hadTraffic() {
        return lastRefusal != null || all().stream().anyMatch(ChipInterface::hadTraffic);
    }

    @Override
    public @Nullable String contradiction() {
        return beforeSwitches && answeredOn.cardinality() > 1
                ? "it was taken for one device on each channel, but later answers with no channel open; channel=none says so"
                : null;
    }

    @Override
    public List<Device> usedDevices() {
        List<Device> used = new ArrayList<>();
        for (I2cChip chip : all()) {
            used.addAll(chip.hadTraffic() ? chip.devices() : List.of());
        }
        return used.isEmpty() ? unswitched.devices() : used;
    }

    @Override
    public void finish(long startTick, long endTick, String otherTraffic) {
        I2cMessage last = lastRefusal;
        if (last != null && all().stream().noneMatch(I2cChip::hasAnswered)) {
            listener.event(Rule.NO_ACK
                    .at(
                            placement.name(),
                            last.start(),
                            last.addressEnd(),
                            placement.name() + " does not acknowledge its address on any channel that was tried")
                    .withRemedy("It was tried with "
                            + (refusedOn.isEmpty() ? "no channel known to be" : OpenChannels.describe(refusedOn))
                            + " open. Open the channel that it sits on. " + Rule.NO_ACK.remedy())
                    .inconclusiveIf(!refusedForCertain));
        }
        reportAssumptions(endTick);
        boolean any = hadTraffic();
        I2cMessage whileClosed = lastWhileClosed;
        if (!any && whileClosed != null) {
            findings.amend(finding -> Rule.NO_DEVICE_TRAFFIC
                    .at(
                            placement.name(),
                            startTick,
                            endTick,
                            "its address is only " + (whileClosed.ack() ? "answered" : "tried") + " while its channel "
                                    + fixedChannel + " is closed")
                    .withRemedy(openOwnChannel() + (whileClosed.ack() ? " " + IF_BEFORE : ""))
                    .inconclusiveIf(finding.inconclusive()));
        }
        for (I2cChip chip : all()) {
            if (chip.hadTraffic() || (!any && chip.equals(unswitched))) {
                chip.finish(startTick, endTick, otherTraffic);
            }
            // An expectation must not be met by a device that nothing shows to be there.
            if (chip.equals(unswitched) ? any && !chip.hadTraffic() : !chip.hasAnswered() || beforeSwitches) {
                chip.doubt(Doubt.MISREAD, endTick);
            }
        }
        findings.amend(null);
    }

    private void reportAssumptions(long endTick) {
        if (unplacedMessages > 0) {
            remark(
                    firstUnplaced,
                    endTick,
                    English.count(unplacedMessages, "message")
                            + " came while several channels were open or a switch's setting was"
                            + " unknown, so no channel's state was checked against "
                            + (unplacedMessages == 1 ? "it" : "them"),
                    "Give the chip its channel=N, or channel=none if it sits before the switch.");
        }
        if (faresWorseAsOne && !beforeSwitches && answeredOn.cardinality() > 1 && lastRefusal == null) {
            remark(
                    endTick,
                    endTick,
                    "it answers on " + OpenChannels.describe(answeredOn)
                            + ", and was taken for one chip on each; as a single chip it would have faults",
                    IF_BEFORE);
        }
    }

    private void remark(long start, long end, String message, String remedy) {
        listener.event(Rule.ASSUMED
                .at(placement.name(), start, end, message)
                .withSeverity(Severity.INFO)
                .withRemedy(remedy));
    }
}
