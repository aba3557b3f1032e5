package dev.buslint.run.pipeline;

import dev.buslint.bus.i2c.I2cSegment;
import dev.buslint.bus.i2c.TableMessages;
import dev.buslint.bus.spi.SpiDecoder;
import dev.buslint.bus.spi.SpiTarget;
import dev.buslint.bus.spi.TableFrames;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.InputException;
import dev.buslint.capture.Resolution;
import dev.buslint.chip.framing.ChainCounter;
import dev.buslint.edge.ReadSummary;
import dev.buslint.model.Bus;
import dev.buslint.model.Ending;
import dev.buslint.run.plan.BusDecoders;
import dev.buslint.run.plan.BusPlan;
import dev.buslint.transfer.TransferSink;
import dev.buslint.transfer.TransferTable;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Takes the transfers from a table that another tool decoded. Nothing is measured. */
final class TableSource implements TransferSource {
    private final TransferTable table;
    private final BusPlan plan;

    TableSource(TransferTable table, BusPlan plan) {
        this.table = table;
        this.plan = plan;
    }

    @Override
    public void previewMessages(BusDecoders bus, I2cSegment segment, BooleanSupplier enough) throws InputException {
        preview(bus, new TableMessages(bus.bus().name(), segment::deliver), enough);
    }

    @Override
    public void previewFrames(
            BusDecoders bus, SpiDecoder.Clocking clocking, ChainCounter lengths, BooleanSupplier enough)
            throws InputException {
        int wordBits = ((BusHint.Spi) bus.bus().wiring()).wordBits();
        SpiTarget counter =
                transfer -> lengths.add(transfer.isWhole() ? transfer.frame().bits() : 0);
        preview(bus, new TableFrames(bus.bus().name(), wordBits, counter), enough);
    }

    /** Like the start of a capture, the first rows are read even if fewer would do. */
    private void preview(BusDecoders bus, TransferSink sink, BooleanSupplier enough) throws InputException {
        table.readTransfers(
                new TransferTable.Reader() {
                    private static final int FIRST_ROWS = 20_000;

                    private long rows;

                    @Override
                    public @Nullable TransferSink sink(BusHint wiring) {
                        return wiring.equals(bus.bus().wiring()) ? sink : null;
                    }

                    @Override
                    public boolean wantsMore() {
                        return ++rows < FIRST_ROWS || !enough.getAsBoolean();
                    }
                },
                false);
    }

    @Override
    public ReadSummary feed(Pipeline pipeline, Measurements measurements) throws InputException {
        IdentityHashMap<BusHint, TransferSink> sinks = new IdentityHashMap<>();
        List<LongConsumer> endings = new ArrayList<>();
        for (int i = 0; i < plan.buses().size(); i++) {
            Bus bus = plan.buses().get(i).bus();
            if (pipeline.runs().get(i) instanceof SpiRun run) {
                SpiTarget target = run.target();
                sinks.put(bus.wiring(), new TableFrames(bus.name(), ((BusHint.Spi) bus.wiring()).wordBits(), target));
                endings.add(tick -> target.interrupted(tick, Ending.CAPTURE_END));
            } else if (pipeline.runs().get(i) instanceof I2cRun run) {
                sinks.put(bus.wiring(), run.tableSink());
                endings.add(tick -> run.tableEnds());
            }
        }
        pipeline.begin(table.startTick());
        TransferTable.Summary summary = table.readTransfers(
                new TransferTable.Reader() {
                    @Override
                    public @Nullable TransferSink sink(BusHint wiring) {
                        return sinks.get(wiring);
                    }

                    @Override
                    public boolean wantsMore() {
                        if (pipeline.goesOn()) {
                            return true;
                        }
                        pipeline.inputEnds();
                        return false;
                    }

                    @Override
                    public void caughtUp() {
                        pipeline.caughtUp();
                    }

                    @Override
                    public void progress(double fraction) {
                        pipeline.log().progress(fraction);
                    }
                },
                true);
        for (LongConsumer ending : endings) {
            ending.accept(summary.endTick());
        }
        ReadSummary read =
                new ReadSummary(table.startTick(), summary.endTick(), summary.salvaged(), Map.of(), summary.notes());
        return measurements.timing().of(plan.buses().get(0)) == null ? read : read.withNote(timingNote());
    }

    private String timingNote() {
        Resolution resolution = plan.setup().header().resolution();
        return "The timing was not checked, since a table has no edges. Waits between transfers were "
                + (resolution.isUntimed()
                        ? "not checked either."
                        : "checked to within " + resolution.period().plus(resolution.rounding()) + ".");
    }
}
