package dev.buslint.chip.suggest;

import dev.buslint.bus.spi.SpiDecoder;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.InputException;
import dev.buslint.chip.file.ChipFile;
import dev.buslint.chip.file.ChipFiles;
import dev.buslint.chip.file.Library;
import dev.buslint.chip.file.LibraryEntry;
import dev.buslint.chip.framing.SpiInput;
import dev.buslint.model.Bus;
import dev.buslint.model.BusKind;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Setup;
import dev.buslint.model.SpiFrame;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Names the built-in chips that a sample of the traffic supports, the best supported first. */
public final class ChipSuggester {
    /** One known register or command may be chance. */
    private static final int LEAST_SUPPORT = 2;

    private static final int ADDRESSES_FOR_A_POINT = 16;
    private static final int MOST_OF_A_FAMILY = 2;

    private final Setup setup;
    private final List<Candidate> candidates = new ArrayList<>();

    private record Candidate(
            Suggestion suggestion, int support, int breadth, boolean contradicted, boolean unidentified)
            implements Comparable<Candidate> {
        boolean isFirstOfFamily() {
            return chip().name().equals(chip().family());
        }

        /** Such relatives share their commands but not their memory or timing, so none can stand for another. */
        boolean isScreenOnSpi() {
            SpiInput input = suggestion.file().framing().spi();
            return input != null && input.needs() == SpiInput.Needs.MOSI_AND_DATA_COMMAND;
        }

        /** The narrower chip goes first, but of screens the one that the others extend, whose waits are the common ones. */
        private int placeInATie() {
            return isScreenOnSpi() && isFirstOfFamily() ? 0 : breadth;
        }

        LibraryEntry chip() {
            return suggestion.entry();
        }

        @Override
        public int compareTo(Candidate other) {
            return other.support == support
                    ? Integer.compare(placeInATie(), other.placeInATie())
                    : Integer.compare(other.support, support);
        }
    }

    private ChipSuggester(Setup setup) {
        this.setup = setup;
    }

    /** The chips that fit a sample of one bus's traffic. */
    public static List<Suggestion> suggestions(TrafficSample sample, Bus bus, Setup setup) throws InputException {
        ChipSuggester suggester = new ChipSuggester(setup);
        if (!sample.messages().isEmpty()) {
            suggester.tryOnI2c(sample.messages());
        }
        if (bus.wiring() instanceof BusHint.Spi wiring
                && wiring.mosi() != null
                && wiring.cs() != null
                && !sample.frames().isEmpty()) {
            suggester.tryOnSpi(sample.frames(), wiring, sample.marksData());
        }
        return suggester.best();
    }

    private void tryOnI2c(List<TrafficSample.Kept<I2cMessage>> messages) throws InputException {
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
        for (LibraryEntry entry : Library.entries()) {
            for (Map.Entry<Integer, FirstBytes> used : firstBytes.entrySet()) {
                if (entry.suggestedOn().contains(BusKind.I2C)
                        && entry.addresses().get(used.getKey())
                        && used.getValue().suit(entry)) {
                    ChipFile file = open(entry, BusKind.I2C);
                    add(entry, file, used.getKey(), ChipFit.onI2c(file, messages, setup, used.getKey()));
                }
            }
        }
    }

    private void tryOnSpi(List<TrafficSample.Kept<SpiFrame>> frames, BusHint.Spi wiring, boolean marksData)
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
        for (LibraryEntry entry : Library.entries()) {
            boolean byBytes = entry.suggestedOn().contains(BusKind.SPI);
            boolean mayFit = byBytes
                    ? firstBytes.suit(entry) && firstBytes.tellOf(entry)
                    : marksData && entry.buses().contains(BusKind.SPI);
            ChipFile file = mayFit ? open(entry, BusKind.SPI) : null;
            SpiInput input = file == null ? null : file.framing().spi();

            if (file != null
                    && input != null
                    && (byBytes || input.needs() == SpiInput.Needs.MOSI_AND_DATA_COMMAND)
                    && (setup.header().resolution().isTable()
                            || input.samplesOnRise() == SpiDecoder.Clocking.samplesOnRise(wiring.mode()))) {
                add(entry, file, null, ChipFit.onSpi(file, frames, setup, wiring, true));
            }
        }
    }

    private static ChipFile open(LibraryEntry entry, BusKind bus) throws InputException {
        return ChipFiles.open(entry.name(), Path.of(""), Map.of("bus", bus.label()));
    }

    private void add(LibraryEntry entry, ChipFile file, @Nullable Integer address, ChipFit fit) {
        int support = fit.support();
        // An address says little for a chip that can have most of them.
        if (support >= Math.max(LEAST_SUPPORT, entry.addresses().cardinality() / ADDRESSES_FOR_A_POINT)) {
            candidates.add(new Candidate(
                    new Suggestion(entry, file, address, fit.chain()),
                    support,
                    fit.breadth(),
                    fit.isContradicted(),
                    fit.isUnidentified()));
        }
    }

    /** Leaves out a chip that a relative, or with twice the support any chip, outdoes in its place, and faults that another chip explains. */
    private List<Suggestion> best() {
        Collections.sort(candidates);
        List<Suggestion> best = new ArrayList<>();
        for (Candidate candidate : candidates) {
            List<Candidate> equals = new ArrayList<>();
            boolean outdone = false;
            for (Candidate other : candidates) {
                boolean rival = other.suggestion().competesWith(candidate.suggestion());
                boolean related =
                        rival && other.chip().family().equals(candidate.chip().family());
                outdone |= (related && other.support() > candidate.support() + 1)
                        || (rival && other.support() > 2 * candidate.support())
                        || (rival
                                && candidate.contradicted()
                                && !other.contradicted()
                                && 2 * other.support() >= candidate.support());
                // A relative whose identity would tell it from the first of its family must be seen to have it.
                outdone |= related
                        && candidate.unidentified()
                        && !candidate.isFirstOfFamily()
                        && other.isFirstOfFamily()
                        && !other.contradicted()
                        && other.support() + 1 >= candidate.support();
                if (related && Math.abs(other.support() - candidate.support()) <= 1) {
                    equals.add(other.isFirstOfFamily() ? 0 : equals.size(), other);
                }
            }
            if (!outdone && isListed(candidate, equals)) {
                best.add(candidate.suggestion());
            }
        }
        return best;
    }

    /** Where many of a family fit alike, the one that the others extend, or else the smallest, stands for them. */
    private static boolean isListed(Candidate candidate, List<Candidate> equals) {
        return equals.size() <= MOST_OF_A_FAMILY
                || candidate.isScreenOnSpi()
                || equals.get(0).chip().name().equals(candidate.chip().name());
    }
}
