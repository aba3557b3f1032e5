package dev.buslint.run.trial;

import dev.buslint.bus.detect.BusText;
import dev.buslint.bus.spi.SpiTarget;
import dev.buslint.chip.suggest.Suggestion;
import dev.buslint.model.Bus;
import dev.buslint.model.Event;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Setup;
import dev.buslint.model.TrialResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Suggests chips for each bus of a capture, and tries the best of them. */
public final class Trials {
    /** The words that the backlogs of all buses may hold. */
    private static final int MOST_HELD = 1 << 16;

    private final Setup setup;
    private final Map<String, BusTrials> buses = new LinkedHashMap<>();
    private final List<String> suggestions = new ArrayList<>();
    private final List<TrialResult> results = new ArrayList<>();

    /** Follows these buses, which may be none. Unless it {@code runsChips}, it only suggests them. */
    public Trials(List<Bus> followed, Setup setup, boolean fromReset, boolean runsChips) {
        this.setup = setup;
        for (Bus bus : followed) {
            buses.put(bus.name(), new BusTrials(bus, setup, fromReset, runsChips, MOST_HELD / followed.size()));
        }
    }

    /** Takes the events of the run, of which it needs the I2C messages. */
    public void event(Event event) {
        if (event instanceof I2cMessage message) {
            Objects.requireNonNull(buses.get(message.bus())).message(message);
        }
    }

    /** The target for the frames of an SPI bus; null if it is not followed. */
    public @Nullable SpiTarget frames(Bus bus) {
        return buses.get(bus.name());
    }

    public void finish(long startTick, long endTick) {
        for (BusTrials bus : buses.values()) {
            bus.choose();
        }
        for (BusTrials bus : buses.values()) {
            for (Suggestion suggestion : bus.suggestions()) {
                suggestions.add(option(suggestion, bus));
            }
            for (ChipTrial trial : bus.trials()) {
                results.add(trial.finish(startTick, endTick, option(trial.suggestion, bus)));
            }
        }
    }

    /** The value for {@code --chip}, with all that it takes to put the chip on this bus. */
    private String option(Suggestion suggestion, BusTrials own) {
        boolean otherKind = false;
        boolean rival = false;
        for (BusTrials other : buses.values()) {
            boolean sameKind = other.bus.kind() == own.bus.kind();
            otherKind |= !sameKind;
            Integer address = suggestion.address();
            rival |= sameKind && !other.equals(own) && (address == null || other.hasAnswerFrom(address));
        }
        return suggestion.name()
                + (otherKind && suggestion.entry().buses().size() > 1
                        ? ",bus=" + own.bus.kind().label()
                        : "")
                + (rival ? BusText.place(own.bus.wiring(), setup.header()) : "");
    }

    /** The values for {@code --chip} that fit, the best for each bus first. */
    public List<String> suggestions() {
        return suggestions;
    }

    public List<TrialResult> results() {
        return results;
    }
}
