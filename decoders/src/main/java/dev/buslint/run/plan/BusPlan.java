package dev.buslint.run.plan;

import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.edge.Capture;
import dev.buslint.edge.EdgeBatch;
import dev.buslint.edge.Thresholds;
import dev.buslint.model.Bus;
import dev.buslint.model.LevelRow;
import dev.buslint.model.Setup;
import dev.buslint.run.settings.ChipRequest;
import dev.buslint.run.settings.Settings;
import dev.buslint.transfer.TransferTable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The buses of a capture, and the lines to read for them.
 *
 * @param setup has no devices yet
 * @param thresholds for each of the setup's lines
 * @param supplies by the name of the bus, for those whose supply is given or can be seen
 */
public record BusPlan(
        Setup setup,
        List<BusDecoders> buses,
        Map<Channel, Thresholds> thresholds,
        Map<String, BusSupply> supplies,
        List<PinLine> pins) {
    /** Takes the buses that the settings name, and finds those that they leave out. */
    public static BusPlan of(Capture capture, Settings settings) throws InputException {
        TransferTable table = capture.table();
        return table == null
                ? new BusPlanner(capture, settings).plan()
                : new TablePlanner(capture, table, settings).plan();
    }

    static BusPlan of(Capture capture, List<BusPlanner.Planned> planned, Settings settings, List<String> found)
            throws InputException {
        CaptureHeader header = capture.header();
        Map<Channel, Thresholds> thresholds = new LinkedHashMap<>();
        for (BusPlanner.Planned each : planned) {
            for (Channel line : each.lines()) {
                thresholds.put(line, settings.thresholds());
            }
        }
        List<ChipRequest> chips = new ArrayList<>();
        for (BusPlanner.Planned each : planned) {
            chips.addAll(each.chips());
        }
        List<String> choices = new ArrayList<>(found);
        List<PinLine> pins = PinLine.find(header, chips, thresholds.keySet(), choices);
        for (PinLine pin : pins) {
            thresholds.put(pin.channel(), settings.thresholds());
        }
        if (thresholds.size() > EdgeBatch.MAX_CHANNELS) {
            throw new InputException(
                    header.file(),
                    null,
                    "the buses have more than " + EdgeBatch.MAX_CHANNELS + " lines",
                    "Check them in several runs, naming some with --i2c and --spi each time.");
        }
        Map<String, BusSupply> supplies = BusSupply.of(capture, planned, settings.thresholds());
        List<Bus> buses = new ArrayList<>();
        Set<Channel> settled = new HashSet<>();
        for (BusPlanner.Planned each : planned) {
            buses.add(each.bus());
            BusSupply supply = supplies.get(each.bus().name());
            for (Channel line : each.lines()) {
                // A line that buses share takes the supply of the first.
                if (supply != null && settled.add(line)) {
                    Thresholds given = settings.thresholds();
                    thresholds.put(line, new Thresholds(supply.volts(), given.level(), given.hysteresis()));
                }
            }
            if (supply != null && supply.observed()) {
                choices.add("taking the supply of " + each.bus().name() + " to be " + LevelRow.volts(supply.volts())
                        + ", the highest level at which its lines settle");
            }
        }
        Setup setup = new Setup(header, List.copyOf(thresholds.keySet()), buses, List.of(), choices);
        List<BusDecoders> decoders = new ArrayList<>();
        for (BusPlanner.Planned each : planned) {
            decoders.add(new BusDecoders(each, setup, settings));
        }
        return new BusPlan(setup, decoders, thresholds, supplies, pins);
    }
}
