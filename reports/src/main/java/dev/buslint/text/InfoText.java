package dev.buslint.text;

import dev.buslint.bus.detect.BusText;
import dev.buslint.bus.detect.FoundBus;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.Resolution;
import dev.buslint.common.wording.English;
import dev.buslint.common.wording.Hex;
import dev.buslint.edge.ReadSummary;
import dev.buslint.model.LevelRow;
import dev.buslint.output.ValueText;
import dev.buslint.run.analysis.CaptureInfo;
import dev.buslint.run.analysis.TableInfo;

/** What {@code info} says about a capture. */
public final class InfoText {
    private static final int INDENT = 2;
    private static final int MOST_ADDRESSES = 12;

    private InfoText() {}

    public static String of(CaptureInfo info, boolean colour) {
        Page page = new Page(colour);
        page.add(Ink.STRONG, info.header().file()).end();
        facts(info).writeTo(page, INDENT);
        if (!info.tableBuses().isEmpty()) {
            page.heading("Buses").end();
            tableBuses(info).writeTo(page, INDENT);
            return page.take();
        }
        page.heading("Channels").end();
        channels(info).writeTo(page, INDENT);
        int uncounted = info.header().channels().size() - info.channels().size();
        if (uncounted > 0) {
            page.tab(INDENT)
                    .add("and " + uncounted + " more; --i2c and --spi take any of them by name")
                    .end();
        }
        page.heading("Likely buses").end();
        TextTable buses = new TextTable("ll");
        for (FoundBus bus : info.detection().buses()) {
            buses.row(BusText.option(bus.bus(), info.header())).cell(Ink.FAINT, "found " + bus.evidence());
        }
        for (FoundBus bus : info.detection().candidates()) {
            buses.row(BusText.option(bus.bus(), info.header())).cell(Ink.DOUBTFUL, "in doubt: " + bus.evidence());
        }
        if (info.detection().buses().isEmpty() && info.detection().candidates().isEmpty()) {
            buses.row("none");
        }
        buses.writeTo(page, INDENT);
        return page.take();
    }

    private static TextTable facts(CaptureInfo info) {
        CaptureHeader header = info.header();
        ReadSummary summary = info.summary();
        TextTable table = new TextTable("ll").row("format", header.format());
        table.row(
                "resolution",
                hasTime(header)
                        ? ValueText.resolution(header.resolution())
                        : "not stated in the file; give it with --sample-rate");
        String from = summary.startTick() == 0 ? "" : ", from " + length(header, summary.startTick());
        table.row("length", length(header, summary.endTick() - summary.startTick()) + from);
        if (summary.salvaged() != null) {
            table.row("salvaged", summary.salvaged());
        }
        for (String note : summary.notes()) {
            table.row("note", note);
        }
        return table;
    }

    private static TextTable tableBuses(CaptureInfo info) {
        TextTable table = new TextTable("lll");
        for (TableInfo bus : info.tableBuses()) {
            if (bus.wiring() instanceof BusHint.Spi spi) {
                String lines = spi.miso() == null ? "MOSI" : spi.mosi() == null ? "MISO" : "MOSI and MISO";
                table.row(
                        bus.name(),
                        English.count(bus.transfers(), "SPI frame"),
                        lines + ", in words of " + spi.wordBits() + " bits");
            } else {
                String addresses = bus.addresses().size() > MOST_ADDRESSES
                        ? bus.addresses().size() + " addresses"
                        : String.join(
                                ", ", bus.addresses().stream().map(Hex::address).toList());
                table.row(bus.name(), English.count(bus.transfers(), "I2C message"), "to " + addresses);
            }
        }
        return table;
    }

    private static TextTable channels(CaptureInfo info) {
        TextTable table = new TextTable("rlrrrl", "number", "name", "starts", "edges", "shortest pulse", "");
        for (CaptureInfo.Activity activity : info.channels()) {
            ReadSummary.Levels levels = activity.levels();
            table.row(
                    Integer.toString(activity.channel().number()),
                    activity.channel().name(),
                    String.valueOf(activity.initial()),
                    Long.toString(activity.edges()),
                    activity.shortestPulse() == 0 ? "" : length(info.header(), activity.shortestPulse()),
                    levels == null
                            ? ""
                            : "analog, " + LevelRow.volts(levels.low()) + " to " + LevelRow.volts(levels.high()));
        }
        return table;
    }

    private static boolean hasTime(CaptureHeader header) {
        return header.resolution().source() != Resolution.Source.MISSING;
    }

    private static String length(CaptureHeader header, long ticks) {
        return hasTime(header) ? header.tick().times(ticks).toString() : English.count(ticks, "sample");
    }
}
