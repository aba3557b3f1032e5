package dev.buslint.run.trial;

import dev.buslint.bus.spi.SpiTarget;
import dev.buslint.bus.spi.SpiTransfer;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.InputException;
import dev.buslint.chip.suggest.ChipSuggester;
import dev.buslint.chip.suggest.Suggestion;
import dev.buslint.chip.suggest.TrafficSample;
import dev.buslint.model.Bus;
import dev.buslint.model.Ending;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Setup;
import dev.buslint.model.SpiFrame;
import dev.buslint.model.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The suggestions and trials of one bus. Its first transfers wait in a backlog until there are enough to choose chips
 * from. Those chips then take the backlog, and each later transfer as it comes.
 */
final class BusTrials implements SpiTarget {
    /** A transfer takes as much memory as so many of its words. */
    private static final int WORDS_OF_A_TRANSFER = 8;

    /** The choice is looked at again each time that the traffic has grown by this factor. */
    private static final int GROWTH = 4;

    final Bus bus;
    private final Setup setup;
    private final boolean fromReset;
    private final boolean runsChips;
    private final long mostHeld;
    private final ChipSuggester suggester;
    private final TrafficSample sample = new TrafficSample();
    private final List<I2cMessage> heldMessages = new ArrayList<>();
    private final List<SpiTransfer> heldFrames = new ArrayList<>();
    private final BitSet answering = new BitSet();
    private List<Suggestion> suggestions = List.of();
    private List<ChipTrial> trials = List.of();
    private int sizeOfLastSample;
    private long words;
    private long latest;
    private long nextChoice;

    /** The backlog holds {@code mostHeld} words. Unless it {@code runsChips}, it only suggests them. */
    BusTrials(Bus bus, Setup setup, boolean fromReset, boolean runsChips, long mostHeld) {
        this.bus = bus;
        this.setup = setup;
        this.fromReset = fromReset;
        this.runsChips = runsChips;
        this.mostHeld = mostHeld;
        nextChoice = mostHeld;
        suggester = new ChipSuggester(bus, setup);
    }

    private boolean isHolding() {
        return runsChips && nextChoice == mostHeld;
    }

    void message(I2cMessage message) {
        sample.event(message);
        if (message.ack() && !message.tenBit()) {
            answering.set(message.address());
        }
        if (isHolding()) {
            heldMessages.add(message);
        }
        for (int i = 0; i < trials.size(); i++) {
            trials.get(i).message(message);
        }
        count(message.data(), message.ended(), message.end());
    }

    @Override
    public void frame(SpiTransfer transfer) {
        if (!transfer.cutAtStart()) {
            sample.frame(transfer);
        }
        if (isHolding()) {
            heldFrames.add(transfer);
        }
        for (int i = 0; i < trials.size(); i++) {
            trials.get(i).frame(transfer);
        }
        count(
                transfer.frame().words(),
                transfer.frame().ended(),
                transfer.frame().end());
    }

    private void count(Words taken, Ending ending, long end) {
        latest = end;
        words += WORDS_OF_A_TRANSFER + taken.size();
        // A chip that is chosen late cannot start in the middle of a transfer.
        if (runsChips && words >= nextChoice && (isHolding() || ending != Ending.CONTINUES)) {
            choose();
        }
    }

    /** Suggests chips for the traffic so far, and starts a trial for each address that has none of them running. */
    void choose() {
        if (sample.size() > sizeOfLastSample) {
            sizeOfLastSample = sample.size();
            try {
                suggestions = suggester.suggestions(sample);
            } catch (InputException broken) {
                throw new IllegalStateException("the build checks the built-in chips", broken);
            }
            List<ChipTrial> chosen = new ArrayList<>();
            for (Suggestion suggestion : runsChips ? suggestions : List.<Suggestion>of()) {
                if (trialAt(suggestion, chosen) == null) {
                    ChipTrial running = trialAt(suggestion, trials);
                    chosen.add(running != null && isSuggested(running) ? running : start(suggestion));
                }
            }
            trials = chosen;
        }
        heldMessages.clear();
        heldFrames.clear();
        nextChoice = GROWTH * Math.max(words, nextChoice);
    }

    private static @Nullable ChipTrial trialAt(Suggestion suggestion, List<ChipTrial> among) {
        for (ChipTrial trial : among) {
            if (trial.suggestion.competesWith(suggestion)) {
                return trial;
            }
        }
        return null;
    }

    private boolean isSuggested(ChipTrial trial) {
        boolean suggested = false;
        for (Suggestion suggestion : suggestions) {
            suggested |= suggestion.name().equals(trial.suggestion.name());
        }
        return suggested;
    }

    private ChipTrial start(Suggestion suggestion) {
        ChipTrial trial = new ChipTrial(suggestion, bus, setup.header(), fromReset);
        if (isHolding()) {
            for (I2cMessage message : heldMessages) {
                trial.message(message);
            }
            for (SpiTransfer frame : heldFrames) {
                trial.frame(frame);
            }
            return trial;
        }
        // The sample lacks refused messages and the ends of long transfers, so it is a part even where it has no gap.
        for (TrafficSample.Kept<I2cMessage> kept : sample.messages()) {
            if (kept.afterGap()) {
                trial.skipped(kept.transfer().start());
            }
            trial.message(kept.transfer());
        }
        for (TrafficSample.Kept<SpiFrame> kept : sample.frames()) {
            if (kept.afterGap() || kept.transfer().ended() == Ending.CONTINUES) {
                trial.skipped(kept.transfer().start());
            }
            if (kept.transfer().ended() != Ending.CONTINUES) {
                trial.frame(kept.onSpi((BusHint.Spi) bus.wiring()));
            }
        }
        trial.skipped(latest);
        return trial;
    }

    boolean hasAnswerFrom(int address) {
        return answering.get(address);
    }

    List<Suggestion> suggestions() {
        return suggestions;
    }

    List<ChipTrial> trials() {
        return trials;
    }
}
