package dev.buslint.export.svg;

import dev.buslint.capture.Channel;
import dev.buslint.export.timeline.Lane;
import dev.buslint.export.timeline.Mark;
import dev.buslint.export.timeline.Timeline;
import dev.buslint.output.Markup;
import dev.buslint.output.Printable;
import dev.buslint.output.TickFormat;
import java.util.ArrayList;
import java.util.List;

/** One strip of the diagram: every line and lane, over a stretch of the axis. */
final class DiagramStrip {
    static final double LEFT = 176;
    static final double WIDTH = 1040;

    private static final int NAME_CHARACTERS = 23;
    private static final double LINE_HEIGHT = 28;
    private static final double LANE_HEIGHT = 21;
    private static final double CHECK_HEIGHT = 26;
    private static final int CHECK_ROWS = 3;

    private final SvgElements svg;
    private final Timeline timeline;
    private final DiagramAxis axis;
    private final double from;
    private final double to;
    private final double[] lineTops;
    private double y;

    /** The lines' state from a tick on. */
    record Row(long tick, long state) {}

    /** It shows the axis from one distance to another. */
    DiagramStrip(SvgElements svg, Timeline timeline, DiagramAxis axis, double from, double to, double top) {
        this.svg = svg;
        this.timeline = timeline;
        this.axis = axis;
        this.from = from;
        this.to = to;
        y = top;
        lineTops = new double[timeline.lines().size()];
    }

    /** Gives the height that it reached. */
    double draw(List<Row> rows, List<Mark> marks) {
        times(rows, marks);
        double top = y;
        for (int line = 0; line < lineTops.length; line++) {
            line(line, rows);
        }
        gaps(top);
        for (Lane lane : timeline.lanes()) {
            List<Mark> own = marks.stream()
                    .filter(mark -> mark.lane().equals(lane) && shows(mark))
                    .toList();
            if (!own.isEmpty()) {
                name(
                        lane.isCheck()
                                ? lane.name()
                                : SvgElements.shortened(
                                                lane.group(),
                                                NAME_CHARACTERS
                                                        - 1
                                                        - lane.name().length()) + " " + lane.name(),
                        SvgElements.FAINT);
                if (lane.isCheck()) {
                    checks(own);
                } else {
                    own.forEach(this::cell);
                    y += LANE_HEIGHT;
                }
            }
        }
        return y;
    }

    private boolean shows(Mark mark) {
        double start = axis.at(mark.start());
        double end = axis.at(mark.end());
        return start == end ? start >= from && start <= to : end > from && start < to;
    }

    private boolean holds(long tick) {
        return tick >= axis.start() && tick <= axis.end() && axis.at(tick) >= from && axis.at(tick) <= to;
    }

    private double x(long tick) {
        return LEFT + Math.max(from, Math.min(to, axis.at(tick))) - from;
    }

    /** The axis has gaps, so it is labelled at edges: where transfers start, and at others where those are far apart. */
    private void times(List<Row> rows, List<Mark> marks) {
        List<Long> ticks = new ArrayList<>();
        marks.stream()
                .filter(mark -> mark.lane().kind() == Lane.Kind.TRANSFERS)
                .forEach(mark -> ticks.add(mark.start()));
        int transfers = ticks.size();
        rows.forEach(row -> ticks.add(row.tick()));
        TickFormat format = new TickFormat(timeline.setup().header());
        List<Double> taken = new ArrayList<>();
        for (int i = 0; i < ticks.size(); i++) {
            long tick = ticks.get(i);
            String text = format.instant(tick);
            double x = x(tick);
            double width = text.length() * SvgElements.CHARACTER_WIDTH;
            double room = i < transfers ? width + 20 : WIDTH / 4;
            if (holds(tick)
                    && x + width < LEFT + WIDTH
                    && taken.stream().allMatch(other -> Math.abs(other - x) > room)) {
                taken.add(x);
                svg.upright(x, y + 2, y + 18, SvgElements.RULE, false);
                svg.text(x + 4, y + 11, "start", SvgElements.FAINT, text);
            }
        }
        y += 22;
    }

    private void name(String name, String colour) {
        svg.text(LEFT - 10, y + 13, "end", colour, SvgElements.shortened(Printable.of(name), NAME_CHARACTERS));
    }

    private void line(int line, List<Row> rows) {
        name(timeline.lines().get(line).name(), SvgElements.INK);
        lineTops[line] = y;
        StringBuilder steps = new StringBuilder();
        int first = 0;
        for (int i = 1; i <= rows.size(); i++) {
            int level = Timeline.level(rows.get(first).state(), line);
            if (i < rows.size() && Timeline.level(rows.get(i).state(), line) == level) {
                continue;
            }
            long start = rows.get(first).tick();
            long end = i < rows.size() ? rows.get(i).tick() : axis.end();
            first = i;
            if (axis.at(end) >= from && axis.at(start) <= to) {
                String height = Markup.coordinate(y + (level == 0 ? 19 : level == 1 ? 1 : 10));
                steps.append(steps.isEmpty() ? "M" + Markup.coordinate(x(start)) + " " : "V")
                        .append(height)
                        .append('H')
                        .append(Markup.coordinate(x(end)));
                if (level > 1 && x(end) > x(start)) {
                    svg.box(x(start), y + 1, x(end) - x(start), 18, SvgElements.stroke(Mark.Tone.WARNING));
                    svg.text(
                            (x(start) + x(end)) / 2,
                            y + 8,
                            "middle",
                            SvgElements.INK,
                            Timeline.LEVELS.substring(level, level + 1));
                }
            }
        }
        svg.path(steps, SvgElements.INK, false);
        y += LINE_HEIGHT;
    }

    /** Marks each shortened time with two slanted strokes on every line, and with its length. */
    private void gaps(double top) {
        boolean any = false;
        for (DiagramAxis.Gap gap : axis.gaps()) {
            long middle = gap.from() + (gap.to() - gap.from()) / 2;
            if (holds(middle)) {
                any = true;
                for (double lineTop = top; lineTop < y; lineTop += LINE_HEIGHT) {
                    svg.path(
                            "M" + Markup.coordinate(x(middle) - 5) + " " + Markup.coordinate(lineTop + 23)
                                    + "l6-26m4 0l-6 26",
                            SvgElements.FAINT,
                            false);
                }
                svg.text(
                        x(middle),
                        y + 7,
                        "middle",
                        SvgElements.FAINT,
                        timeline.setup().time(gap.to() - gap.from()).toString());
            }
        }
        y += any ? 14 : 0;
    }

    private void cell(Mark mark) {
        double left = x(mark.start());
        double width = x(mark.end()) - left;
        svg.box(left + 0.5, y + 1, Math.max(0.5, width - 1), LANE_HEIGHT - 4, SvgElements.stroke(mark.tone()));
        // One character may overhang a little, as a START is narrower than a bit.
        int characters = Math.max(width > 4 ? 1 : 0, (int) ((width - 1) / SvgElements.CHARACTER_WIDTH));
        String last = mark.labels().get(mark.labels().size() - 1);
        String label = mark.labels().stream()
                .filter(text -> text.length() <= characters)
                .findFirst()
                .orElse(characters > 3 ? SvgElements.shortened(last, characters) : "");
        if (!label.isEmpty()) {
            svg.text(left + width / 2, y + 13.5, "middle", SvgElements.INK, Printable.of(label));
        }
    }

    /** Labelled ones take the first row with room. The rest are bare arrows in a last row. */
    private void checks(List<Mark> marks) {
        double[] reached = new double[CHECK_ROWS];
        List<Mark> bare = new ArrayList<>();
        int used = 0;
        for (Mark mark : marks) {
            String label =
                    Printable.of(mark.tone().label() + " " + mark.labels().get(1));
            double width = label.length() * SvgElements.CHARACTER_WIDTH;
            double left = Math.min(x(mark.start()) + 3, LEFT + WIDTH - width);
            int row = 0;
            while (row < CHECK_ROWS && reached[row] > left - 3) {
                row++;
            }
            if (row == CHECK_ROWS) {
                bare.add(mark);
                continue;
            }
            reached[row] = Math.max(left + width, x(mark.end())) + 10;
            used = Math.max(used, row + 1);
            double level = y + row * CHECK_HEIGHT + 6;
            arrow(mark, level);
            extensions(mark, level);
            svg.label(left, level + 15, SvgElements.stroke(mark.tone()), label);
        }
        y += used * CHECK_HEIGHT;
        bare.forEach(mark -> arrow(mark, y + 6));
        y += bare.isEmpty() ? 0 : 12;
    }

    private void arrow(Mark mark, double level) {
        double left = x(mark.start());
        double right = x(mark.end());
        String at = " " + Markup.coordinate(level);
        String head = Markup.coordinate(Math.min(4, (right - left) / 2));
        svg.path(
                "M" + Markup.coordinate(left) + at + "H" + Markup.coordinate(right)
                        + (holds(mark.start())
                                ? "M" + Markup.coordinate(left) + at + "m" + head + " -3l-" + head + " 3l" + head + " 3"
                                : "")
                        + (holds(mark.end())
                                ? "M" + Markup.coordinate(right) + at + "m-" + head + " -3l" + head + " 3l-" + head
                                        + " 3"
                                : ""),
                SvgElements.stroke(mark.tone()),
                false);
    }

    private void extensions(Mark mark, double level) {
        if (mark.subject() instanceof Mark.Found found && found.violation() != null) {
            extension(mark, mark.start(), found.violation().from(), level);
            extension(mark, mark.end(), found.violation().to(), level);
        }
    }

    private void extension(Mark mark, long tick, Channel line, double level) {
        if (holds(tick)) {
            svg.upright(
                    x(tick),
                    lineTops[timeline.lines().indexOf(line)],
                    level + 4,
                    SvgElements.stroke(mark.tone()),
                    true);
        }
    }
}
