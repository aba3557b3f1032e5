package dev.buslint.chip.framing;

import dev.buslint.chip.device.Device;
import org.jspecify.annotations.Nullable;

/** Takes out the control bytes by which an I2C display tells commands from data, and marks the bytes that they govern. */
final class ControlByteLayer extends ByteLayer {
    private static final int ONE_BYTE_ONLY = 0x80;
    private static final int DATA = 0x40;

    private final Device device;
    private @Nullable BusByte control;

    ControlByteLayer(ByteTarget inner, Device device) {
        super(inner);
        this.device = device;
    }

    @Override
    public void begin(long tick, int address, boolean read, boolean doubtful) {
        control = null;
        inner.begin(tick, address, read, doubtful);
    }

    @Override
    public void take(BusByte data) {
        if (data.isRead()) {
            inner.take(data);
        } else if (control == null) {
            control = data;
            if ((data.value() & ~(ONE_BYTE_ONLY | DATA)) != 0) {
                device.evidence().strayBits();
            }
        } else {
            BusByte marked = (control.value() & DATA) != 0 ? data.as(BusByte.Kind.DATA) : data;
            inner.take(control.doubtful() ? marked.doubted() : marked);
            control = (control.value() & ONE_BYTE_ONLY) != 0 ? null : control;
        }
    }
}
