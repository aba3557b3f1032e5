package dev.buslint.run.plan;

import dev.buslint.bus.detect.FoundBus;
import dev.buslint.bus.i2c.I2cDecoder;
import dev.buslint.bus.i2c.I2cSegment;
import dev.buslint.bus.i2c.I2cSpec;
import dev.buslint.bus.i2c.I2cTiming;
import dev.buslint.bus.signal.BusContext;
import dev.buslint.bus.signal.BusLines;
import dev.buslint.bus.signal.RowDecoder;
import dev.buslint.bus.signal.SpikeFilter;
import dev.buslint.bus.signal.TickThresholds;
import dev.buslint.bus.spi.SpiBitTarget;
import dev.buslint.bus.spi.SpiDecoder;
import dev.buslint.bus.spi.SpiObserver;
import dev.buslint.bus.spi.SpiTiming;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.Channel;
import dev.buslint.capture.Time;
import dev.buslint.check.diagnosis.I2cLineRules;
import dev.buslint.check.diagnosis.RuntWidths;
import dev.buslint.check.diagnosis.SignalRules;
import dev.buslint.check.diagnosis.SpiDiagnosis;
import dev.buslint.chip.framing.SpiInput;
import dev.buslint.common.listen.Listener;
import dev.buslint.model.Bus;
import dev.buslint.model.BusKind;
import dev.buslint.model.Limit;
import dev.buslint.model.Parameter;
import dev.buslint.model.Setup;
import dev.buslint.run.settings.ChipRequest;
import dev.buslint.run.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A bus with its lines located, which can build the decoders for it. */
public final class BusDecoders {
    private final Setup setup;
    private final Bus bus;
    private final List<ChipRequest> chips;
    private final @Nullable FoundBus found;
    private final BusLines lines;
    private final SpikeFilter.@Nullable Width filter;
    private final boolean fromReset;
    private final boolean mayAlias;
    private final RuntWidths runts = new RuntWidths();

    BusDecoders(BusPlanner.Planned planned, Setup setup, Settings settings) {
        this.setup = setup;
        bus = planned.bus();
        chips = planned.chips();
        found = planned.found();
        Map<String, Channel> roles = bus.lines();
        boolean i2c = bus.kind() == BusKind.I2C;
        lines = new BusLines(
                bit(roles.get(i2c ? "scl" : "clk")),
                bit(roles.get(i2c ? "sda" : "mosi")),
                bit(roles.get("miso")),
                bit(roles.get("cs")),
                bit(planned.dataCommand()));
        Time stated = settings.glitch() != null ? settings.glitch() : narrowestFilter(i2c ? settings.spec() : null);
        filter = stated != null ? new SpikeFilter.Width(stated, true) : i2c ? SpikeFilter.Width.USUAL_ON_I2C : null;
        fromReset = settings.fromReset();
        mayAlias = mayAlias();
    }

    private BusDecoders(BusDecoders other, Time glitch) {
        setup = other.setup;
        bus = other.bus;
        chips = other.chips;
        found = other.found;
        lines = other.lines;
        filter = new SpikeFilter.Width(glitch, true);
        fromReset = other.fromReset;
        mayAlias = other.mayAlias;
    }

    /** The same bus as {@code --glitch} with this width would have it. */
    public BusDecoders withFilter(Time glitch) {
        return new BusDecoders(this, glitch);
    }

    /** What it would take to drop the runts that its decoders have found so far. */
    public RuntWidths runtWidths() {
        return runts;
    }

    private int bit(@Nullable Channel channel) {
        return channel == null ? BusLines.ABSENT : setup.lines().indexOf(channel);
    }

    /** A spike that any one filter lets through can upset the bus. */
    private @Nullable Time narrowestFilter(@Nullable I2cSpec spec) {
        Time narrowest = spec == null ? null : spec.spikeFilter();
        for (ChipRequest request : chips) {
            Time width = request.chip().spikeFilter();
            if (width != null && (narrowest == null || width.compareTo(narrowest) < 0)) {
                narrowest = width;
            }
        }
        return narrowest;
    }

    private boolean mayAlias() {
        Time sample = setup.header().resolution().period();
        for (ChipRequest request : chips) {
            if (sample.compareTo(request.chip().shortestClockPulse()) > 0) {
                return true;
            }
        }
        return false;
    }

    private boolean mayHideStart() {
        Time sample = setup.header().resolution().period();
        for (ChipRequest request : chips) {
            for (Limit limit : request.chip().limits(null)) {
                if (limit.parameter() == Parameter.START_HOLD
                        && limit.isLowerBound()
                        && sample.compareTo(limit.time()) > 0) {
                    return true;
                }
            }
        }
        return false;
    }

    public Bus bus() {
        return bus;
    }

    public List<ChipRequest> chips() {
        return chips;
    }

    /** What line finding said of the bus; null when the user gave its lines. */
    public @Nullable FoundBus found() {
        return found;
    }

    public boolean hasFilter() {
        return filter != null;
    }

    /** The longest pulse that the inputs on this bus ignore. */
    public Time filterWidth() {
        return filter == null ? Time.ZERO : filter.time();
    }

    public BusLines lines() {
        return lines;
    }

    /** Whether a line that the host drives is analog. */
    public boolean isAnalog() {
        for (int line : new int[] {lines.clock(), lines.data(), lines.select()}) {
            if (line != BusLines.ABSENT && setup.lines().get(line).analog()) {
                return true;
            }
        }
        return false;
    }

    /** What this bus's decoders share, with findings going to a listener. */
    public BusContext context(Listener listener) {
        boolean firstOnClock = true;
        for (int i = 0; !setup.buses().get(i).name().equals(bus.name()); i++) {
            firstOnClock &=
                    !setup.buses().get(i).lines().containsValue(setup.lines().get(lines.clock()));
        }
        SignalRules signals = new SignalRules(setup, lines, firstOnClock, runts, listener);
        return new BusContext(setup, bus.name(), lines, fromReset, mayAlias, mayHideStart(), signals, listener);
    }

    public RowDecoder i2cDecoder(I2cSegment segment, @Nullable I2cTiming timing, Listener listener) {
        BusContext context = context(listener);
        return filtered(new I2cDecoder(context, segment, timing, new I2cLineRules(context)), listener);
    }

    public RowDecoder spiDecoder(
            SpiDecoder.Clocking clocking, SpiBitTarget target, @Nullable SpiTiming timing, Listener listener) {
        BusContext context = context(listener);
        return filtered(
                new SpiDecoder(context, clocking, target, new SpiDiagnosis(context, clocking), timing), listener);
    }

    /** A decoder that neither measures nor diagnoses. */
    public RowDecoder spiDecoder(SpiDecoder.Clocking clocking, SpiBitTarget target) {
        return filtered(
                new SpiDecoder(context(Listener.NONE), clocking, target, SpiObserver.NONE, null), Listener.NONE);
    }

    /** How a chain of chips reads the lines: on the clock edge of its first, whatever mode the host uses. */
    public SpiDecoder.Clocking chipClocking(SpiInput first, String device, int latchedBits) {
        boolean alwaysClocked = false;
        for (ChipRequest request : chips) {
            alwaysClocked |= Objects.requireNonNull(request.framing().spi()).clocksWhileReleased();
        }
        BusHint.Spi wiring = (BusHint.Spi) bus.wiring();
        return new SpiDecoder.Clocking(
                first.samplesOnRise(wiring.mode()),
                wiring.csActiveHigh(),
                alwaysClocked,
                first.latchedBits(),
                latchedBits,
                device,
                first.modes());
    }

    /** For a chip with no select, the pause in ticks that ends a frame; 0 where the bus has a select or no chip. */
    public long frameGap() {
        Time gap = chips.isEmpty() || lines.select() != BusLines.ABSENT
                ? null
                : chips.get(0).connection().gap();
        return gap == null ? 0 : Math.max(1, new TickThresholds(setup.header()).certainlyAtLeast(gap));
    }

    /** The names of the channels of its switches, numbered on from one switch to the next. */
    public List<String> switchChannels() {
        List<String> names = new ArrayList<>();
        for (ChipRequest request : chips) {
            for (int i = 0; i < request.chip().channels().size(); i++) {
                names.add("ch" + names.size());
            }
        }
        return names;
    }

    private RowDecoder filtered(RowDecoder decoder, Listener listener) {
        return filter == null
                ? decoder
                : SpikeFilter.before(decoder, context(listener), bus.kind() == BusKind.I2C, filter);
    }
}
