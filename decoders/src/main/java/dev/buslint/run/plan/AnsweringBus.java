package dev.buslint.run.plan;

import dev.buslint.bus.i2c.I2cSegment;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.InputException;
import dev.buslint.check.diagnosis.AddressTable;
import dev.buslint.check.diagnosis.MessageRules;
import dev.buslint.common.listen.Listener;
import dev.buslint.edge.Capture;
import dev.buslint.run.feed.EdgeFeed;
import dev.buslint.run.settings.ChipRequest;
import dev.buslint.run.settings.Settings;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/** Finds, among several I2C buses, the one on which a chip's address is in use. */
final class AnsweringBus {
    private AnsweringBus() {}

    /** The index of the only bus on which it answers, or else of the only one on which it is tried; otherwise -1. */
    static int of(Capture capture, Settings settings, ChipRequest chip, List<BusHint> wirings) throws InputException {
        Set<Integer> addresses =
                chip.address() == null ? chip.chip().addresses().keySet() : Set.of(chip.address());
        BitSet answers = new BitSet();
        BitSet tried = new BitSet();
        for (int i = 0; i < wirings.size(); i++) {
            BusPlan plan = BusPlanner.planFor(capture, wirings.get(i), settings);
            BusDecoders bus = plan.buses().get(0);
            MessageRules rules = new MessageRules(bus.context(Listener.NONE));
            AddressTable table = rules.addresses();
            // Once one bus has answered, only the start of the others is worth a look.
            new EdgeFeed(capture, plan.setup().lines(), plan.thresholds())
                    .readStart(
                            bus.i2cDecoder(new I2cSegment(List.of(), rules, Listener.NONE), null, Listener.NONE),
                            () -> !answers.isEmpty() || addresses.stream().anyMatch(table::answers));
            answers.set(i, addresses.stream().anyMatch(table::answers));
            tried.set(i, !table.usedAmong(addresses).isEmpty());
        }
        BitSet likely = answers.isEmpty() ? tried : answers;
        return likely.cardinality() == 1 ? likely.nextSetBit(0) : -1;
    }
}
