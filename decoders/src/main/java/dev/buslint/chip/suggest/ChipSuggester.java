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
import java.util.HashMap;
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

    private final Bus bus;
    private final Setup setup;
    private final Map<String, ChipFile> opened = new HashMap<>();

    /** A chip that may fit, in the place where it would stand. */
    private record Attempt(Suggestion suggestion, SampleReplay replay) {
        boolean isRivalOf(Attempt other) {
            return suggestion.competesWith(other.suggestion);
        }

        /** Null if too little speaks for it. */
        @Nullable
        Candidate candidate() {
            ChipFit fit = replay.fit;
            int support = fit.support();
            // An address says little for a chip that can have most of them.
            int least = Math.max(LEAST_SUPPORT, suggestion.entry().addresses().cardinality() / ADDRESSES_FOR_A_POINT);
            return support < least
                    ? null
                    : new Candidate(suggestion, support, fit.breadth(), fit.isContradicted(), fit.isUnidentified());
        }
    }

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
        for (Attempt attempt : attempts) {
            attempt.replay().runUntilContradicted();
        }
        List<Candidate> candidates = new ArrayList<>();
        for (Attempt attempt : attempts) {
            if (!attempt.replay().isOpen() || !isSureToLose(attempt, attempts)) {
                attempt.replay().finish();
                Candidate candidate = attempt.candidate();
                if (candidate != null) {
                    candidates.add(candidate);
                }
            }
        }
        return best(candidates);
    }

    /**
     * Whether the rest of the sample cannot matter to a contradicted chip: {@link #best} will leave it out for a rival
     * that is not contradicted, and will leave out none for it.
     */
    private static boolean isSureToLose(Attempt contradicted, List<Attempt> attempts) {
        LibraryEntry chip = contradicted.suggestion().entry();
        boolean loses = false;
        for (Attempt other : attempts) {
            LibraryEntry rival = other.suggestion().entry();
            if (!other.isRivalOf(contradicted) || rival.name().equals(chip.name())) {
                continue;
            }
            Candidate sound = other.replay().fit.isContradicted() ? null : other.candidate();
            if (rival.family().equals(chip.family())
                    || (sound != null
                            && 2 * sound.support() < contradicted.replay().fit.mostSupport())) {
                return false;
            }
            loses |= sound != null;
        }
        return loses;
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

    /** Leaves out a chip that a relative, or with twice the support any chip, outdoes in its place, and faults that another chip explains. */
    private static List<Suggestion> best(List<Candidate> candidates) {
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
