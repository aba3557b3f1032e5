package dev.buslint.export;

import dev.buslint.capture.InputException;
import dev.buslint.export.page.PageWriter;
import dev.buslint.export.pcapng.PcapngWriter;
import dev.buslint.export.svg.SvgWriter;
import dev.buslint.export.timeline.Lane;
import dev.buslint.export.timeline.Timeline;
import dev.buslint.export.timeline.TimelineWriter;
import dev.buslint.export.trace.TraceWriter;
import dev.buslint.export.vcd.VcdWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;

/** The kinds of file that a timeline can be, each with the lanes that it shows. */
enum ExportFormat {
    PAGE(".html", EnumSet.allOf(Lane.Kind.class)),
    DIAGRAM(".svg", EnumSet.complementOf(EnumSet.of(Lane.Kind.STATE))),
    DUMP(".vcd", EnumSet.range(Lane.Kind.WORDS, Lane.Kind.TIMING)),
    TRACE(".trace.json", EnumSet.range(Lane.Kind.WORDS, Lane.Kind.TIMING)),
    PACKETS(".pcapng", EnumSet.noneOf(Lane.Kind.class)),
    TABLE(".csv", EnumSet.noneOf(Lane.Kind.class));

    private final String extension;

    @SuppressWarnings("ImmutableEnumChecker") // Set.copyOf gives an immutable set.
    private final Set<Lane.Kind> lanes;

    ExportFormat(String extension, Set<Lane.Kind> lanes) {
        this.extension = extension;
        this.lanes = Set.copyOf(lanes);
    }

    static ExportFormat of(Path output) throws InputException {
        String name = output.toString().toLowerCase(Locale.ROOT);
        StringJoiner known = new StringJoiner(
                ", ",
                "End it in one of ",
                ", or in " + MemoryExport.EXTENSION + " for a memory or " + PictureExport.EXTENSION
                        + " for a display.");
        for (ExportFormat format : values()) {
            if (name.endsWith(format.extension)) {
                return format;
            }
            known.add(format.extension);
        }
        throw new InputException(
                output.toString(), null, "the name does not say which format to write", known.toString());
    }

    Set<Lane.Kind> lanes() {
        return lanes;
    }

    TimelineWriter open(Timeline timeline, OutputStream out) throws IOException, InputException {
        return switch (this) {
            case PAGE -> new PageWriter(timeline, out);
            case DIAGRAM -> new SvgWriter(timeline, out);
            case DUMP -> new VcdWriter(timeline, out);
            case TRACE -> new TraceWriter(timeline, out);
            case PACKETS -> new PcapngWriter(timeline, out);
            case TABLE -> new CsvWriter(timeline, out);
        };
    }
}
