package dev.buslint.check.limits;

import dev.buslint.bus.i2c.I2cSpec;
import dev.buslint.bus.i2c.I2cTarget;
import dev.buslint.bus.i2c.I2cTiming;
import dev.buslint.bus.signal.TickThresholds;
import dev.buslint.bus.spi.SpiDecoder;
import dev.buslint.bus.spi.SpiTiming;
import dev.buslint.bus.timing.LimitCheck;
import dev.buslint.bus.timing.LimitSet;
import dev.buslint.bus.timing.Meter;
import dev.buslint.bus.timing.TimedBus;
import dev.buslint.capture.Time;
import dev.buslint.model.BusKind;
import dev.buslint.model.BusSummary;
import dev.buslint.model.Limit;
import dev.buslint.model.Severity;
import dev.buslint.model.TimingRow;
import dev.buslint.model.Verdict;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The timing checks of one bus, and what is measured on it whether or not a limit applies. */
public final class BusTiming implements I2cTiming.Checks {
    /** A clock this much too fast for a mode is still meant to be that mode. */
    private static final int TOLERANCE_PERCENT = 10;

    private final TimedBus timed;
    private final Meter meter;
    private final List<Table> tables = new ArrayList<>();
    private final Map<I2cSpec, List<LimitCheck>> modes = new EnumMap<>(I2cSpec.class);

    // By the name of the device, or "" for none. On SPI, by the names of the commands' own tables.
    private final Map<String, LimitSet> atNormalSpeed = new HashMap<>();
    private final Map<String, LimitSet> atHighSpeed = new HashMap<>();

    private record Table(LimitTable limits, List<LimitCheck> checks) {}

    BusTiming(TimedBus timed, BusKind kind, List<LimitTable> own, Meter meter) {
        this.timed = timed;
        this.meter = meter;
        for (LimitTable table : own) {
            tables.add(new Table(
                    table, checks(table.name(), table.datasheet(), table.limits(), table.supplyDoubts(), false)));
        }
        for (I2cSpec mode : kind == BusKind.I2C ? I2cSpec.SPEED_MODES : List.<I2cSpec>of()) {
            List<Limit> limits = new ArrayList<>(mode.limits());
            limits.removeIf(limit ->
                    limit.severity() != Severity.ERROR || (limit.parameter().isSlope() && !timed.analog()));
            modes.put(mode, checks(mode.id(), mode.document(), limits, Map.of(), true));
        }
    }

    private List<LimitCheck> checks(
            String name,
            String datasheet,
            List<Limit> limits,
            Map<String, LimitCheck.SupplyDoubt> doubts,
            boolean informs) {
        List<LimitCheck> checks = new ArrayList<>();
        for (Limit limit : limits) {
            checks.add(new LimitCheck(name, datasheet, limit, doubts.get(limit.name()), timed, informs));
        }
        return checks;
    }

    /** Those that count, in the order of their tables. */
    List<LimitCheck> checks() {
        List<LimitCheck> checks = new ArrayList<>();
        for (Table table : tables) {
            checks.addAll(table.checks());
        }
        return checks;
    }

    public I2cTiming i2c() {
        return new I2cTiming(meter, this);
    }

    public SpiTiming spi(SpiDecoder.Clocking clocking) {
        LimitSet usual = after(-1);
        LimitSet[] byFirstByte = new LimitSet[1 << Byte.SIZE];
        for (int first = 0; first < byFirstByte.length; first++) {
            byFirstByte[first] = after(first);
        }
        return new SpiTiming(meter, usual, byFirstByte, clocking);
    }

    /** The limits of an SPI frame once it has begun with this byte; for a negative one, those of all traffic. */
    private LimitSet after(int firstByte) {
        List<LimitCheck> checks = new ArrayList<>();
        String key = "";
        for (Table table : tables) {
            BitSet firstBytes = table.limits().firstBytes();
            if (firstBytes == null || (firstByte >= 0 && firstBytes.get(firstByte))) {
                checks.addAll(table.checks());
                key = firstBytes == null ? key : key.concat(table.limits().name());
            }
        }
        LimitSet set = atNormalSpeed.get(key);
        if (set == null) {
            set = new LimitSet(checks);
            atNormalSpeed.put(key, set);
        }
        return set;
    }

    @Override
    public LimitSet of(@Nullable I2cTarget target, boolean highSpeed) {
        String device = target == null ? "" : target.device();
        Map<String, LimitSet> sets = highSpeed ? atHighSpeed : atNormalSpeed;
        LimitSet set = sets.get(device);
        if (set == null) {
            List<LimitCheck> checks = new ArrayList<>();
            for (Table table : tables) {
                LimitTable limits = table.limits();
                if ((limits.wholeBus() || limits.isOf(device)) && limits.speed().includes(highSpeed)) {
                    checks.addAll(table.checks());
                }
            }
            for (List<LimitCheck> mode : modes.values()) {
                checks.addAll(mode);
            }
            set = new LimitSet(checks);
            sets.put(device, set);
        }
        return set;
    }

    public BusSummary summary(long transfers, List<BusSummary.Address> addresses, Map<Long, Long> frameLengths) {
        List<LimitSet> sets = new ArrayList<>(atNormalSpeed.values());
        sets.addAll(atHighSpeed.values());
        List<BusSummary.Measured> measured =
                LimitSet.measured(sets, new TickThresholds(timed.setup().header()));
        Time period = null;
        for (BusSummary.Measured each : measured) {
            period = each.parameter().isClockPeriod() ? each.typical() : period;
        }
        return new BusSummary(
                timed.setup().bus(timed.bus()),
                transfers,
                period,
                measured,
                speedModes(period),
                addresses,
                frameLengths);
    }

    private List<BusSummary.SpeedMode> speedModes(@Nullable Time period) {
        List<BusSummary.SpeedMode> listed = new ArrayList<>();
        boolean found = false;
        for (Map.Entry<I2cSpec, List<LimitCheck>> mode : modes.entrySet()) {
            List<TimingRow> unmet = new ArrayList<>();
            int failed = 0;
            boolean suggested = false;
            for (LimitCheck check : mode.getValue()) {
                Verdict verdict = check.verdict();
                if (verdict == Verdict.FAIL || verdict == Verdict.INCONCLUSIVE) {
                    unmet.add(verdict == Verdict.FAIL ? failed++ : unmet.size(), check.row(List.of()));
                }
                suggested |= !found
                        && period != null
                        && check.limit().parameter().isClockPeriod()
                        && period.times(100 + TOLERANCE_PERCENT)
                                        .compareTo(check.limit().time().times(100))
                                >= 0;
            }
            found |= suggested;
            Verdict verdict = failed > 0
                    ? Verdict.FAIL
                    : !timed.hasEdges()
                            ? Verdict.NOT_MEASURABLE
                            : period == null
                                    ? Verdict.NOT_EXERCISED
                                    : unmet.isEmpty() ? Verdict.PASS : Verdict.INCONCLUSIVE;
            listed.add(new BusSummary.SpeedMode(mode.getKey().id(), verdict, suggested, unmet));
        }
        return listed;
    }
}
