package dev.buslint.chip.framing;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.Placement;
import dev.buslint.common.listen.Listener;
import dev.buslint.model.Finding;
import dev.buslint.model.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A chip's side of a bus. It stands for one device, or for a daisy chain of them, and is that bus's kind of target. */
public abstract class ChipInterface {
    final Placement placement;
    final Listener listener;

    /** The devices that the bus reaches, and those that reports show. */
    private final List<Device> onBus;

    private List<Device> devices;
    private boolean sawTraffic;
    private boolean mayHaveMissedTraffic;

    ChipInterface(Placement placement, List<Device> devices, Listener listener) {
        this.placement = placement;
        this.devices = devices;
        onBus = devices;
        this.listener = listener;
    }

    /** Lets a chip on the pins of this one stand in its place in reports. Doubt reaches it through those pins. */
    final void carry(Device device) {
        devices = List.of(device);
    }

    /** The capture starts. */
    public void begin(long tick) {
        for (Device device : devices) {
            device.rules().begin(tick);
        }
    }

    /** Nearest the host first. */
    public final List<Device> devices() {
        return devices;
    }

    public boolean hadTraffic() {
        return sawTraffic;
    }

    final void sawTraffic() {
        sawTraffic = true;
    }

    final void report(Rule rule, long start, long end, boolean doubtful, String message) {
        report(rule, start, end, doubtful, message, message);
    }

    /** For a message with counts or times in it; see {@link Finding#topic}. */
    final void report(Rule rule, long start, long end, boolean doubtful, String message, String topic) {
        listener.event(
                rule.at(placement.name(), start, end, message).about(topic).inconclusiveIf(doubtful));
    }

    /** Traffic that may have been for this chip was misread, or went unseen. */
    public void doubt(Doubt kind, long tick) {
        mayHaveMissedTraffic = true;
        for (int i = 0; i < onBus.size(); i++) {
            onBus.get(i).doubt(kind, tick);
        }
    }

    /** Raises what can only be said at the end. {@code otherTraffic} is a clause about what the bus carried instead. */
    public void finish(long startTick, long endTick, String otherTraffic) {
        if (!hadTraffic()) {
            report(
                    Rule.NO_DEVICE_TRAFFIC,
                    startTick,
                    endTick,
                    mayHaveMissedTraffic,
                    "nothing in the capture is addressed to " + placement.name() + otherTraffic);
            return;
        }
        for (Device device : devices) {
            device.finish(endTick);
        }
    }

    /** A clause that says how the whole capture contradicts what was inferred from its start; null if it does not. */
    public @Nullable String contradiction() {
        return null;
    }

    /** Those of its devices that the capture shows to be there. */
    public List<Device> usedDevices() {
        return devices;
    }
}
