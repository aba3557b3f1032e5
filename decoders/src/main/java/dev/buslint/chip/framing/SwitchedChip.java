package dev.buslint.chip.framing;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.Placement;
import dev.buslint.common.listen.Listener;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A chip that may sit behind any channel of a switch. It has a device for each channel, and one more for when the
 * channel is not known, several are open, or it proves to sit before the switches.
 */
public final class SwitchedChip extends ChipInterface {
    private final I2cChip unswitched;
    private final List<I2cChip> byChannel;

    private final int fixedChannel;
    private boolean beforeSwitches;
    private boolean answeredSinceSwitch;
    private @Nullable I2cMessage lastRefusal;
    private boolean refusedForCertain;

    private SwitchedChip(
            Placement placement,
            I2cChip unswitched,
            List<I2cChip> byChannel,
            int fixedChannel,
            List<Device> devices,
            Listener listener) {
        super(placement, devices, listener);
        this.unswitched = unswitched;
        this.byChannel = byChannel;
        this.fixedChannel = fixedChannel;
    }

    /** Takes a name for each channel, and the one that the user has put the chip on, or a negative number for none. */
    public static SwitchedChip of(
            Placement placement, Framing framing, List<String> channels, int fixedChannel, Listener listener) {
        I2cChip unswitched = (I2cChip) framing.attach(placement, listener);
        List<Device> devices = new ArrayList<>(unswitched.devices());
        List<I2cChip> byChannel = new ArrayList<>();
        for (String channel : fixedChannel < 0 ? channels : List.<String>of()) {
            byChannel.add((I2cChip) framing.attach(placement.named(placement.name() + "[" + channel + "]"), listener));
            devices.addAll(byChannel.get(byChannel.size() - 1).devices());
        }
        return new SwitchedChip(placement, unswitched, byChannel, fixedChannel, devices, listener);
    }

    private List<I2cChip> all() {
        List<I2cChip> all = new ArrayList<>(byChannel);
        all.add(0, unswitched);
        return all;
    }

    /** Whether a message to this address can reach it while these channels are open; null for not known. */
    boolean takes(int address, @Nullable BitSet open) {
        return unswitched.resolve(address) != null && (fixedChannel < 0 || open == null || open.get(fixedChannel));
    }

    /** With {@code shared}, another chip is reached too, and so may be the one that answers. */
    void message(I2cMessage message, long recoveryStart, @Nullable BitSet open, boolean shared) {
        beforeSwitches |= open != null && open.isEmpty() && message.ack() && !message.doubtful();
        if (fixedChannel >= 0 || beforeSwitches) {
            boolean mayBeAnother = fixedChannel >= 0 && (open == null || (shared && message.read()));
            unswitched.message(mayBeAnother ? message.doubted() : message, recoveryStart);
        } else {
            toOpenChannel(message, recoveryStart, open);
        }
    }

    private void toOpenChannel(I2cMessage message, long recoveryStart, @Nullable BitSet open) {
        boolean single = open != null && open.cardinality() == 1;
        I2cChip reached = open != null && single ? byChannel.get(open.nextSetBit(0)) : unswitched;
        for (int channel = 0; !single && message.ack() && channel < byChannel.size(); channel++) {
            if (open == null || open.get(channel)) {
                byChannel.get(channel).doubt(Doubt.MISREAD, message.end());
            }
        }
        answeredSinceSwitch |= message.ack();
        if (!message.ack()
                && !(single ? reached.hasAnswered() : answeredSinceSwitch)
                && (open == null || !open.isEmpty())) {
            // Nothing says that one sits on this channel, so it is only a fault if none answers on any.
            listener.event(Rule.NACK.at(
                    null,
                    message.start(),
                    message.addressEnd(),
                    "nothing on the open channel acknowledges the address " + Hex.address(message.address())));
            lastRefusal = message;
            refusedForCertain |= !message.doubtful() && reached.excuse(message) == null;
        } else {
            reached.message(message, recoveryStart);
        }
    }

    /** Other channels are open now, so the device that stands for several may be another one. */
    void switched(long tick) {
        answeredSinceSwitch = false;
        if (fixedChannel < 0 && !beforeSwitches && hadTraffic()) {
            unswitched.doubt(Doubt.UNSEEN, tick);
        }
    }

    void overhear(I2cMessage message) {
        all().forEach(chip -> chip.overhear(message));
    }

    @Override
    public void begin(long tick) {
        all().forEach(chip -> chip.begin(tick));
    }

    @Override
    public void doubt(Doubt kind, long tick) {
        all().forEach(chip -> chip.doubt(kind, tick));
    }

    @Override
    public boolean hadTraffic() {
        return lastRefusal != null || all().stream().anyMatch(ChipInterface::hadTraffic);
    }

    @Override
    public @Nullable String contradiction() {
        return beforeSwitches && byChannel.stream().filter(I2cChip::hasAnswered).count() > 1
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

            report(
                    Rule.NO_ACK,
                    last.start(),
                    last.addressEnd(),
                    !refusedForCertain,
                    placement.name() + " does not acknowledge its address on any channel that was tried");
        }
        boolean any = hadTraffic();
        for (I2cChip chip : any ? all() : List.of(unswitched)) {
            if (chip.hadTraffic() || !any) {
                chip.finish(startTick, endTick, otherTraffic);
            }
        }
    }
}
