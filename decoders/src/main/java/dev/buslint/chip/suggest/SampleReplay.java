package dev.buslint.chip.suggest;

import dev.buslint.bus.i2c.I2cTarget;
import dev.buslint.bus.signal.Doubt;
import dev.buslint.bus.spi.SpiTarget;
import dev.buslint.capture.BusHint;
import dev.buslint.chip.file.ChipFile;
import dev.buslint.chip.framing.ChainCounter;
import dev.buslint.chip.framing.SpiInput;
import dev.buslint.chip.framing.SpiInterface;
import dev.buslint.model.Ending;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Setup;
import dev.buslint.model.SpiFrame;
import java.util.List;
import java.util.Objects;

/** Gives a sample of traffic to a chip, as far as it takes to know the {@link ChipFit}. */
public abstract class SampleReplay {
    final ChipFit fit;
    private final int transfers;
    private int next;

    private SampleReplay(ChipFit fit, int transfers) {
        this.fit = fit;
        this.transfers = transfers;
    }

    static SampleReplay onI2c(ChipFile file, List<TrafficSample.Kept<I2cMessage>> messages, Setup setup, int address) {
        // A host that never writes relies on the state at power-up.
        boolean onlyReads = true;
        for (TrafficSample.Kept<I2cMessage> kept : messages) {
            I2cMessage message = kept.transfer();
            onlyReads &= message.address() != address
                    || message.read()
                    || message.data().size() == 0;
        }
        return new OnI2c(new ChipFit(file, setup, address, 1, onlyReads), messages);
    }

    /** Takes the frames of one bus. */
    public static SampleReplay onSpi(
            ChipFile file, List<TrafficSample.Kept<SpiFrame>> frames, Setup setup, BusHint.Spi wiring) {
        SpiInput input = Objects.requireNonNull(file.framing().spi());
        ChainCounter lengths = new ChainCounter(input);
        for (int i = 0; input.passesOn() && i < frames.size(); i++) {
            lengths.add(frames.get(i).transfer().bits());
        }
        ChipFit fit = new ChipFit(file, setup, null, lengths.length(), false);
        if ((input.modes() >> wiring.mode() & 1) == 0
                && !setup.header().resolution().isTable()) {
            fit.wrongMode();
        }
        return new OnSpi(fit, frames, wiring, input.spareClocks());
    }

    abstract void give(int index);

    /** Whether more transfers could change its support. */
    boolean isOpen() {
        return next < transfers && !fit.isHopeless();
    }

    void runUntilContradicted() {
        while (isOpen() && !fit.isContradicted()) {
            give(next++);
        }
    }

    void finish() {
        while (isOpen()) {
            give(next++);
        }
    }

    /** Whether the chip understands most of the whole sample. */
    public boolean makesSense() {
        while (next < transfers) {
            give(next++);
        }
        return fit.makesSense();
    }

    private static final class OnI2c extends SampleReplay {
        private static final int HOPELESS_CONTRADICTIONS = 32;

        private final List<TrafficSample.Kept<I2cMessage>> messages;
        private final I2cTarget target;

        OnI2c(ChipFit fit, List<TrafficSample.Kept<I2cMessage>> messages) {
            super(fit, messages.size());
            this.messages = messages;
            target = (I2cTarget) fit.chip();
        }

        @Override
        boolean isOpen() {
            return super.isOpen() && fit.differentContradictions() <= HOPELESS_CONTRADICTIONS;
        }

        @Override
        void give(int index) {
            I2cMessage message = messages.get(index).transfer();
            if (target.resolve(message.address()) != null) {
                if (messages.get(index).afterGap()) {
                    target.doubt(Doubt.UNSEEN, message.start());
                }
                target.message(message, Long.MAX_VALUE);
                fit.endTransfer(
                        message.read(), message.doubtful() || message.data().anyDoubtful());
            }
        }
    }

    private static final class OnSpi extends SampleReplay {
        private final List<TrafficSample.Kept<SpiFrame>> frames;
        private final BusHint.Spi wiring;
        private final int spareClocks;
        private final SpiTarget target;

        OnSpi(ChipFit fit, List<TrafficSample.Kept<SpiFrame>> frames, BusHint.Spi wiring, int spareClocks) {
            super(fit, frames.size());
            this.frames = frames;
            this.wiring = wiring;
            this.spareClocks = spareClocks;
            target = ((SpiInterface) fit.chip()).target(List.of());
        }

        @Override
        void give(int index) {
            TrafficSample.Kept<SpiFrame> kept = frames.get(index);
            SpiFrame frame = kept.transfer();
            if (kept.afterGap()) {
                fit.chip().doubt(Doubt.UNSEEN, frame.start());
            }
            boolean whole = frame.ended() != Ending.CAPTURE_END && frame.ended() != Ending.UNKNOWN_LEVEL;
            if (whole && frame.bits() % wiring.wordBits() <= spareClocks) {
                target.frame(kept.onSpi(wiring).asItReads());
                fit.endTransfer(false, frame.doubtful() || frame.words().anyDoubtful());
            } else if (whole) {
                fit.partialWord();
            }
        }
    }
}
