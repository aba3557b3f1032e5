package dev.buslint.chip.framing;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.capture.InputException;
import dev.buslint.chip.description.Chip;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.Placement;
import dev.buslint.common.listen.Listener;
import dev.buslint.common.yaml.YamlNode;
import dev.buslint.model.BusKind;
import dev.buslint.model.Ending;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** No pointer and no command: the bytes of a write, and those of a read, go through some registers in turn. */
record DirectFraming(@Nullable SpiInput spi, Addressing addressing, List<Register> written, List<Register> read)
        implements Framing {
    private static final int HIGHEST = 0xFF;

    static Framing read(YamlNode node, BusKind bus) throws InputException {
        FramingKeys.allow(
                node,
                List.of(bus == BusKind.SPI ? SpiInput.KEYS : List.of()),
                "writes",
                "reads",
                "register-bits",
                "byte-order",
                "partial-registers");
        if (bus == BusKind.SPI && (node.find("writes") == null) == (node.find("reads") == null)) {
            throw node.error("on SPI nothing says which way such a frame goes", "Give either 'writes:' or 'reads:'.");
        }
        SpiInput spi = bus == BusKind.SPI
                ? SpiInput.read(node, node.find("reads") == null ? SpiInput.Needs.MOSI : SpiInput.Needs.MISO, null)
                : null;
        return new DirectFraming(spi, Addressing.read(node, HIGHEST), List.of(), List.of());
    }

    @Override
    public Framing linkedTo(Chip chip, YamlNode node) throws InputException {
        return new DirectFraming(
                spi, addressing, registers(node.list("writes"), chip), registers(node.list("reads"), chip));
    }

    private static List<Register> registers(List<YamlNode> references, Chip chip) throws InputException {
        List<Register> registers = new ArrayList<>();
        for (YamlNode reference : references) {
            registers.add(chip.registers().addressed(reference));
        }
        return registers;
    }

    @Override
    public int registerBits() {
        return addressing.registerBits();
    }

    @Override
    public int highestAddress() {
        return HIGHEST;
    }

    @Override
    public ChipInterface attach(Placement placement, Listener listener) {
        Device device = new Device(placement.name(), placement, listener);
        return ByteChips.attach(device, new Target(device), spi, 0, listener);
    }

    private final class Target implements ByteTarget {
        private final Device device;
        private final RegisterCursor cursor;
        private boolean isRead;
        private boolean followsWrite;
        private int moved;

        Target(Device device) {
            this.device = device;
            cursor = new RegisterCursor(device, addressing, HIGHEST);
        }

        @Override
        public void begin(long tick, int address, boolean reading, boolean doubtful) {
            device.beginTransfer(tick, doubtful, false);
            followsWrite = moved > 0 && !isRead;
            moved = 0;
            isRead = reading || (spi != null && written.isEmpty());
            List<Register> registers = isRead ? read : written;
            if (registers.isEmpty()) {
                cursor.doubt(Doubt.UNSEEN);
            } else {
                cursor.pointAt(registers, doubtful);
            }
        }

        @Override
        public boolean repliesNext() {
            return isRead;
        }

        @Override
        public boolean mayStopInsideByte() {
            return isRead;
        }

        @Override
        public int checkedBytes() {
            return cursor.nextBytes();
        }

        @Override
        public void take(BusByte data) {
            moved += cursor.take(data) ? 1 : 0;
        }

        @Override
        public void end(long tick, Ending ending) {
            cursor.end(tick, ending);
            // Such a chip takes any bytes, so only the shape of a transfer tells it from one with a pointer.
            if (isRead ? moved > read.size() : moved > 0 && ending == Ending.RESTART) {
                device.evidence().strayBits();
            } else if (!isRead && followsWrite && moved == written.size()) {
                device.evidence().plainWrite();
            }
        }

        @Override
        public void doubt(Doubt kind) {
            // Each transfer starts anew, so doubt about an earlier one does not matter.
            if (kind == Doubt.UNSEEN) {
                cursor.doubt(kind);
            }
        }
    }
}
