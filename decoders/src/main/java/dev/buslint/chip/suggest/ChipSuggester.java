package dev.buslint.chip.suggest;

import dev.buslint.bus.spi.SpiDecoder;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.InputException;
import dev.buslint.chip.file.ChipFile;
import dev.buslint.chip.file.ChipFiles;
import dev.buslint.chip.file.Library;
import dev.buslint.chip.file.LibraryEntry;
import dev.buslint.chip.framing.SpiInput;
import dev.buslint.chip.suggest.Ranking.Attempt;
import dev.buslint.model.Bus;
import dev.buslint.model.BusKind;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Setup;
import dev.buslint.model.SpiFrame;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Names the built-in chips that a sample of the traffic supports, the best supported first. */
public final class ChipSuggester {
    private final Bus bus;
    private final Setup setup;
    private final Map<String, ChipFile> opened = new HashMap<>();

    public ChipSuggester(Bus bus, Setup setup) {
        this.bus = bus;
        this.setup = setup;
    }

    /** The chips that fit a sample of the bus's traffic. */
    public List<Suggestion> suggestions(TrafficSample sample) throws InputException {
        List<Attempt> attempts = List.of();
        if (!sample.messages().isEmpty()) {
            attempts = onI2c(sample.messages());
        } else if (bus.wiring() instanceof BusHint.Spi wiring
                && wiring.mosi() != null
                && wiring.cs() != null
                && !sample.frames().isEmpty()) {
            attempts = onSpi(sample.frames(), wiring, sample.marksData());
        }
        return new Ranking(attempts).suggestions();
    }

    private List<Attempt> onI2c(List<TrafficSample.Kept<I2cMessage>> messages) throws InputException {
        Map<Integer, FirstBytes> firstBytes = new TreeMap<>();
        for (TrafficSample.Kept<I2cMessage> kept : messages) {
            I2cMessage message = kept.transfer();
            FirstBytes bytes = firstBytes.get(message.address());
            if (bytes == null) {
                bytes = new FirstBytes();
                firstBytes.put(message.address(), bytes);
            }
            if (!message.read() && message.data().size() > 0) {
                bytes.add(message.data(), message.doubtful());
            }
        }
        List<Attempt> attempts = new ArrayList<>();
        for (LibraryEntry entry : Library.entries()) {
            for (Map.Entry<Integer, FirstBytes> used : firstBytes.entrySet()) {
                if (entry.suggestedOn().contains(BusKind.I2C)
                        && entry.addresses().get(used.getKey())
                        && used.getValue().suit(entry)) {
                    ChipFile file = open(entry);
                    attempts.add(new Attempt(
                            new Suggestion(entry, file, used.getKey(), 1),
                            SampleReplay.onI2c(file, messages, setup, used.getKey())));
                }
            }
        }
        return attempts;
    }

    private List<Attempt> onSpi(List<TrafficSample.Kept<SpiFrame>> frames, BusHint.Spi wiring, boolean marksData)
            throws InputException {
        FirstBytes firstBytes = new FirstBytes();
        for (TrafficSample.Kept<SpiFrame> kept : frames) {
            SpiFrame frame = kept.transfer();
            if (wiring.wordBits() == Byte.SIZE
                    && !wiring.lsbFirst()
                    && frame.bits() % Byte.SIZE == 0
                    && frame.words().size() > 0) {
                firstBytes.add(frame.words(), frame.doubtful());
            }
        }
        List<Attempt> attempts = new ArrayList<>();
        for (LibraryEntry entry : Library.entries()) {
            boolean byBytes = entry.suggestedOn().contains(BusKind.SPI);
            boolean mayFit = byBytes
                    ? firstBytes.suit(entry) && firstBytes.tellOf(entry) && !firstBytes.areRefusedBy(entry)
                    : marksData && entry.buses().contains(BusKind.SPI);
            ChipFile file = mayFit ? open(entry) : null;
            SpiInput input = file == null ? null : file.framing().spi();
            if (file != null
                    && input != null
                    && (byBytes || input.needs() == SpiInput.Needs.MOSI_AND_DATA_COMMAND)
                    && (setup.header().resolution().isTable()
                            || input.samplesOnRise() == SpiDecoder.Clocking.samplesOnRise(wiring.mode()))) {
                SampleReplay replay = SampleReplay.onSpi(file, frames, setup, wiring);
                attempts.add(new Attempt(new Suggestion(entry, file, null, replay.fit.chain()), replay));
            }
        }
        return attempts;
    }

    private ChipFile open(LibraryEntry entry) throws InputException {
        ChipFile file = opened.get(entry.name());
        if (file == null) {
            file = ChipFiles.open(
                    entry.name(), Path.of(""), Map.of("bus", bus.kind().label()));
            opened.put(entry.name(), file);
        }
        return file;
    }
}
