package dev.buslint.bus.timing;

import dev.buslint.bus.signal.BusLines;
import dev.buslint.model.Parameter;

/** Which edges bound each interval and, on an analog edge, at which point of the transition. */
record Endpoints(Role from, Point fromPoint, Role to, Point toPoint) {
    enum Role {
        CLOCK,
        DATA,
        REPLY,
        SELECT;

        int line(BusLines lines) {
            return switch (this) {
                case CLOCK -> lines.clock();
                case DATA -> lines.data();
                case REPLY -> lines.reply();
                case SELECT -> lines.select();
            };
        }
    }

    /** A transition starts at 30 % or 70 % of the supply and ends at the other. */
    enum Point {
        START,
        MIDDLE,
        END
    }

    /** I2C follows the specification's figure. The SPI datasheets name no reference level, so they use the middle. */
    static Endpoints of(Parameter parameter, int kind) {
        return switch (parameter) {
            case F_SCL, F_CLK, CLOCK_PERIOD, CLOCK_HIGH, CLOCK_LOW, BYTE_GAP -> middles(Role.CLOCK, Role.CLOCK);
            case LOW, HIGH, LOW_EXTENSION -> gap(Role.CLOCK, Role.CLOCK);
            case START_HOLD, DATA_SETUP -> gap(Role.DATA, Role.CLOCK);
            case START_SETUP, STOP_SETUP, DATA_HOLD, MASTER_HOLD -> gap(Role.CLOCK, Role.DATA);
            case BUS_FREE, DATA_LOW, MESSAGE -> gap(Role.DATA, Role.DATA);
            case DATA_VALID -> new Endpoints(Role.CLOCK, Point.END, Role.DATA, Point.END);
            case RISE, FALL, DEVICE_FALL -> slope(kind == IntervalSink.ON_DATA_LINE ? Role.DATA : Role.CLOCK);
            case CLOCK_RISE, CLOCK_FALL -> slope(Role.CLOCK);
            case SELECT_SETUP, LOAD_TO_CLOCK -> middles(Role.SELECT, Role.CLOCK);
            case SELECT_HOLD -> middles(Role.CLOCK, Role.SELECT);
            case INPUT_SETUP -> middles(Role.DATA, Role.CLOCK);
            case INPUT_HOLD -> middles(Role.CLOCK, Role.DATA);
            case OUTPUT_VALID, OUTPUT_HOLD -> middles(Role.CLOCK, Role.REPLY);
            case SELECT_IDLE -> middles(Role.SELECT, Role.SELECT);
        };
    }

    private static Endpoints middles(Role from, Role to) {
        return new Endpoints(from, Point.MIDDLE, to, Point.MIDDLE);
    }

    private static Endpoints gap(Role from, Role to) {
        return new Endpoints(from, Point.END, to, Point.START);
    }

    private static Endpoints slope(Role line) {
        return new Endpoints(line, Point.START, line, Point.END);
    }
}
