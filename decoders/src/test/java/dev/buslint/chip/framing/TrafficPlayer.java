package dev.buslint.chip.framing;

import dev.buslint.chip.description.Chip;
import dev.buslint.chip.file.ChipFile;
import dev.buslint.model.Limit;
import dev.buslint.model.Parameter;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.Waveform;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Plays transfers with timing that a chip's limits allow, often right on them, or with one limit broken. */
final class TrafficPlayer {
    /** The limits that it can break. */
    static final Set<Parameter> BREAKABLE = Set.of(
            Parameter.F_SCL,
            Parameter.LOW,
            Parameter.HIGH,
            Parameter.START_HOLD,
            Parameter.STOP_SETUP,
            Parameter.CLOCK_PERIOD,
            Parameter.F_CLK,
            Parameter.CLOCK_HIGH,
            Parameter.CLOCK_LOW);

    /** What goes wrong in one transfer. */
    enum Slip {
        NONE,
        DROPPED_BIT,
        LOST_LATCH,
        BROKEN_LIMIT
    }

    private final List<Limit> limits;
    private final SpiInput spi;
    private final Random random;
    private final Waveform waveform = new Waveform();
    private final List<Long> starts = new ArrayList<>();
    private final Map<Parameter, Double> legal = new EnumMap<>(Parameter.class);
    private final int mode;
    private final double hold;
    private I2cSynth i2c;
    private SpiSynth frames;

    TrafficPlayer(ChipFile file, Random random) {
        // The traffic keeps to the limits of single commands throughout.
        limits = file.chip().ratedLimits().stream()
                .map(Chip.RatedLimit::commands)
                .distinct()
                .flatMap(commands -> file.chip().limits(null, false, commands).stream())
                .toList();
        spi = file.framing().spi();
        this.random = random;
        int[] modes = IntStream.range(0, 4)
                .filter(each ->
                        spi == null || ((spi.modes() >> each & 1) != 0 && (each % 3 == 0) == spi.samplesOnRise()))
                .toArray();
        mode = modes[random.nextInt(modes.length)];
        double slack = random.nextBoolean() ? 1 : 1 + random.nextDouble();
        for (Parameter parameter : Parameter.values()) {
            legal.put(parameter, Math.ceil(slack * least(parameter)));
        }
        hold = spi == null
                ? Math.max(least(Parameter.DATA_HOLD), Math.max(100, least(Parameter.MASTER_HOLD)))
                : least(Parameter.OUTPUT_HOLD);
        if (spi == null) {
            double period = legal.get(Parameter.F_SCL) > 0 ? legal.get(Parameter.F_SCL) : 2500;
            legal.merge(
                    Parameter.LOW,
                    Math.max(period / 2, hold + Math.max(50, legal.get(Parameter.DATA_SETUP))),
                    Math::max);
            legal.merge(Parameter.HIGH, Math.max(period / 4, period - legal.get(Parameter.LOW)), Math::max);
            // A repeated START, or a STOP and a START, lie in one high period of SCL, which is to be no shorter than
            // others.
            legal.merge(Parameter.BUS_FREE, legal.get(Parameter.HIGH), Math::max);
            legal.merge(Parameter.START_SETUP, legal.get(Parameter.HIGH) - legal.get(Parameter.START_HOLD), Math::max);
            i2c = new I2cSynth(waveform, "SCL", "SDA");
        } else {
            double period = Math.max(legal.get(Parameter.CLOCK_PERIOD), legal.get(Parameter.F_CLK));
            double half = DoubleStream.of(
                            period > 0 ? period / 2 : 50,
                            legal.get(Parameter.CLOCK_HIGH),
                            legal.get(Parameter.CLOCK_LOW),
                            legal.get(Parameter.BYTE_GAP),
                            hold + legal.get(Parameter.INPUT_SETUP),
                            legal.get(Parameter.INPUT_HOLD))
                    .max()
                    .orElseThrow();
            legal.put(Parameter.CLOCK_HIGH, half);
            legal.put(Parameter.CLOCK_LOW, half);
            frames = new SpiSynth(waveform, mode);
            waveform.line("MISO", false);
            waveform.line("DC", false);
        }
    }

    private double least(Parameter parameter) {
        return limits.stream()
                .filter(limit -> limit.parameter() == parameter && limit.isLowerBound())
                .mapToDouble(limit -> limit.time().nanos().doubleValue())
                .max()
                .orElse(0);
    }

    Waveform waveform() {
        return waveform;
    }

    /** As {@link Trial} takes it. */
    String bus() {
        return spi == null ? "i2c scl=SCL,sda=SDA" : "spi clk=CLK,mosi=DIN,miso=MISO,cs=CS,mode=" + mode;
    }

    /** In nanoseconds. */
    double shortestPulse() {
        return spi == null
                ? Math.min(legal.get(Parameter.LOW), legal.get(Parameter.HIGH))
                : legal.get(Parameter.CLOCK_HIGH);
    }

    /** The shortest time, in nanoseconds, that an analyzer must resolve to see all that happens. */
    double shortestStep() {
        return DoubleStream.of(
                        shortestPulse(),
                        legal.get(Parameter.START_HOLD),
                        legal.get(Parameter.START_SETUP),
                        legal.get(Parameter.STOP_SETUP))
                .filter(nanos -> nanos > 0)
                .min()
                .orElseThrow();
    }

    /** When a transfer began, in picoseconds. */
    long startOf(int transfer) {
        return starts.get(transfer);
    }

    /** With {@link Slip#BROKEN_LIMIT}, the intervals of {@code broken} last half as long as it asks. */
    void play(LegalTraffic.Transfer transfer, Slip slip, Limit broken) {
        Map<Parameter, Double> times = new EnumMap<>(legal);
        if (slip == Slip.BROKEN_LIMIT) {
            double half = broken.time().nanos().doubleValue() / 2;
            for (Parameter parameter : broken.parameter().isClockPeriod()
                    ? List.of(Parameter.LOW, Parameter.HIGH, Parameter.CLOCK_LOW, Parameter.CLOCK_HIGH)
                    : List.of(broken.parameter())) {
                times.put(parameter, broken.parameter().isClockPeriod() ? half / 2 : half);
            }
        }
        if (spi == null) {
            playOnI2c(transfer, slip, times);
        } else {
            playOnSpi(transfer, slip, times);
        }
    }

    private void playOnI2c(LegalTraffic.Transfer transfer, Slip slip, Map<Parameter, Double> times) {
        starts.add(i2c.now());
        i2c.with(I2cSynth.Span.LOW, times.get(Parameter.LOW))
                .with(I2cSynth.Span.HIGH, times.get(Parameter.HIGH))
                .with(
                        I2cSynth.Span.DATA_HOLD,
                        Math.min(hold, times.get(Parameter.LOW) * (slip == Slip.BROKEN_LIMIT ? 0.5 : 1)))
                .with(I2cSynth.Span.START_HOLD, orPulse(times.get(Parameter.START_HOLD)))
                .with(I2cSynth.Span.START_SETUP, orPulse(times.get(Parameter.START_SETUP)))
                .with(I2cSynth.Span.STOP_SETUP, orPulse(times.get(Parameter.STOP_SETUP)))
                .with(I2cSynth.Span.BUS_FREE, orPulse(times.get(Parameter.BUS_FREE)));
        List<LegalTraffic.Item> items = transfer.items();
        for (int i = 0; i < items.size(); i++) {
            LegalTraffic.Role role = items.get(i).role();
            boolean last = i + 1 == items.size();
            if (role == LegalTraffic.Role.ADDRESS || role == LegalTraffic.Role.REFUSED_ADDRESS) {
                i2c.start();
            }
            if (last && slip == Slip.DROPPED_BIT) {
                // The STOP's own rise of SCL would make up for one.
                i2c.bits(items.get(i).value() >> 1, Byte.SIZE - 1);
            } else {
                i2c.sendByte(
                        items.get(i).value(),
                        role != LegalTraffic.Role.REFUSED_ADDRESS && !(last && role == LegalTraffic.Role.CHIP));
            }
        }
        i2c.stop().pause(transfer.pause() + (random.nextBoolean() ? 0 : random.nextInt(20_000)));
    }

    private double orPulse(double nanos) {
        return nanos > 0 ? nanos : shortestPulse();
    }

    private void playOnSpi(LegalTraffic.Transfer transfer, Slip slip, Map<Parameter, Double> times) {
        starts.add(frames.now());
        double before = times.get(spi.samplesOnRise() ? Parameter.CLOCK_LOW : Parameter.CLOCK_HIGH);
        double pulse = shortestPulse();
        frames.with(SpiSynth.Span.HIGH, times.get(Parameter.CLOCK_HIGH))
                .with(SpiSynth.Span.LOW, times.get(Parameter.CLOCK_LOW))
                .with(SpiSynth.Span.DATA_SETUP, before - Math.min(hold, slip == Slip.BROKEN_LIMIT ? before / 2 : hold))
                .with(SpiSynth.Span.CS_SETUP, Math.max(pulse, times.get(Parameter.SELECT_SETUP)))
                .with(SpiSynth.Span.CS_HOLD, Math.max(2 * pulse, times.get(Parameter.SELECT_HOLD)))
                .with(
                        SpiSynth.Span.CS_IDLE,
                        Math.max(pulse, Math.max(times.get(Parameter.SELECT_IDLE), times.get(Parameter.LOAD_TO_CLOCK))))
                .select();
        for (int i = 0; i < transfer.items().size(); i++) {
            LegalTraffic.Item item = transfer.items().get(i);
            int value = spi.lsbFirst() ? Integer.reverse(item.value()) >>> 24 : item.value();
            boolean onMiso = item.role() == LegalTraffic.Role.CHIP && !spi.repliesOnMosi();
            waveform.line("DC", false).set(frames.now() + 1, item.role() == LegalTraffic.Role.DATA);
            frames.exchange(
                    onMiso ? 0 : value,
                    onMiso ? value : 0,
                    slip == Slip.DROPPED_BIT && i + 1 == transfer.items().size() ? 7 : 8);
        }
        if (slip != Slip.LOST_LATCH) {
            frames.release().pause(transfer.pause() + (random.nextBoolean() ? 0 : random.nextDouble(40 * pulse)));
        }
    }

    /** No analyzer can tell a spike beside an edge from an edge that has moved, so spikes keep {@code clearance} away. */
    void addSpikes(double filterNanos, double clearanceNanos) {
        for (int spike = 0; spike < 4; spike++) {
            Waveform.Line line = waveform.line(spi != null ? "CLK" : random.nextBoolean() ? "SCL" : "SDA", true);
            long[] edges = line.edges();
            int after = random.nextInt(edges.length - 1);
            long width = 1 + random.nextLong(Waveform.picos(filterNanos));
            long clearance = Waveform.picos(clearanceNanos + filterNanos);
            long room = edges[after + 1] - edges[after] - width - 2 * clearance;
            if (room > 0) {
                line.spike(edges[after] + clearance + random.nextLong(room), width);
            }
        }
    }
}
