package dev.buslint.export;

import dev.buslint.export.timeline.Series;
import dev.buslint.export.timeline.SeriesPoint;
import dev.buslint.export.timeline.Timeline;
import dev.buslint.export.timeline.TimelineWriter;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.Event;
import dev.buslint.model.Quantity;
import dev.buslint.stream.CsvEvents;
import java.io.IOException;
import java.io.OutputStream;

/** The events in the range, timing findings among them, and their readings, one a row. */
final class CsvWriter implements TimelineWriter {
    private final Timeline timeline;
    private final CsvEvents rows;

    CsvWriter(Timeline timeline, OutputStream out) throws IOException {
        this.timeline = timeline;
        rows = new CsvEvents(timeline.setup(), out);
    }

    @Override
    public void event(Event event) throws IOException {
        if (timeline.overlaps(event.start(), event.end())) {
            rows.write(event);
        }
    }

    @Override
    public void reading(SeriesPoint point) throws IOException {
        Series series = point.series();
        Quantity quantity = new Quantity(series.name(), point.value(), series.unit(), point.read());
        rows.reading(point.start(), point.end(), series.device(), point.read(), quantity, point.doubtful());
    }

    @Override
    public void finish(CaptureResult result, long end) throws IOException {
        rows.flush();
    }
}
