package dev.buslint.run.pipeline;

import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.DeviceRules;
import dev.buslint.edge.EdgeBatch;
import java.util.List;

/** Gives a chip's devices the edges of one of its pins. */
final class PinFeed {
    private final List<Device> devices;
    private final int pin;
    private final long high;
    private final long undriven;
    private long last = -1;

    /** {@code line} is the pin's bit in a row. */
    PinFeed(List<Device> devices, int pin, int line) {
        this.devices = devices;
        this.pin = pin;
        high = 1L << line;
        undriven = high << EdgeBatch.MAX_CHANNELS;
    }

    void accept(EdgeBatch batch) {
        for (int row = 0; row < batch.size; row++) {
            long state = batch.states[row] & (high | undriven);
            for (int i = 0; state != last && i < devices.size(); i++) {
                int level = state == 0 ? 0 : state == high ? 1 : DeviceRules.UNKNOWN_LEVEL;
                devices.get(i).rules().pin(pin, batch.ticks[row], level);
            }
            last = state;
        }
    }
}
