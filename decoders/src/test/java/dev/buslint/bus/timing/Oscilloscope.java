package dev.buslint.bus.timing;

import dev.buslint.samples.Waveform;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Records a waveform as volts. Each edge is an RC curve that sets out at the waveform's time. Times are in nanoseconds. */
final class Oscilloscope {
    /** Time constants from 30 % to 70 %. */
    private static final double RISE_PER_TAU = Math.log(0.7 / 0.3);

    /** Ringing sets in when an edge is 95 % done, so that it moves no crossing. */
    private static final double RINGS_AFTER = 3;

    private final Waveform waveform;
    private final double supply;
    private final double step;
    private final Map<String, Double> highs = new HashMap<>();
    private final Map<String, Double> rises = new HashMap<>();
    private final List<Hold> holds = new ArrayList<>();
    private double low;
    private double rise = 10;
    private double fall = 10;
    private double overshoot;
    private double sigma;
    private double adcStep = 1e-4;
    private double phase;
    private Random random = new Random(0);

    private record Hold(String line, double from, double length, double volts) {}

    Oscilloscope(Waveform waveform, double supply, double step) {
        this.waveform = waveform;
        this.supply = supply;
        this.step = step;
    }

    /** The times from 30 % to 70 % of the swing, and back. */
    Oscilloscope edges(double riseNanos, double fallNanos) {
        rise = riseNanos;
        fall = fallNanos;
        return this;
    }

    Oscilloscope rise(String line, double nanos) {
        rises.put(line, nanos);
        return this;
    }

    Oscilloscope high(String line, double volts) {
        highs.put(line, volts);
        return this;
    }

    Oscilloscope low(double volts) {
        low = volts;
        return this;
    }

    /** Forces a line to a voltage for a while. */
    Oscilloscope hold(String line, double from, double length, double volts) {
        holds.add(new Hold(line, from, length, volts));
        return this;
    }

    /** Adds ringing, of at most this share of the supply, to each edge. */
    Oscilloscope overshoot(double share) {
        overshoot = share;
        return this;
    }

    /** Adds Gaussian noise, the steps of an ADC, and a random phase of the samples. */
    Oscilloscope noise(Random source, double deviation, double stepVolts) {
        random = source;
        sigma = deviation;
        adcStep = stepVolts;
        phase = step * random.nextDouble();
        return this;
    }

    String csv() {
        int samples = (int) (waveform.end() / 1000.0 / step);
        List<double[]> columns =
                waveform.names().stream().map(name -> volts(name, samples)).toList();
        StringBuilder csv = new StringBuilder("Time (ns)," + String.join(" (V),", waveform.names()) + " (V)\n");
        for (int i = 0; i < samples; i++) {
            csv.append(i * step);
            for (double[] column : columns) {
                double measured = adcStep * Math.round((column[i] + sigma * random.nextGaussian()) / adcStep);
                csv.append(',').append(Math.round(measured * 1000) / 1000.0);
            }
            csv.append('\n');
        }
        return csv.toString();
    }

    private double[] volts(String name, int samples) {
        Waveform.Line line = waveform.line(name, true);
        long[] edges = line.edges();
        boolean isHigh = line.level() ^ (edges.length % 2 == 1);
        double high = highs.getOrDefault(name, supply);
        double target = isHigh ? high : low;
        double start = target;
        double since = -1e9;
        double tau = 1;
        double[] volts = new double[samples];
        int next = 0;
        for (int i = 0; i < samples; i++) {
            double now = phase + i * step;
            for (; next < edges.length && edges[next] / 1000.0 <= now; next++) {
                start = target + (start - target) * Math.exp((since - edges[next] / 1000.0) / tau);
                since = edges[next] / 1000.0;
                isHigh = !isHigh;
                target = isHigh ? high : low;
                tau = (isHigh ? rises.getOrDefault(name, rise) : fall) / RISE_PER_TAU;
            }
            double ringing = Math.max(0, (now - since) / tau - RINGS_AFTER);
            volts[i] = target
                    + (start - target) * Math.exp((since - now) / tau)
                    + (isHigh ? 1 : -1) * overshoot * supply * Math.exp(-ringing / 2) * Math.sin(2 * ringing);
            for (Hold hold : holds) {
                if (hold.line.equals(name) && now >= hold.from && now < hold.from + hold.length) {
                    volts[i] = hold.volts;
                }
            }
        }
        return volts;
    }
}
