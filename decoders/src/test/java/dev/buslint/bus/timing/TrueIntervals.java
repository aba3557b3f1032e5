package dev.buslint.bus.timing;

import dev.buslint.capture.Time;
import dev.buslint.model.Limit;
import dev.buslint.samples.Waveform;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The contract's two tables of intervals, applied to a waveform's true edges with none of the product's code. */
final class TrueIntervals {
    private final Map<String, List<Long>> lengths = new HashMap<>();
    private final Map<String, Long> last = new HashMap<>();

    private record Edge(long time, String line, boolean rising) {}

    private static List<Edge> edges(Waveform waveform, Map<String, Boolean> idleLevels) {
        List<Edge> edges = new ArrayList<>();
        idleLevels.forEach((line, idle) -> {
            long[] times = waveform.line(line, idle).edges();
            for (int i = 0; i < times.length; i++) {
                edges.add(new Edge(times[i], line, (i % 2 == 0) != idle));
            }
        });
        edges.sort(Comparator.comparingLong(Edge::time));
        return edges;
    }

    static TrueIntervals ofI2c(Waveform waveform) {
        TrueIntervals truth = new TrueIntervals();
        boolean clockHigh = true;
        for (Edge edge : edges(waveform, Map.of("SCL", true, "SDA", true))) {
            long now = edge.time();
            clockHigh = edge.line().equals("SCL") ? edge.rising() : clockHigh;
            if (edge.line().equals("SCL") && clockHigh) {
                truth.since("rise", "fSCL", now)
                        .since("fall", "tLOW", now)
                        .since("data", "tSU;DAT", now)
                        .forget("data")
                        .mark("rise", now);
            } else if (edge.line().equals("SCL")) {
                truth.since("rise", "tHIGH", now)
                        .since("start", "tHD;STA", now)
                        .forget("start")
                        .mark("fall", now);
            } else if (!clockHigh) {
                truth.since("fall", "tHD;DAT", now).mark("data", now);
            } else if (edge.rising()) {
                truth.since("rise", "tSU;STO", now).forget("rise").mark("stop", now);
            } else {
                truth.since("rise", "tSU;STA", now)
                        .since("stop", "tBUF", now)
                        .forget("rise")
                        .forget("stop")
                        .mark("start", now);
            }
        }
        return truth;
    }

    /** For traffic whose clock edges all lie under chip select. */
    static TrueIntervals ofSpi(Waveform waveform) {
        TrueIntervals truth = new TrueIntervals();
        for (Edge edge : edges(waveform, Map.of("CLK", false, "DIN", false, "CS", true))) {
            long now = edge.time();
            switch (edge.line() + (edge.rising() ? "+" : "-")) {
                case "CLK+" ->
                    truth.since("rise", "tCP", now)
                            .since("fall", "tCL", now)
                            .since("select", "tCSS", now)
                            .since("data", "tDS", now)
                            .forget("select")
                            .forget("data")
                            .mark("rise", now)
                            .mark("held", now);
                case "CLK-" -> truth.since("rise", "tCH", now).mark("fall", now);
                case "CS+" ->
                    truth.since("rise", "tCSH", now)
                            .forget("rise")
                            .forget("fall")
                            .mark("release", now);
                case "CS-" -> truth.since("release", "tCSW", now).mark("select", now);
                default -> truth.since("held", "tDH", now).forget("held").mark("data", now);
            }
        }
        return truth;
    }

    /** Whether every true interval meets the limit. */
    boolean meets(Limit limit) {
        return lengths.get(limit.parameter().symbol()).stream()
                .allMatch(picos ->
                        limit.margin(Time.of(picos, 1_000_000_000_000L)).signum() >= 0);
    }

    boolean has(Limit limit) {
        return lengths.containsKey(limit.parameter().symbol());
    }

    private TrueIntervals since(String mark, String parameter, long now) {
        if (last.containsKey(mark)) {
            lengths.computeIfAbsent(parameter, key -> new ArrayList<>()).add(now - last.get(mark));
        }
        return this;
    }

    private TrueIntervals mark(String mark, long now) {
        last.put(mark, now);
        return this;
    }

    private TrueIntervals forget(String mark) {
        last.remove(mark);
        return this;
    }
}
