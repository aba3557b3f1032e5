package dev.buslint.check.result;

import dev.buslint.capture.Channel;
import dev.buslint.capture.Resolution;
import dev.buslint.capture.Time;
import dev.buslint.chip.description.Ratings;
import dev.buslint.edge.ReadSummary;
import dev.buslint.model.LevelRow;
import dev.buslint.model.Setup;
import dev.buslint.model.TimingRow;
import dev.buslint.model.Verdict;
import dev.buslint.run.plan.PlacedChip;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a result must say about its own reach. */
public final class ResultNotes {
    private ResultNotes() {}

    public static List<String> of(
            Setup setup,
            List<PlacedChip> devices,
            List<TimingRow> timing,
            ReadSummary summary,
            boolean stoppedAtFault) {
        Set<String> notes = new LinkedHashSet<>(summary.notes());
        if (stoppedAtFault) {
            notes.add("The check stopped at its first fault, and read nothing after " + setup.time(summary.endTick())
                    + ".");
        }
        Resolution resolution = setup.header().resolution();
        Time step = setup.header().tick();
        if (resolution.source() == Resolution.Source.GIVEN
                && !resolution.exact()
                && resolution.period().compareTo(step) < 0) {
            notes.add("The sample rate given is finer than the file's own time step of " + step
                    + ", which is kept. The verdicts claim more than the file can show.");
        }
        for (Channel line : setup.lines()) {
            ReadSummary.Levels levels = summary.analog().get(line);
            if (levels != null) {
                notes.add(line.name() + " swings from " + LevelRow.volts(levels.low()) + " to "
                        + LevelRow.volts(levels.high()) + ". Its edges are taken at "
                        + LevelRow.volts(levels.threshold()) + ", and its supply as " + LevelRow.volts(levels.supply())
                        + ".");
            }
        }
        for (TimingRow row : timing) {
            boolean oneThreshold = row.verdict() == Verdict.NOT_MEASURABLE && !resolution.isTable();
            if (oneThreshold && setup.header().resolution().source() != Resolution.Source.SIMULATOR) {
                notes.add("I2C limits are defined at 30 % and 70 % of the supply. A logic analyzer has one threshold, "
                        + "so on slow edges it overstates tHIGH.");
            }
        }
        for (PlacedChip device : devices) {
            Ratings ratings = device.chip().ratings();
            Double supply = device.supply();
            boolean low = supply != null && ratings.minSupply() != null && supply < ratings.minSupply();
            boolean high = supply != null && ratings.maxSupply() != null && supply > ratings.maxSupply();
            if (supply != null && (low || high)) {
                notes.add(device.name() + " is not specified for a supply of " + LevelRow.volts(supply)
                        + ", so meeting its limits guarantees nothing.");
            }
        }
        return new ArrayList<>(notes);
    }
}
