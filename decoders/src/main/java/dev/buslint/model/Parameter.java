package dev.buslint.model;

import java.util.Optional;

/** The intervals that decoders measure and limits name. */
public enum Parameter {
    F_SCL("fSCL", BusKind.I2C, "SCL rise to the next SCL rise", "Lower the I2C clock rate."),
    LOW(
            "tLOW",
            BusKind.I2C,
            "SCL fall to SCL rise",
            "Lengthen the low phase: 400 kHz at 50 % duty gives only 1.25 µs. Choose a 2:1 duty or a slower clock."),
    HIGH("tHIGH", BusKind.I2C, "SCL rise to SCL fall", "Lengthen the high phase, or use stronger pull-ups."),
    START_HOLD("tHD;STA", BusKind.I2C, "START to SCL fall", "Wait longer after pulling SDA low for a START."),
    START_SETUP("tSU;STA", BusKind.I2C, "SCL rise to a repeated START", "Wait longer before a repeated START."),
    STOP_SETUP("tSU;STO", BusKind.I2C, "SCL rise to STOP", "Wait longer before releasing SDA for a STOP."),
    BUS_FREE("tBUF", BusKind.I2C, "STOP to the next START", "Leave the bus idle for longer between messages."),
    DATA_SETUP(
            "tSU;DAT",
            BusKind.I2C,
            "last SDA change of a low period to SCL rise",
            "Change SDA earlier in the low phase, or use stronger pull-ups."),
    DATA_HOLD(
            "tHD;DAT",
            BusKind.I2C,
            "SCL fall to the first SDA change of that low period",
            "Change SDA between 300 ns and 900 ns after SCL falls."),
    MASTER_HOLD(
            "tHD;DAT(master)",
            BusKind.I2C,
            "SCL fall to SDA change, between two bits that the master drives",
            "Raise the controller's SDA hold delay."),
    DATA_VALID(
            "tVD;DAT",
            BusKind.I2C,
            "SCL fall to the last SDA change of that low period",
            "Change SDA sooner after SCL falls. It is harmless while tSU;DAT passes."),
    RISE("tR", BusKind.I2C, "30 % to 70 % of the supply", "Use stronger pull-ups, or cut the bus capacitance."),
    FALL("tF", BusKind.I2C, "70 % to 30 % of the supply", "Cut the bus capacitance or the series resistance."),
    DEVICE_FALL(
            "tF(tx)",
            BusKind.I2C,
            "70 % to 30 % of the supply, where the chip drives SDA",
            "Cut the bus capacitance, or use weaker pull-ups."),
    CLOCK_PERIOD("tCP", BusKind.SPI, "CLK rise to the next CLK rise", "Raise the SPI clock divider."),
    CLOCK_HIGH("tCH", BusKind.SPI, "CLK rise to CLK fall", "Slow the SPI clock, or wait before taking CLK low."),
    CLOCK_LOW("tCL", BusKind.SPI, "CLK fall to CLK rise", "Slow the SPI clock, or wait before taking CLK high."),
    SELECT_SETUP("tCSS", BusKind.SPI, "CS fall to the first CLK rise", "Wait longer after asserting chip select."),
    SELECT_HOLD(
            "tCSH",
            BusKind.SPI,
            "last CLK rise to CS rise",
            "Wait until the SPI peripheral is idle before releasing chip select."),
    INPUT_SETUP("tDS", BusKind.SPI, "DIN change to CLK rise", "Check the SPI mode, or slow the clock."),
    INPUT_HOLD(
            "tDH",
            BusKind.SPI,
            "CLK rise to the next DIN change",
            "Check the SPI mode: data must change on the other clock edge."),
    SELECT_IDLE("tCSW", BusKind.SPI, "CS rise to CS fall", "Keep chip select released for longer between frames."),
    LOAD_TO_CLOCK("tLDCK", BusKind.SPI, "LOAD rise to the next CLK rise", "Wait after raising LOAD before any clock."),
    LOW_EXTENSION(
            "tLOW:SEXT",
            BusKind.I2C,
            "START to STOP, adding up the time by which SCL is stretched",
            "Make the device answer sooner, or poll it in place of letting it hold SCL."),
    OUTPUT_VALID(
            "tV",
            BusKind.SPI,
            "the CLK edge that does not sample to the last MISO change after it",
            "Cut the load on MISO, or take out a slow level shifter or isolator."),
    OUTPUT_HOLD(
            "tHO",
            BusKind.SPI,
            "the CLK edge that does not sample to the first MISO change after it",
            "Check that the SPI mode is one that the chip allows."),
    F_CLK("fCLK", BusKind.SPI, "CLK rise to the next CLK rise", "Raise the SPI clock divider."),
    CLOCK_RISE(
            "tR(SCL)",
            BusKind.I2C,
            "30 % to 70 % of the supply on SCL, except its first rise after a START or an acknowledge",
            "Cut the capacitance of SCL, or check the controller's current-source pull-up."),
    CLOCK_FALL(
            "tF(SCL)",
            BusKind.I2C,
            "70 % to 30 % of the supply on SCL",
            "Cut the capacitance of SCL or its series resistance."),
    DATA_LOW(
            "tLOW(SDA)",
            BusKind.I2C,
            "SDA fall to SDA rise, the longest of each message",
            "Do not pause inside a message, or use a faster clock: the chip times out and drops the message."),
    MESSAGE(
            "tMSG",
            BusKind.I2C,
            "START to the next START or STOP",
            "End each message with a STOP, and do not pause inside it: the chip times out."),
    BYTE_GAP(
            "tCL(byte)",
            BusKind.SPI,
            "the rest of CLK between two bytes of a frame",
            "Slow the SPI clock, or pause between the bytes of a frame.");

    private final String symbol;
    private final BusKind bus;
    private final String span;
    private final String remedy;

    Parameter(String symbol, BusKind bus, String span, String remedy) {
        this.symbol = symbol;
        this.bus = bus;
        this.span = span;
        this.remedy = remedy;
    }

    /** Finds a parameter by its symbol, in any letter case. */
    public static Optional<Parameter> of(String symbol) {
        for (Parameter parameter : values()) {
            if (parameter.symbol.equalsIgnoreCase(symbol)) {
                return Optional.of(parameter);
            }
        }
        return Optional.empty();
    }

    /** As datasheets write it, such as {@code tSU;DAT}. */
    public String symbol() {
        return symbol;
    }

    public BusKind bus() {
        return bus;
    }

    /** From which edge to which. */
    public String span() {
        return span;
    }

    /** What to do when its usual limit fails. */
    public String remedy() {
        return remedy;
    }

    /** What to do when an interval is too short, or else too long. */
    public String remedy(boolean tooShort) {
        boolean usuallyTooLong = isSlope()
                || this == DATA_VALID
                || this == LOW_EXTENSION
                || this == OUTPUT_VALID
                || this == DATA_LOW
                || this == MESSAGE;
        if (tooShort != usuallyTooLong) {
            return remedy;
        }
        if (tooShort) {
            return isSlope() ? "Slow the edge, with a series resistor or a weaker driver." : "Delay the later edge.";
        }
        return this == DATA_HOLD
                ? remedy
                : "Find what holds the bus up there: a stretched clock, an interrupt or too slow a clock.";
    }

    /** The rule of the finding that a failed limit gives. */
    public String rule() {
        return "timing." + symbol;
    }

    /** Whether it is a clock period, which whole bursts can prove too short. */
    public boolean isClockPeriod() {
        return isFrequency() || this == CLOCK_PERIOD;
    }

    /** Whether its limits are written as frequencies. It is still measured as a period. */
    public boolean isFrequency() {
        return this == F_SCL || this == F_CLK;
    }

    /** The parameter under which decoders measure it. */
    public Parameter measuredAs() {
        return this == F_CLK ? CLOCK_PERIOD : this;
    }

    /** Whether it is the duration of one edge, which only an analog capture shows. */
    public boolean isSlope() {
        return this == RISE || this == FALL || this == DEVICE_FALL || this == CLOCK_RISE || this == CLOCK_FALL;
    }
}
