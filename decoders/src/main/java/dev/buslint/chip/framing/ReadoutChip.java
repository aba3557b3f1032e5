package dev.buslint.chip.framing;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.bus.spi.SpiBitTarget;
import dev.buslint.bus.spi.SpiTarget;
import dev.buslint.chip.description.Slice;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.Place;
import dev.buslint.chip.device.Span;
import dev.buslint.common.listen.Listener;
import dev.buslint.common.wording.English;
import dev.buslint.model.Ending;
import dev.buslint.model.Rule;
import java.util.List;

/** Counts the clocks of each frame to a chip with the {@link ReadoutFraming}, and reads the register that they choose. */
final class ReadoutChip extends SpiInterface implements SpiBitTarget {
    private final Device device;
    private final ReadoutFraming framing;
    private final int firstDataClock;

    private boolean open;
    private boolean cutAtStart;
    private long start;
    private long clocks;

    /** The clocks since the start bit; negative before it. */
    private long counted;

    private int address;
    private long data;

    /** A conversion begins at the last clock before the data, or with no such clock at the start of the frame. */
    private long conversionStart;

    private long dataStart;
    private long dataEnd;
    private boolean unknown;
    private boolean addressInDoubt;
    private boolean dataInDoubt;

    ReadoutChip(Device device, ReadoutFraming framing, Listener listener) {
        super(device.placement(), List.of(device), listener);
        this.device = device;
        this.framing = framing;
        firstDataClock = framing.addressBits() + framing.dummyBits();
    }

    @Override
    public SpiTarget target(List<SpiInterface> following) {
        return new WordShifter(this);
    }

    @Override
    public SpiBitTarget bitTarget(List<SpiInterface> following) {
        return this;
    }

    @Override
    public void select(long tick, boolean alreadyOpen) {
        open = true;
        cutAtStart = alreadyOpen;
        start = tick;
        conversionStart = tick;
        clocks = 0;
        counted = framing.startBit() ? -1 : 0;
        address = 0;
        data = 0;
        unknown = false;
        addressInDoubt = false;
        dataInDoubt = false;
    }

    @Override
    public void bit(long tick, int mosi, int miso, int flags) {
        if ((flags & SELECTED) == 0) {
            return;
        }
        clocks++;
        if (counted < framing.addressBits()) {
            unknown |= mosi >= UNKNOWN;
            addressInDoubt |= (flags & MOSI_MOVED) != 0;
            address = counted < 0 ? 0 : address << 1 | (mosi & 1);
        } else if (counted >= firstDataClock && counted < firstDataClock + framing.registerBits()) {
            unknown |= miso >= UNKNOWN;
            dataInDoubt |= (flags & MISO_MOVED) != 0;
            data = data << 1 | (miso & 1);
            dataStart = counted == firstDataClock ? tick : dataStart;
            dataEnd = tick;
        }
        conversionStart = counted < firstDataClock ? tick : conversionStart;
        counted += counted >= 0 || mosi != 0 ? 1 : 0;
    }

    @Override
    public void doubtClocks(boolean inFrame) {
        addressInDoubt |= inFrame;
    }

    @Override
    public void end(long tick, Ending ending) {
        if (open && clocks > 0) {
            sawTraffic();
        }
        boolean whole = open && !cutAtStart && ending == Ending.CHIP_SELECT;
        int bits = (int) Math.min(framing.registerBits(), counted - firstDataClock);
        if (open && !cutAtStart && bits >= framing.neededBits()) {
            read(bits);
        } else if (whole && clocks == 0) {
            report(Rule.EMPTY_FRAME, start, tick, false, "chip select was pulsed with no clock");
        } else if (whole && counted < 0) {
            report(
                    Rule.SHORT_FRAME,
                    start,
                    tick,
                    addressInDoubt,
                    "a frame has no start bit, so the chip sends nothing");
        } else if (whole) {
            report(
                    Rule.SHORT_FRAME,
                    start,
                    tick,
                    addressInDoubt || unknown,
                    "a frame of " + English.count(clocks, "bit") + " ends "
                            + English.count(framing.neededBits() - bits, "clock") + " before its reading does");
        } else if (open) {
            device.doubt(Doubt.MISREAD, tick);
        }
        open = false;
    }

    private void read(int bits) {
        device.beginTransfer(conversionStart, addressInDoubt, false);
        if (!unknown) {
            int missing = framing.registerBits() - bits;
            long value = framing.spi().lsbFirst() ? Long.reverse(data) >>> (Long.SIZE - bits) : data;
            device.read(
                    new Place(
                            address,
                            device.locate(address).register(),
                            new Slice(framing.spi().lsbFirst() ? 0 : missing, bits)),
                    value,
                    new Span(dataStart, dataEnd, Doubt.of(addressInDoubt, dataInDoubt)));
        }
        device.endTransfer(dataEnd, addressInDoubt);
    }
}
