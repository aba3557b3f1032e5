package dev.buslint.bus.i2c;

import dev.buslint.capture.InputException;
import dev.buslint.capture.Time;
import dev.buslint.common.wording.English;
import dev.buslint.model.Limit;
import dev.buslint.model.Parameter;
import dev.buslint.model.Severity;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The limits of the I2C-bus and SMBus specifications. */
public enum I2cSpec {
    STANDARD("i2c-standard"),
    FAST("i2c-fast"),
    FAST_PLUS("i2c-fast-plus"),
    /** It holds from a master code to the next STOP, and {@link #FAST} elsewhere. */
    HIGH_SPEED("i2c-high-speed"),
    SMBUS("smbus");

    /** The modes that every I2C bus is measured against, from the slowest. */
    public static final List<I2cSpec> SPEED_MODES = List.of(STANDARD, FAST, FAST_PLUS);

    private static final Limit.Bound MIN = Limit.Bound.MIN;
    private static final Limit.Bound MAX = Limit.Bound.MAX;

    private final String id;

    I2cSpec(String id) {
        this.id = id;
    }

    public static I2cSpec named(String name) throws InputException {
        List<String> ids = new ArrayList<>();
        for (I2cSpec spec : values()) {
            if (spec.id.equalsIgnoreCase(name)) {
                return spec;
            }
            ids.add(spec.id);
        }
        throw new InputException("there is no bus specification '" + name + "'", English.choices(name, ids));
    }

    public String id() {
        return id;
    }

    public String document() {
        return this == SMBUS
                ? "System Management Bus Specification, version 3.0"
                : "NXP UM10204, I2C-bus specification, revision 7.0";
    }

    public @Nullable Time spikeFilter() {
        return switch (this) {
            case STANDARD, SMBUS -> null;
            case FAST, FAST_PLUS -> Time.ofNanos(50);
            case HIGH_SPEED -> Time.ofNanos(10);
        };
    }

    public List<Limit> limits() {
        return switch (this) {
            case STANDARD -> speedMode(0);
            case FAST -> speedMode(1);
            case FAST_PLUS -> speedMode(2);
            case HIGH_SPEED -> highSpeed();
            case SMBUS -> smbus();
        };
    }

    private static List<Limit> speedMode(int column) {
        String source = "Tables 10 and 11";
        return List.of(
                limit(Parameter.F_SCL, MAX, source, column, 10_000, 2500, 1000),
                limit(Parameter.LOW, MIN, source, column, 4700, 1300, 500),
                limit(Parameter.HIGH, MIN, source, column, 4000, 600, 260),
                limit(Parameter.START_HOLD, MIN, source, column, 4000, 600, 260),
                limit(Parameter.START_SETUP, MIN, source, column, 4700, 600, 260),
                limit(Parameter.STOP_SETUP, MIN, source, column, 4000, 600, 260),
                limit(Parameter.BUS_FREE, MIN, source, column, 4700, 1300, 500),
                limit(Parameter.DATA_SETUP, MIN, source, column, 250, 100, 50),
                limit(Parameter.DATA_HOLD, MIN, source, column, 0, 0, 0),
                limit(Parameter.DATA_VALID, MAX, source, column, 3450, 900, 450),
                limit(Parameter.RISE, MAX, source, column, 1000, 300, 120),
                limit(Parameter.FALL, MAX, source, column, 300, 300, 120));
    }

    /** A capture does not show the bus's capacitance, so each limit is the looser of the table's two. */
    private static List<Limit> highSpeed() {
        String light = "Table 13, at 100 pF";
        String heavy = "Table 13, at 400 pF";
        return List.of(
                new Limit(Parameter.F_SCL, MAX, Time.of(1, 3_400_000), Severity.ERROR, light),
                limit(Parameter.LOW, MIN, light, 160),
                limit(Parameter.HIGH, MIN, light, 60),
                limit(Parameter.START_HOLD, MIN, light, 160),
                limit(Parameter.START_SETUP, MIN, light, 160),
                limit(Parameter.STOP_SETUP, MIN, light, 160),
                limit(Parameter.DATA_SETUP, MIN, light, 10),
                limit(Parameter.DATA_HOLD, MIN, light, 0),
                limit(Parameter.DATA_HOLD, MAX, heavy, 150),
                limit(Parameter.RISE, MAX, heavy, 160),
                limit(Parameter.FALL, MAX, heavy, 160),
                limit(Parameter.CLOCK_RISE, MAX, heavy, 80),
                limit(Parameter.CLOCK_FALL, MAX, heavy, 80));
    }

    private static List<Limit> smbus() {
        String source = "Table 2, 100 kHz class";
        return List.of(
                limit(Parameter.F_SCL, MAX, source, 10_000),
                limit(Parameter.LOW, MIN, source, 4700),
                limit(Parameter.LOW, MAX, "Table 2, tTIMEOUT", 25_000_000),
                limit(Parameter.LOW_EXTENSION, MAX, source, 25_000_000),
                limit(Parameter.HIGH, MIN, source, 4000),
                limit(Parameter.HIGH, MAX, source, 50_000),
                limit(Parameter.START_HOLD, MIN, source, 4000),
                limit(Parameter.START_SETUP, MIN, source, 4700),
                limit(Parameter.STOP_SETUP, MIN, source, 4000),
                limit(Parameter.BUS_FREE, MIN, source, 4700),
                limit(Parameter.DATA_SETUP, MIN, source, 250),
                limit(Parameter.DATA_HOLD, MIN, source, 0),
                limit(Parameter.RISE, MAX, source, 1000),
                limit(Parameter.FALL, MAX, source, 300));
    }

    private static Limit limit(
            Parameter parameter, Limit.Bound bound, String source, int column, int standard, int fast, int fastPlus) {
        return limit(parameter, bound, source, new int[] {standard, fast, fastPlus}[column]);
    }

    private static Limit limit(Parameter parameter, Limit.Bound bound, String source, int nanos) {
        return new Limit(parameter, bound, Time.ofNanos(nanos), Limit.usualSeverity(parameter, bound), source);
    }
}
