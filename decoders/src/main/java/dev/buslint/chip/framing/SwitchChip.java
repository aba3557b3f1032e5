package dev.buslint.chip.framing;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.chip.description.Condition;
import dev.buslint.chip.device.Placement;
import dev.buslint.common.listen.Listener;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.Finding;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One I2C switch. Unless the user has said where it sits, it is taken to sit beside the other switches. Until it has
 * answered with all of those closed, it may also sit behind one, where another of its kind may share its address.
 */
public final class SwitchChip extends ChipInterface {
    private static final String PLACE_IT =
            "If it sits behind another switch, add that channel=N to its --chip, and name each switch"
                    + " that shares its address. If it does not, add channel=none.";

    final I2cChip chip;

    /** The channel of another switch that the user has put it on; negative for none. */
    final int parent;

    final FindingFilter findings;
    private boolean placeIsCertain;

    /** The other switches' channels when it last answered. */
    private @Nullable OpenChannels othersAtLastAnswer;

    private @Nullable I2cMessage unexplainedRefusal;

    private SwitchChip(I2cChip chip, int parent, boolean placed, FindingFilter findings) {
        super(chip.placement, chip.devices(), findings);
        this.chip = chip;
        this.parent = parent;
        this.findings = findings;
        placeIsCertain = placed;
    }

    /** It is {@code placed} if the user has given its channel, or said that it has none. */
    public static SwitchChip of(Placement placement, Framing framing, int parent, boolean placed, Listener listener) {
        FindingFilter findings = new FindingFilter(listener);
        return new SwitchChip((I2cChip) framing.attach(placement, findings), parent, placed, findings);
    }

    List<Condition> channels() {
        return placement.chip().channels();
    }

    /** Takes a message that reaches it while the other switches' channels are so. */
    void message(I2cMessage message, long recoveryStart, OpenChannels others, boolean isAlone) {
        boolean moved = othersAtLastAnswer != null && !others.sameAs(othersAtLastAnswer);
        boolean certain = placeIsCertain || isAlone;
        if (!certain && !message.ack() && othersAtLastAnswer == null) {
            unexplainedRefusal = message;
            listener.event(Rule.NACK.at(
                    null,
                    message.start(),
                    message.addressEnd(),
                    "nothing acknowledges the address " + Hex.address(message.address())));
            return;
        }
        findings.amend(
                certain || !moved
                        ? null
                        : finding -> finding.inconclusiveIf(true).withRemedy(PLACE_IT));
        boolean mayBeAnother = parent >= 0 && others.reaches(parent) != Condition.Truth.YES;
        chip.message(mayBeAnother ? message.doubted() : message, recoveryStart);
        findings.amend(null);
        if (message.ack()) {
            placeIsCertain |= others.allClosed() && !message.doubtful();
            othersAtLastAnswer = others;
        }
    }

    @Override
    public void begin(long tick) {
        chip.begin(tick);
    }

    @Override
    public void doubt(Doubt kind, long tick) {
        chip.doubt(kind, tick);
    }

    @Override
    public boolean hadTraffic() {
        return chip.hadTraffic() || unexplainedRefusal != null;
    }

    @Override
    public void finish(long startTick, long endTick, String otherTraffic) {
        I2cMessage refusal = unexplainedRefusal;
        if (refusal != null) {
            boolean answered = chip.hasAnswered();
            Finding finding = Rule.NO_ACK
                    .at(
                            placement.name(),
                            refusal.start(),
                            refusal.addressEnd(),
                            placement.name() + " did not acknowledge its address")
                    .inconclusiveIf(refusal.doubtful() || (answered && !placeIsCertain));
            listener.event(answered && !placeIsCertain ? finding.withRemedy(PLACE_IT) : finding);
        }
        if (chip.hadTraffic() || refusal == null) {
            chip.finish(startTick, endTick, otherTraffic);
        }
    }
}
