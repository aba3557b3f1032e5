package dev.buslint.export.page;

import dev.buslint.export.timeline.Series;
import dev.buslint.export.timeline.SeriesPoint;
import dev.buslint.export.timeline.Timeline;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Holds the readings back until their number is known. Of too many, it writes the lowest and highest of each few. */
final class PagePlots implements Closeable {
    /** So many equal readings in a row are each drawn. Of a longer run, only the last follows them. */
    private static final int LONGEST_RUN = 256;

    private final Timeline timeline;
    private final long mostPoints;
    private final NumberSpool spool = new NumberSpool();
    private final List<Plot> plots = new ArrayList<>();
    private long points;

    private record Point(long tick, double value, boolean read, boolean doubtful) {}

    /** One series, with what is known of it so far. */
    static final class Plot {
        final Series series;
        long readings;
        long changes;
        private long points;
        private long run;
        private Point last = new Point(0, Double.NaN, false, false);

        // While it is written: how many points make a group, and the extremes of the group in hand.
        private long groupSize;
        private long taken;
        private Point low = last;
        private Point high = last;

        Plot(Series series) {
            this.series = series;
        }
    }

    PagePlots(Timeline timeline, long mostPoints) {
        this.timeline = timeline;
        this.mostPoints = mostPoints;
    }

    List<Plot> plots() {
        return plots;
    }

    void add(SeriesPoint reading) throws IOException {
        if (reading.series().index() == plots.size()) {
            plots.add(new Plot(reading.series()));
        }
        Plot plot = plots.get(reading.series().index());
        Point point = new Point(reading.end(), reading.value().doubleValue(), reading.read(), reading.doubtful());
        if (point.value() != plot.last.value()) {
            endRun(plot);
            plot.changes += plot.readings > 0 ? 1 : 0;
        }
        plot.readings++;
        plot.last = point;
        if (++plot.run <= LONGEST_RUN) {
            hold(plot, point);
        }
    }

    private void endRun(Plot plot) throws IOException {
        if (plot.run > LONGEST_RUN) {
            hold(plot, plot.last);
        }
        plot.run = 0;
    }

    private void hold(Plot plot, Point point) throws IOException {
        spool.add(4L * plot.series.index() + (point.read() ? 2 : 0) + (point.doubtful() ? 1 : 0));
        spool.addSigned(point.tick());
        // Round numbers end in zeros, which take no room once they come first.
        spool.add(Long.reverse(Double.doubleToLongBits(point.value())));
        plot.points++;
        points++;
    }

    /** Says whether points had to be left out. */
    boolean write(Records records) throws IOException {
        for (Plot plot : plots) {
            endRun(plot);
        }
        long share = Math.max(2, mostPoints / Math.max(1, plots.size()));
        for (Plot plot : plots) {
            plot.groupSize = points <= mostPoints || plot.points <= share ? 1 : 2 * points / mostPoints + 1;
        }
        spool.rewind();
        while (spool.hasNext()) {
            long head = spool.next();
            long tick = spool.nextSigned();
            double value = Double.longBitsToDouble(Long.reverse(spool.next()));
            take(records, plots.get((int) (head / 4)), new Point(tick, value, (head & 2) != 0, (head & 1) != 0));
        }
        return points > mostPoints;
    }

    private void take(Records records, Plot plot, Point point) throws IOException {
        boolean opens = plot.taken++ % plot.groupSize == 0;
        plot.low = opens || point.value() < plot.low.value() ? point : plot.low;
        plot.high = opens || point.value() >= plot.high.value() ? point : plot.high;
        if (plot.taken % plot.groupSize == 0 || plot.taken == plot.points) {
            boolean rises = plot.low.tick() <= plot.high.tick();
            write(records, plot, rises ? plot.low : plot.high);
            if (!plot.low.equals(plot.high)) {
                write(records, plot, rises ? plot.high : plot.low);
            }
        }
    }

    private void write(Records records, Plot plot, Point point) throws IOException {
        records.point(
                plot.series.index(), point.tick() - timeline.start(), point.value(), point.read(), point.doubtful());
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
