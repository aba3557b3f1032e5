package dev.buslint.bus.detect.probes;

import dev.buslint.bus.detect.probes.BusCandidate.SignalFit;
import dev.buslint.bus.detect.signals.Buses;
import dev.buslint.bus.detect.signals.Clock;
import dev.buslint.bus.detect.signals.I2cFit;
import dev.buslint.bus.detect.signals.Line;
import dev.buslint.bus.detect.signals.Lines;
import dev.buslint.bus.detect.signals.SelectFit;
import dev.buslint.bus.detect.signals.SpiEvidence;
import dev.buslint.bus.detect.signals.SpiMode;
import dev.buslint.bus.spi.SpiDecoder.Clocking;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.Channel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Compares the buses that names and saved analyzers give with the signals, and finds SPI's mode and polarity. */
public final class StatedBusCheck {
    private final List<StatedBus> all;
    private final Lines lines;

    /** The lines of all the buses have been read. */
    public StatedBusCheck(List<StatedBus> all, Lines lines) {
        this.all = all;
        this.lines = lines;
    }

    public List<BusCandidate> checkNamed() {
        List<BusCandidate> named = new ArrayList<>();
        for (StatedBus bus : all) {
            if (!bus.saved()) {
                named.add(check(bus));
            }
        }
        return named;
    }

    public BusCandidate check(StatedBus stated) {
        return stated.bus() instanceof BusHint.Spi spi
                ? checkSpi(spi, stated)
                : checkI2c((BusHint.I2c) stated.bus(), stated);
    }

    private BusCandidate checkI2c(BusHint.I2c bus, StatedBus stated) {
        Line scl = lines.of(bus.scl());
        Line sda = lines.of(bus.sda());
        I2cFit fit = I2cFit.untilSure(scl, sda);
        if (fit.convincing() || fit.endsInLongMessage()) {
            return new BusCandidate(bus, stated.evidence(), SignalFit.CERTAIN, stated, null);
        }
        if (I2cFit.of(/* scl= */ sda, /* sda= */ scl).convincing()) {
            return new BusCandidate(
                    new BusHint.I2c(bus.sda(), bus.scl()),
                    stated.evidence() + "; the signals show that SCL and SDA are swapped",
                    SignalFit.CERTAIN,
                    stated,
                    stated.saved() ? null : bus);
        }
        SignalFit rest = scl.count() + sda.count() == 0 ? SignalFit.NONE : SignalFit.PARTIAL;
        return new BusCandidate(bus, stated.evidence(), rest, stated, null);
    }

    private BusCandidate checkSpi(BusHint.Spi bus, StatedBus stated) {
        Clock clock = lines.of(bus.clk()).asClock();
        Channel cs = bus.cs();
        SelectFit select = cs == null ? null : select(clock, lines.of(cs), bus, stated.latch());
        List<Line> data = new ArrayList<>();
        for (Channel channel : new @Nullable Channel[] {bus.mosi(), bus.miso()}) {
            if (channel != null) {
                data.add(lines.of(channel));
            }
        }
        // MISO lags, and picks up noise while it floats, so MOSI shows the mode better.
        List<Line> first = data.subList(0, Math.min(1, data.size()));
        SpiMode shown = SpiMode.of(clock, first, select);
        SignalFit fit = fit(clock, first, select, shown.inStep());
        shown = shown.clear() || data.size() < 2 ? shown : SpiMode.of(clock, data, select);
        BusHint.Spi saved = stated.saved() ? bus : savedFor(bus);
        int mode = mode(shown, bus, saved);
        String evidence = stated.evidence() + modeCaveat(shown, mode, saved);
        boolean activeHigh = select != null && select.activeHigh;
        if (select != null && select.frames == 0 && select.line.count() > 1 && clock.hasAByte()) {
            evidence += "; no clock was seen with CS " + (activeHigh ? "high" : "low");
        }

        if (fit == SignalFit.CERTAIN && stated.saved() && !allMove(data, select)) {
            fit = SignalFit.PARTIAL;
        }
        BusHint.Spi format = saved != null ? saved : bus;
        BusHint.Spi checked = new BusHint.Spi(
                bus.clk(), bus.mosi(), bus.miso(), cs, mode, format.wordBits(), format.lsbFirst(), activeHigh);
        BusCandidate candidate = new BusCandidate(checked, evidence, fit, stated, null);
        return isUnproven(checked, stated, clock, select)
                ? candidate.onThinEvidence("its clocks do not come as words")
                : candidate;
    }

    /** PS/2, I2S and many a parallel bus have a CLK and a DATA too. Unless a select frames bursts, the signals must show SPI. */
    private boolean isUnproven(BusHint.Spi bus, StatedBus stated, Clock clock, @Nullable SelectFit select) {
        if (stated.saved() || clock.line.count() == 0) {
            return false;
        }
        boolean endless = clock.freeRunning() || clock.isOscillator();
        return (endless && (select == null || select.line.count() == 0))
                || (stated.secondary() && (endless || select == null) && !SpiEvidence.isBeyondChance(bus, lines));
    }

    private static SignalFit fit(Clock clock, List<Line> data, @Nullable SelectFit select, boolean inStep) {
        if (clock.freeRunning()
                || (clock.line.count() == 0 && (data.isEmpty() || data.get(0).count() <= 2))) {
            return SignalFit.NONE;
        }
        boolean fits =
                clock.hasAByte() && (select == null ? inStep : select.frames == 0 || (inStep && select.framesWords()));
        for (Line line : data) {
            fits &= (select != null && select.line.count() > 0)
                    || !I2cFit.of(clock.line, line).convincing();
        }
        return fits ? SignalFit.CERTAIN : SignalFit.PARTIAL;
    }

    /** An analyzer outlives the wiring that it was set up for, so that a line of it that is idle may be a wrong one. */
    private static boolean allMove(List<Line> data, @Nullable SelectFit select) {
        int edges = 0;
        for (Line line : data) {
            edges += line.count();
        }
        return edges > 2
                && (select == null
                        || (select.line.count() > 2 && select.holdsAllClocks() && select.movesBetweenBursts()));
    }

    private static String modeCaveat(SpiMode shown, int mode, BusHint.@Nullable Spi saved) {
        if (saved != null && !shown.keepsLastBit()) {
            return Clocking.samplesOnRise(saved.mode()) == Clocking.samplesOnRise(mode)
                    ? ""
                    : "; the signals contradict the saved mode " + saved.mode();
        }
        if (!shown.clear()) {
            return "; mode guessed";
        }
        return shown.eitherEdge() && shown.mode() == 1
                ? "; data moves with the rising edge, so modes 0 and 1 read the same bits"
                : shown.caveat();
    }

    /** The saved analyzer of this bus, which alone knows its word length and bit order. */
    private BusHint.@Nullable Spi savedFor(BusHint.Spi bus) {
        for (StatedBus other : all) {
            if (other.saved()
                    && other.bus() instanceof BusHint.Spi saved
                    && Buses.same(saved.clk(), bus.clk())
                    && (saved.cs() == null || Buses.same(saved.cs(), bus.cs()))) {
                return saved;
            }
        }
        return null;
    }

    private static int mode(SpiMode shown, BusHint.Spi bus, BusHint.@Nullable Spi saved) {
        if (saved != null && (!shown.clear() || shown.eitherEdge())) {
            return saved.mode();
        }
        // DIN is how shift registers that take their bits on the rising edge name their input.
        Channel mosi = bus.mosi();
        boolean din = mosi != null && mosi.name().toLowerCase(Locale.ROOT).endsWith("din");
        return din && shown.eitherEdge() && shown.mode() == 1 ? 0 : shown.mode();
    }

    /** Active low, unless the signals leave no doubt: a faulty bus must be read as its author meant it. */
    private SelectFit select(Clock clock, Line cs, BusHint.Spi bus, boolean latch) {
        SelectFit low = new SelectFit(clock, cs, false);
        if (low.holdsAllClocks() && cs.count() > 0) {
            return low;
        }
        SelectFit high = new SelectFit(clock, cs, true);
        boolean activeHigh;
        if (cs.count() == 0 || high.frames + low.frames == 0) {
            activeHigh = bus.csActiveHigh();
        } else if (!latch && high.isActiveOnlyForWords(low)) {
            // Clocks outside the frames, such as those for another device, do not make it active low.
            activeHigh = true;
        } else if (high.holdsAllClocks()) {
            boolean pulsedInTime = cs.pulseAt(clock.line.end()) > 0 && cs.count() > 1;
            activeHigh = bus.csActiveHigh() || (pulsedInTime && low.frames == 0 && low.restsLongerThan(high));
        } else {
            activeHigh = high.isTighterThan(low) && (bus.csActiveHigh() || overlapsAnother(clock, low, bus));
        }
        return activeHigh ? high : low;
    }

    /** Whether another select of the bus is low during the same clocks. */
    private boolean overlapsAnother(Clock clock, SelectFit low, BusHint.Spi bus) {
        for (StatedBus other : all) {
            Channel cs = other.bus() instanceof BusHint.Spi spi && Buses.same(spi.clk(), bus.clk()) ? spi.cs() : null;
            if (cs != null
                    && !Buses.same(cs, bus.cs())
                    && new SelectFit(clock, lines.of(cs), false).clocks.intersects(low.clocks)) {
                return true;
            }
        }
        return false;
    }
}
