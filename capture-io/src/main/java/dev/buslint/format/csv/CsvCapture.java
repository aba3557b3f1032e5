package dev.buslint.format.csv;

import dev.buslint.analog.SamplesAhead;
import dev.buslint.analog.Thresholder;
import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.edge.Capture;
import dev.buslint.edge.EdgeSink;
import dev.buslint.edge.OpenOptions;
import dev.buslint.edge.ReadSummary;
import dev.buslint.edge.Thresholds;
import dev.buslint.grid.JointResolution;
import dev.buslint.source.ByteSource;
import dev.buslint.source.SourceCapture;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A capture in a CSV file, or in a folder of them that each hold some of its channels. */
public final class CsvCapture extends SourceCapture {
    private static final int MAX_FILES = 64;
    private static final String NAME_ONE_FILE =
            "Name one of the files, or put those of one capture in their own folder.";

    private record Place(CsvTable table, Column column) {}

    private final List<Place> places;
    private final List<ByteSource> files;
    private final Thresholder thresholder;
    private double meanGap = Double.NaN;

    private CsvCapture(
            ByteSource source, CaptureHeader header, List<Place> places, List<ByteSource> files, OpenOptions options) {
        super(source, header);
        this.places = places;
        this.files = files;
        thresholder = Thresholder.of(header, options);
    }

    /** Reads the layout. Text that is no capture is refused as a format that is not recognised. */
    public static Capture open(ByteSource source, OpenOptions options) throws InputException {
        List<ByteSource> files = source.isFolder() ? filesIn(source) : List.of(source);
        List<CsvTable> tables = new ArrayList<>();
        List<Place> places = new ArrayList<>();
        JointResolution resolution = new JointResolution();
        for (ByteSource file : files) {
            tables.addAll(CsvTable.of(file, options.samplePeriod()));
        }
        for (CsvTable table : tables) {
            if (!table.axis.tick().equals(tables.get(0).axis.tick())
                    || (tables.size() > 1 && table.layout.timeSample.dated)) {
                throw source.isFolder()
                        ? source.fault(null, "the folder's CSV files do not share a time axis", NAME_ONE_FILE)
                        : source.fault(
                                null, "its time columns do not share a time axis", "Export the times in seconds.");
            }
            resolution.add(table.resolution, table.layout.hasDigital() ? null : table.start);
            for (Column column : table.layout.columns) {
                places.add(new Place(table, column));
            }
            if (files.size() > 1 && places.size() > Cells.MAX_COLUMNS) {
                throw source.fault(
                        null,
                        "there are more than the limit of " + Cells.MAX_COLUMNS + " channels",
                        "Export only the channels of the bus.");
            }
        }
        String tool = tables.get(0).layout.settings.tool;
        String format =
                (tool.isEmpty() ? "" : tool + " ") + "CSV" + (files.size() > 1 ? ", " + files.size() + " files" : "");
        CaptureHeader header = new CaptureHeader(
                source.name(),
                format,
                files.size() == 1 ? channelsOfFile(places) : channelsOfFolder(source, places),
                tables.get(0).axis.tick(),
                resolution.get(),
                List.of());
        return new CsvCapture(source, header, places, files, options);
    }

    private static List<ByteSource> filesIn(ByteSource folder) throws InputException {
        List<ByteSource> files = new ArrayList<>();
        for (String name : folder.fileNames()) {
            String lower = Heading.lower(name);
            if (lower.endsWith(".csv") || lower.endsWith(".csv.gz") || lower.endsWith(".tsv")) {
                if (files.size() == MAX_FILES) {
                    throw folder.fault(
                            null, "the folder holds more than the limit of " + MAX_FILES + " CSV files", NAME_ONE_FILE);
                }
                files.add(folder.file(name));
            }
        }
        if (files.isEmpty()) {
            throw folder.fault(
                    null,
                    "the format is not recognised: the folder holds no Saleae binary export and no CSV file",
                    "Name the capture file itself.");
        }
        return files;
    }

    private static List<Channel> channelsOfFile(List<Place> places) {
        List<Channel> channels = new ArrayList<>();
        for (Place place : places) {
            Column column = place.column();
            channels.add(
                    new Channel(channels.size(), column.number(), column.name(), column.aliases(), column.analog()));
        }
        return List.copyOf(channels);
    }

    /** Names that repeat are told apart by their files, or show that the folder holds several captures. */
    private static List<Channel> channelsOfFolder(ByteSource folder, List<Place> places) throws InputException {
        List<Channel> channels = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Place place : places) {
            Column column = place.column();
            boolean repeated = false;
            boolean alsoDigital = false;
            for (Place other : places) {
                boolean twin = !other.table().equals(place.table())
                        && other.column().name().equals(column.name());
                repeated |= twin && other.column().analog() == column.analog();
                alsoDigital |= twin && column.analog() && !other.column().analog();
            }
            String file = place.table().source.fileName();
            String name =
                    repeated ? file.substring(0, file.indexOf('.')) : column.name() + (alsoDigital ? " analog" : "");
            if (repeated && (place.table().layout.columns.size() > 1 || !names.add(name))) {
                throw folder.fault(
                        null, "several of the folder's CSV files have a channel " + column.name(), NAME_ONE_FILE);
            }
            channels.add(new Channel(channels.size(), channels.size(), name, List.of(), column.analog()));
        }
        return List.copyOf(channels);
    }

    @Override
    protected ReadSummary stream(List<Channel> channels, Map<Channel, Thresholds> thresholds, EdgeSink sink)
            throws InputException {
        Map<CsvTable, List<Rows.Wanted>> wanted = new LinkedHashMap<>();
        for (int bit = 0; bit < channels.size(); bit++) {
            Place place = places.get(channels.get(bit).index());
            List<Rows.Wanted> ofTable = wanted.getOrDefault(place.table(), new ArrayList<>());
            ofTable.add(new Rows.Wanted(place.column(), bit));
            wanted.put(place.table(), ofTable);
        }
        TableMerge merge = new TableMerge(wanted);
        boolean ahead = channels.stream().anyMatch(Channel::analog);
        ReadSummary summary = thresholder.read(
                channels, thresholds, ahead ? samples -> SamplesAhead.stream(merge, samples) : merge, sink);
        meanGap = merge.meanGap;
        return summary;
    }

    /** Whether the latest read met so many rows that they bear out the resolution, wherever the edges lie. */
    public boolean hadRowForEachSample() {
        return meanGap * header().tick().seconds()
                <= 1.0001 * header().resolution().period().seconds();
    }

    @Override
    protected List<ByteSource> files() {
        return files;
    }
}
