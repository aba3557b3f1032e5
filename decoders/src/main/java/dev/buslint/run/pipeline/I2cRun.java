package dev.buslint.run.pipeline;

import dev.buslint.bus.i2c.I2cSegment;
import dev.buslint.bus.i2c.I2cTarget;
import dev.buslint.bus.i2c.TableMessages;
import dev.buslint.bus.signal.BusContext;
import dev.buslint.bus.signal.Doubt;
import dev.buslint.bus.signal.RowDecoder;
import dev.buslint.check.diagnosis.AddressTable;
import dev.buslint.check.diagnosis.AddressText;
import dev.buslint.check.diagnosis.MessageRules;
import dev.buslint.check.diagnosis.TableRules;
import dev.buslint.check.limits.BusTiming;
import dev.buslint.check.result.EventLog;
import dev.buslint.chip.device.Placement;
import dev.buslint.chip.framing.I2cSwitches;
import dev.buslint.chip.framing.SwitchChip;
import dev.buslint.chip.framing.SwitchedChip;
import dev.buslint.edge.ReadSummary;
import dev.buslint.model.BusSummary;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Setup;
import dev.buslint.run.plan.BusDecoders;
import dev.buslint.run.plan.ChipPlacer;
import dev.buslint.transfer.TransferSink;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An I2C bus, connected to the chips on it. */
final class I2cRun implements BusRun {
    private final BusDecoders bus;
    private final List<AttachedChip> chips;
    private final @Nullable BusTiming timing;
    private final EventLog log;
    private final Setup setup;
    private final MessageRules rules;
    private final I2cSegment segment;

    I2cRun(BusDecoders bus, List<AttachedChip> chips, @Nullable BusTiming timing, EventLog log) {
        this.bus = bus;
        this.chips = chips;
        this.timing = timing;
        this.log = log;
        List<I2cTarget> targets = new ArrayList<>();
        List<SwitchChip> switches = new ArrayList<>();
        List<SwitchedChip> behind = new ArrayList<>();
        for (AttachedChip chip : chips) {
            if (chip.target() instanceof SwitchedChip switched) {
                behind.add(switched);
            } else if (chip.target() instanceof SwitchChip each) {
                switches.add(each);
            } else {
                targets.add((I2cTarget) chip.target());
            }
        }
        if (!switches.isEmpty()) {
            targets.add(new I2cSwitches(switches, behind));
        }
        BusContext context = bus.context(log);
        setup = context.setup();
        rules = new MessageRules(context);
        segment = new I2cSegment(targets, rules, log);
    }

    @Override
    public List<RowDecoder> decoders() {
        return List.of(bus.i2cDecoder(segment, timing == null ? null : timing.i2c(), log));
    }

    /** Builds what feeds its targets from a table, in place of the decoders. */
    TransferSink tableSink() {
        TableRules tableRules = new TableRules(bus.context(log));
        return new TableMessages(bus.bus().name(), new TableMessages.Receiver() {
            @Override
            public void message(I2cMessage message) {
                segment.deliver(message);
                tableRules.message(message);
            }

            @Override
            public void lost(long tick) {
                segment.doubt(Doubt.UNSEEN, tick);
            }

            @Override
            public void failed(long start, long end, String reason) {
                tableRules.failed(start, end, reason);
            }
        });
    }

    void tableEnds() {
        segment.finish();
    }

    @Override
    public void finish(ReadSummary summary) {
        AddressTable addresses = rules.addresses();
        for (AttachedChip chip : chips) {
            Placement placement = chip.placed().placement();
            if (segment.holdsOnlyPartOfAnAddress()) {
                chip.target().doubt(Doubt.MISREAD, summary.endTick());
            }
            if (!chip.target().hadTraffic()) {
                rules.checkShifted(placement.name(), Objects.requireNonNull(placement.address()));
            }
            List<Integer> used = placement.inferred()
                    ? addresses.usedAmong(ChipPlacer.possibleAddresses(bus, placement.chip()))
                    : List.of();
            // A chip that lists address 0 answers there beside its own.
            boolean alsoAtZero = used.contains(0) && !Objects.equals(placement.address(), 0);
            chip.finish(
                    summary,
                    AddressText.othersAnswering(addresses),
                    used.size() > (alsoAtZero ? 2 : 1)
                            ? "its address was taken from the first of the traffic, but more of its addresses are used later"
                                    + AddressText.describe(addresses, used)
                            : chip.target().contradiction(),
                    log);
        }
    }

    @Override
    public @Nullable BusSummary summary() {
        return timing == null
                ? null
                : timing.summary(
                        log.transfers(bus.bus().name()), rules.addresses().summary(setup), Map.of());
    }
}
