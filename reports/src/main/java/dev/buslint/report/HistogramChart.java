package dev.buslint.report;

import dev.buslint.capture.Time;
import dev.buslint.common.wording.English;
import dev.buslint.model.Interval;
import dev.buslint.model.Setup;
import dev.buslint.model.TimingRow;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Draws a limit's intervals over the zones in which they fail, are inconclusive and pass. */
final class HistogramChart {
    private static final int WIDTH = 400;
    private static final int HEIGHT = 160;
    private static final double LEFT = 32;
    private static final double TOP = 22;
    private static final double BOTTOM = 138;
    private static final double BAR = 6;
    /** The room on the right for the one bar of all that lies beyond the axis. */
    private static final double BEYOND = 52;

    private static final int MOST_TICKS = 5;

    private final Tags svg;
    private final TimingRow row;
    private final Setup setup;
    private final Time limit;
    private final Time uncertainty;
    private final List<TimingRow.Bin> near = new ArrayList<>();
    private final long beyond;
    private final double from;
    private final double to;
    private final double right;

    /** Bins that share a bar: they lie in one zone, counted from the left, and within a bar's width. */
    private record Bar(int zone, double x, long count) {}

    HistogramChart(Tags svg, TimingRow row, Interval worst, Setup setup) {
        this.svg = svg;
        this.row = row;
        this.setup = setup;
        limit = row.limit().time();
        uncertainty = worst.uncertainty();
        double shortest = seconds(row.histogram().get(0).low());
        double zonesEnd = limit.plus(uncertainty).seconds();
        // Idle gaps can be a million times the limit, and would leave nothing else to see.
        double reach = 3 * Math.max(zonesEnd, shortest);
        double longest = zonesEnd;
        long far = 0;
        for (TimingRow.Bin bin : row.histogram()) {
            if (seconds(bin.low()) <= reach) {
                near.add(bin);
                longest = Math.max(longest, seconds(bin.high()));
            } else {
                far += bin.count();
            }
        }
        beyond = far;
        double lowest = Math.min(shortest, limit.minus(uncertainty).seconds());
        double pad = Math.max(0.2 * (longest - lowest), Math.max(0.04 * longest, seconds(1) / 2));
        from = Math.max(lowest - pad, Math.min(0, lowest) - pad / 2);
        to = longest + pad;
        right = WIDTH - 4 - (beyond > 0 ? BEYOND : 0);
    }

    void draw() {
        Html.openDrawing(
                svg, "histogram", WIDTH, HEIGHT, "Histogram of " + row.limit().name() + ": " + ReportText.counts(row));
        zones();
        List<Bar> bars = bars();
        long most = 1;
        for (Bar bar : bars) {
            most = Math.max(most, bar.count());
        }
        countAxis(most);
        timeAxis();
        for (Bar bar : bars) {
            double top = y((double) bar.count(), most);
            svg.open("rect", "class", "bar", "x", bar.x() - BAR / 2, "y", top, "width", BAR, "height", BOTTOM - top)
                    .leaf("title", English.count(bar.count(), "interval"))
                    .close();
        }
        svg.close();
    }

    private void zones() {
        boolean rising = row.limit().isLowerBound();
        double[] edges = {LEFT, zoneEdge(1), zoneEdge(2), right};
        String[] names = {rising ? "fail" : "pass", "inconclusive", rising ? "pass" : "fail"};
        for (int zone = 0; zone < names.length; zone++) {
            Html.rectangle(svg, "zone " + names[zone], edges[zone], TOP, edges[zone + 1] - edges[zone], BOTTOM - TOP);
        }
        Html.line(svg, "limit", x(limit.seconds()), TOP - 5, x(limit.seconds()), BOTTOM);
        Html.labelWithin(svg, "strong", x(limit.seconds()), TOP - 9, "limit " + limit, 0, WIDTH);
        for (int zone = 0; zone < names.length; zone++) {
            if (edges[zone + 1] - edges[zone] >= Html.widthOf(names[zone])) {
                Html.labelOnWhite(svg, "name", (edges[zone] + edges[zone + 1]) / 2, TOP + 13, names[zone], LEFT, right);
            }
        }
        if (beyond > 0) {
            Html.rectangle(svg, "zone " + names[2], right + 8, TOP, BEYOND - 8, BOTTOM - TOP);
            Html.label(svg, "middle", right + 4 + BEYOND / 2, BOTTOM + 15, "longer");
        }
    }

    /** Where the second or the third zone begins. */
    private double zoneEdge(int zone) {
        return x((zone == 1 ? limit.minus(uncertainty) : limit.plus(uncertainty)).seconds());
    }

    private List<Bar> bars() {
        // By the verdicts' own counts, how many intervals lie in the first zone and in the first two.
        long first = row.limit().isLowerBound() ? row.failed() : row.measured() - row.failed() - row.inconclusive();
        long[] upTo = {first, first + row.inconclusive()};
        Time rounding = setup.header().resolution().rounding();
        List<Bar> bars = new ArrayList<>();
        long placed = 0;
        for (TimingRow.Bin bin : near) {
            double x = x((seconds(bin.low()) + seconds(bin.high())) / 2);
            long end = placed + bin.count();
            int lastZone = zoneOf(setup.time(bin.high()).plus(rounding));
            // A bin can reach over a border, and the counts then say how much of it lies on each side.
            for (int zone = zoneOf(setup.time(bin.low()).minus(rounding)); zone <= lastZone; zone++) {
                long count = (zone == lastZone ? end : Math.min(end, upTo[zone])) - placed;
                if (count > 0) {
                    add(bars, new Bar(zone, inside(zone, x), count));
                    placed += count;
                }
            }
        }
        if (beyond > 0) {
            bars.add(new Bar(2, right + 4 + BEYOND / 2, beyond));
        }
        return bars;
    }

    /** A value on a border belongs to one side, and its bar must show which. */
    private double inside(int zone, double x) {
        double least = zone == 0 ? LEFT : zoneEdge(zone) + BAR / 2;
        double most = zone == 2 ? right : zoneEdge(zone + 1) - BAR / 2;
        return least > most ? (least + most) / 2 : Math.max(least, Math.min(most, x));
    }

    private static void add(List<Bar> bars, Bar bar) {
        Bar last = bars.isEmpty() ? null : bars.get(bars.size() - 1);
        if (last != null && last.zone() == bar.zone() && bar.x() - last.x() < BAR) {
            bars.set(bars.size() - 1, new Bar(last.zone(), last.x(), last.count() + bar.count()));
        } else {
            bars.add(bar);
        }
    }

    private int zoneOf(Time length) {
        boolean shorter = length.plus(uncertainty).compareTo(limit) <= 0;
        boolean longer = length.minus(uncertainty).compareTo(limit) >= 0;
        if (shorter && longer) {
            // Exactly on the limit, which passes.
            return row.limit().isLowerBound() ? 2 : 0;
        }
        return shorter ? 0 : longer ? 2 : 1;
    }

    private void countAxis(long most) {
        String[] prefixes = {"", "k", "M", "G", "T", "P", "E"};
        int decades = Long.toString(most).length();
        for (int decade = 0; decade < decades; decade += 1 + decades / 7) {
            double y = y(Math.pow(10, decade), most);
            Html.line(svg, "grid", LEFT - 3, y, right, y);
            Html.label(svg, "end", LEFT - 5, y + 4, "1" + "0".repeat(decade % 3) + prefixes[decade / 3]);
        }
    }

    /** Ticks at 1, 2 or 5 times a power of ten. */
    private void timeAxis() {
        Html.line(svg, "axis", LEFT, BOTTOM, right, BOTTOM);
        double rough = (to - from) / MOST_TICKS;
        int exponent = (int) Math.floor(Math.log10(rough));
        double digit = rough / Math.pow(10, exponent);
        long factor = digit > 5 ? 10 : digit > 2 ? 5 : 2;
        Time step = Time.ofSeconds(BigDecimal.valueOf(factor, -exponent));
        for (long i = Math.max(0, (long) Math.ceil(from / step.seconds())); i * step.seconds() <= to; i++) {
            double x = x(i * step.seconds());
            Html.line(svg, "axis", x, BOTTOM, x, BOTTOM + 4);
            Html.labelWithin(svg, "tick", x, BOTTOM + 15, step.times(i).toString(), 0, right + 4);
        }
    }

    /** Logarithmic, so that one bad interval shows beside a million good ones. */
    private static double y(double count, long most) {
        return BOTTOM - (BOTTOM - TOP - 22) * Math.log(2 * count) / Math.log(2.0 * most);
    }

    private double x(double seconds) {
        return LEFT + (right - LEFT) * (seconds - from) / (to - from);
    }

    private double seconds(long ticks) {
        return setup.header().tick().seconds() * ticks;
    }
}
