package dev.buslint.bus.timing;

import dev.buslint.bus.signal.BusLines;
import dev.buslint.bus.signal.EdgeShapes;
import dev.buslint.bus.signal.TickThresholds;
import dev.buslint.edge.Slopes;
import dev.buslint.edge.Slopes.Shape;
import dev.buslint.model.Parameter;
import org.jspecify.annotations.Nullable;

/** Measures between two edges of a bus: as they are in a digital capture, at the reference levels in an analog one. */
public final class Meter {
    /** Stands for the tick of an edge that was not seen. */
    public static final long NO_EDGE = Long.MIN_VALUE;

    /**
     * The doubt about an edge that never reached its reference level: nothing passes with it. A rise or fall time that has
     * it is at least as long as measured.
     */
    static final long BOUNDLESS = Long.MAX_VALUE / 8;

    /** An instrument's own filter can spread a sharp edge over this many samples. */
    static final int FILTER_SAMPLES = 3;

    private final BusLines lines;
    private final @Nullable EdgeShapes shapes;
    private final long filterSpread;

    public Meter(BusLines lines, @Nullable EdgeShapes shapes, TickThresholds thresholds) {
        this.lines = lines;
        this.shapes = shapes;
        // It is held against half of each of two edges, and each half is rounded to whole samples.
        filterSpread = (FILTER_SAMPLES + 1) * thresholds.oneSample();
    }

    /** Whether edges are taken as they are, and have no slopes. */
    public boolean isDigital() {
        return shapes == null;
    }

    public void measure(IntervalSink sink, Parameter parameter, long from, long to) {
        measure(sink, parameter, from, to, IntervalSink.PLAIN);
    }

    /** Measures nothing when the first edge was not seen. */
    public void measure(IntervalSink sink, Parameter parameter, long from, long to, int kind) {
        if (from == NO_EDGE) {
            return;
        }
        if (shapes == null) {
            sink.add(parameter, from, to, 0, kind);
        } else {
            measureShaped(shapes, sink, parameter, from, to, kind);
        }
    }

    /** Measures an interval that the capture ends in, so far as it got. */
    public void unfinished(LimitSet checks, Parameter parameter, long from, long end) {
        if (from != NO_EDGE) {
            Endpoints ends = Endpoints.of(parameter, IntervalSink.PLAIN);
            Shape shape = shapes == null ? Shape.SHARP : shapes.at(ends.from().line(lines), from);
            long shift = shift(shape, ends.fromPoint());
            if (shift != Slopes.NOT_REACHED) {
                checks.addUnfinished(parameter, from + shift + blur(shape, ends.fromPoint()), end, IntervalSink.PLAIN);
            }
        }
    }

    /** Measures how long an analog edge takes. Data may turn back half way, which counts only if it was too slow by then. */
    public void slope(IntervalSink sink, Parameter parameter, long tick, boolean onDataLine) {
        int line = onDataLine ? lines.data() : lines.clock();
        if (shapes == null || !shapes.isAnalog(line)) {
            return;
        }
        Shape shape = shapes.at(line, tick);
        int kind = onDataLine ? IntervalSink.ON_DATA_LINE : IntervalSink.PLAIN;
        if (shape.isWhole()) {
            sink.add(parameter, tick - shape.lead(), tick + shape.lag(), shape.startBlur() + shape.endBlur(), kind);
            return;
        }
        long from = tick + (shape.lead() == Slopes.NOT_REACHED ? shape.middleBlur() : shape.startBlur() - shape.lead());
        boolean weak = shape.advance() == Slopes.NOT_REACHED;
        long advance = weak ? 0 : shape.advance();
        long to = tick + (shape.lag() == Slopes.NOT_REACHED ? advance : shape.lag() - shape.endBlur());
        // No edge of a weak line is whole, so leaving them out would pass it unchecked.
        kind = onDataLine && !weak ? IntervalSink.UNFINISHED_ON_DATA_LINE : kind;
        sink.add(parameter, Math.min(from, to), to, BOUNDLESS, kind);
    }

    private void measureShaped(EdgeShapes known, IntervalSink sink, Parameter parameter, long from, long to, int kind) {
        Endpoints ends = Endpoints.of(parameter, kind);
        Shape first = known.at(ends.from().line(lines), from);
        Shape second = known.at(ends.to().line(lines), to);
        long fromShift = shift(first, ends.fromPoint());
        long toShift = shift(second, ends.toPoint());
        if (fromShift == Slopes.NOT_REACHED || toShift == Slopes.NOT_REACHED) {
            sink.add(parameter, from, to, BOUNDLESS, kind);
            return;
        }
        long blur = blur(first, ends.fromPoint()) + blur(second, ends.toPoint());
        long overlap = from + fromShift - (to + toShift);
        // Two edges that are in order, and no wider than the instrument may have made them, may not overlap on the
        // wire.
        if (overlap > blur && fromShift - toShift <= filterSpread) {
            blur = overlap;
        }
        sink.add(parameter, from + fromShift, to + toShift, blur, kind);
    }

    private static long blur(Shape shape, Endpoints.Point point) {
        return switch (point) {
            case START -> shape.startBlur();
            case MIDDLE -> shape.middleBlur();
            case END -> shape.endBlur();
        };
    }

    private static long shift(Shape shape, Endpoints.Point point) {
        return switch (point) {
            case START -> shape.lead() == Slopes.NOT_REACHED ? Slopes.NOT_REACHED : -shape.lead();
            case MIDDLE -> 0;
            case END -> shape.lag();
        };
    }
}
