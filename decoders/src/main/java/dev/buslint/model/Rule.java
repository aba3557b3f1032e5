package dev.buslint.model;

import org.jspecify.annotations.Nullable;

/** The built-in rules other than timing limits. A chip file can add its own. */
public enum Rule {
    PARTIAL_BYTE(
            "i2c.partial-byte",
            Severity.WARNING,
            Scope.I2C,
            "Look for a reset, a timeout or noise; if there are many, for swapped SCL and SDA."),
    LAST_READ_ACKED(
            "i2c.last-read-acked",
            Severity.WARNING,
            Scope.I2C,
            "Make the master answer the last byte of a read with NACK."),
    NACK(
            "i2c.nack",
            Severity.INFO,
            Scope.I2C,
            "Normal for a probe or a busy device. Otherwise check the address, the address pins and the supply."),
    STRAY_CLOCKS(
            "i2c.stray-clocks",
            Severity.INFO,
            Scope.I2C,
            "Unless the bus was being recovered, a START was missed: record at a higher sample rate."),
    BUS_RECOVERY(
            "i2c.bus-recovery",
            Severity.INFO,
            Scope.I2C,
            "No fault in itself; look at why the transfer before it stopped."),
    GLITCH("signal.glitch", Severity.WARNING, Scope.SPIKE_FILTER, "Look for crosstalk, ringing or a long ground lead."),
    UNDERSAMPLED(
            "signal.undersampled",
            Severity.INFO,
            Scope.ANY,
            "Record at twice the sample rate or more, or slow the clock."),
    UNKNOWN_LEVEL(
            "signal.unknown",
            Severity.WARNING,
            Scope.ANY,
            "Look for two drivers, a missing pull-up or a register with no reset."),
    LEVEL(
            "signal.level",
            Severity.ERROR,
            Scope.UNLISTED,
            "Check the supply, the pull-ups and the need for a level shifter."),
    AMBIGUOUS_BIT(
            "spi.ambiguous-bit", Severity.WARNING, Scope.SPI, "Check the SPI mode, or record at a higher sample rate."),
    TRUNCATED(
            "capture.truncated",
            Severity.INFO,
            Scope.ANY,
            "Record from before the transfer to after it, if it matters."),
    SALVAGED("capture.salvaged", Severity.WARNING, Scope.SALVAGE, "Save or copy the capture again to check the rest."),
    TRANSFER_FAILED(
            "i2c.transfer-failed",
            Severity.WARNING,
            Scope.UNLISTED,
            "Look in the kernel's log at that time. An analyzer shows what happened on the lines."),
    NO_BUS_TRAFFIC(
            "bus.no-traffic",
            Severity.ERROR,
            Scope.NO_CHIP,
            "Check the channels with 'buslint info', and the trigger."),
    NO_DEVICE_TRAFFIC(
            "device.no-traffic", Severity.ERROR, Scope.CHIP, "Check the address or the chip select, and the channels."),
    NO_ACK("device.no-ack", Severity.ERROR, Scope.I2C_CHIP, "Check the device's supply, wiring and address."),
    WRONG_PART(
            "device.wrong-part",
            Severity.ERROR,
            Scope.IDENTITY,
            "Check which part is fitted, and name that one with --chip."),
    SHORT_FRAME(
            "frame.short",
            Severity.ERROR,
            Scope.SPI_CHIP,
            "Send a whole word for every device before releasing chip select."),
    LONG_FRAME(
            "frame.long",
            Severity.WARNING,
            Scope.SPI_CHIP,
            "Send one word for each device, or give the true length with chain=N."),
    EMPTY_FRAME(
            "frame.empty",
            Severity.INFO,
            Scope.SPI,
            "Harmless at start-up; otherwise look for a stray write to the pin, and check the clock's wire."),
    RESERVED(
            "register.reserved",
            Severity.ERROR,
            Scope.RESERVED_ADDRESS,
            "Do not write there; split a burst that runs across it."),
    MUST_BE_ZERO("register.must-be-zero", Severity.ERROR, Scope.ZERO_BITS, "Clear that bit in the value written."),
    READBACK(
            "register.readback",
            Severity.ERROR,
            Scope.READABLE_CHIP,
            "Look for a brown-out, a lost write or a pointer that moved on."),
    UNKNOWN_REGISTER(
            "register.unknown", Severity.WARNING, Scope.CHIP, "Check the address against 'buslint chips NAME'."),
    READ_ONLY(
            "register.read-only",
            Severity.WARNING,
            Scope.READ_ONLY_REGISTER,
            "Drop the write, or correct its address."),
    UNKNOWN_POINTER(
            "register.pointer-unknown",
            Severity.INFO,
            Scope.I2C_CHIP,
            "Start the recording before the pointer is written."),
    MOVED_POINTER(
            "register.pointer-moved", Severity.INFO, Scope.I2C_CHIP, "Write the register's address before each read."),
    INCOMPLETE_REGISTER(
            "register.incomplete", Severity.INFO, Scope.CHIP, "Transfer every byte of the register, if all are meant."),
    EXCESS_REGISTER_BYTES(
            "register.excess", Severity.INFO, Scope.I2C_CHIP, "Give each register a transfer of its own."),
    REGISTER_NOTE("register.note", Severity.INFO, Scope.CHIP, "Confirm it on the hardware, if it matters."),
    LEFT_IN_TEST("display.left-in-test", Severity.WARNING, Scope.DISPLAY, "Write 0 to the display-test register."),
    LEFT_IN_SHUTDOWN(
            "display.left-in-shutdown", Severity.WARNING, Scope.DISPLAY, "Leave shutdown once the chip is set up."),
    UNWRITTEN_DISPLAY(
            "display.unwritten", Severity.INFO, Scope.DISPLAY, "Fill the memory before switching the display on."),
    MISPLACED_DATA("display.misplaced", Severity.WARNING, Scope.DISPLAY, "Set the address before sending this data."),
    PORTS_IN_SHUTDOWN(
            "ports.left-in-shutdown", Severity.INFO, Scope.DISPLAY, "Set the S bit of the configuration register."),
    UNLATCHED(
            "frame.unlatched",
            Severity.ERROR,
            Scope.SHIFT_REGISTER,
            "Raise chip select or LOAD after each frame, and check that its pin is an output and is wired."),
    NO_CHAIN(
            "device.no-chain",
            Severity.WARNING,
            Scope.UNLISTED,
            "Give each chip a select of its own, or put this one last in a chain of chips that have a data output."),
    ASSUMED("device.assumed", Severity.WARNING, Scope.UNLISTED, "State it in --chip, with @ADDRESS or chain=N."),
    NO_EFFECT(
            "device.no-effect",
            Severity.WARNING,
            Scope.SHIFT_REGISTER,
            "Check the bit order, the byte order and the data line."),
    SDA_STUCK(
            "i2c.sda-stuck",
            Severity.ERROR,
            Scope.I2C,
            "Clock SCL up to nine times until SDA rises, then send a STOP. If it never rises, look for a short or a missing pull-up."),
    SCL_STUCK(
            "i2c.scl-stuck",
            Severity.WARNING,
            Scope.I2C,
            "Check that the driver ends the transfer with a STOP. Otherwise reset the device or the controller that holds SCL."),
    STRETCH(
            "i2c.stretch",
            Severity.INFO,
            Scope.I2C,
            "Legal on I2C. Check that the master waits for SCL, and that its timeout is longer than this."),
    NO_ANSWER(
            "i2c.no-answer",
            Severity.WARNING,
            Scope.I2C,
            "Check the address (7 bits, without the read bit), and the address pins, supply and reset pin of the device."),
    NACK_IGNORED(
            "i2c.nack-ignored",
            Severity.WARNING,
            Scope.I2C,
            "Make the driver check each acknowledge, and stop at a NACK."),
    SCAN("i2c.scan", Severity.INFO, Scope.I2C, "Normal. A device that is missing from the answers is not on the bus."),
    POLLING(
            "i2c.polling",
            Severity.INFO,
            Scope.I2C,
            "Normal for a busy device, such as an EEPROM after a write, if the driver repeats what was refused."),
    ADDRESS_SHIFTED(
            "i2c.address-shifted",
            Severity.WARNING,
            Scope.I2C_CHIP,
            "See whether the driver takes the 7-bit address, or the byte with the read bit in it."),
    STOPS_ANSWERING(
            "i2c.stops-answering",
            Severity.INFO,
            Scope.I2C,
            "Normal if it is busy or asleep. Otherwise look for a brown-out, a reset or a loose wire."),
    DATA_NACK(
            "i2c.data-nack",
            Severity.INFO,
            Scope.I2C,
            "See the datasheet for why it refuses: write protection, an unknown command or register, or a full buffer."),
    SAME_REPLY(
            "i2c.same-reply",
            Severity.INFO,
            Scope.I2C,
            "Send the pointer and the read as one transaction, with no STOP between them."),
    GENERAL_CALL("i2c.general-call", Severity.INFO, Scope.I2C, "Normal, if every device that answers it is meant."),
    MASTER_CODE("i2c.master-code", Severity.INFO, Scope.I2C, "Normal. Check the timing with --spec i2c-high-speed."),
    POWER("i2c.power", Severity.INFO, Scope.I2C, "Normal when the supply of the pull-ups comes or goes."),
    SWAPPED_LINES(
            "bus.swapped-lines",
            Severity.WARNING,
            Scope.ANY,
            "Check the probes. If they are where their names say, the two wires are crossed on the board."),
    RUNT(
            "signal.runt",
            Severity.WARNING,
            Scope.ANY,
            "Look at the line with an oscilloscope; a series resistor and a short ground lead cure ringing."),
    PARTIAL_WORD(
            "spi.partial-word",
            Severity.WARNING,
            Scope.BARE_SPI,
            "Wait until the SPI peripheral is idle before releasing chip select, and look for noise on the clock."),
    SELECT_OVERLAP(
            "spi.select-overlap",
            Severity.WARNING,
            Scope.SPI,
            "Release one chip select before asserting the next, and set all of them high at start-up."),
    LATE_MISO(
            "spi.late-miso",
            Severity.WARNING,
            Scope.SPI,
            "Slow the clock, or check that the device shifts its data out on the other edge."),
    SILENT_MISO(
            "spi.silent-miso",
            Severity.INFO,
            Scope.SPI,
            "Normal if nothing is read. Otherwise check the device's supply, its select and the MISO wire."),
    NOT_SELECTED(
            "spi.not-selected",
            Severity.INFO,
            Scope.SPI,
            "Assert chip select before the first clock and hold it to the last, and check its polarity."),
    IDLE_LEVEL(
            "spi.idle-level",
            Severity.WARNING,
            Scope.SPI,
            "Set the SPI mode, and let the clock settle, before asserting chip select."),
    WRONG_MODE(
            "spi.wrong-mode",
            Severity.WARNING,
            Scope.SPI_CHIP,
            "Set the master to an SPI mode that the chip's datasheet allows."),
    BUSY(
            "device.busy",
            Severity.WARNING,
            Scope.BUSY_FLAG,
            "Wait until the chip is ready: poll it, or wait for the longest time that its datasheet gives."),
    FORBIDDEN_VALUE(
            "register.forbidden-value",
            Severity.ERROR,
            Scope.FORBIDDEN_VALUES,
            "Write one of the values that 'buslint chips NAME' lists."),
    UNKNOWN_COMMAND(
            "command.unknown",
            Severity.WARNING,
            Scope.COMMANDS,
            "Check the opcode against 'buslint chips NAME', and which part is fitted."),
    INCOMPLETE_COMMAND(
            "command.incomplete",
            Severity.WARNING,
            Scope.COMMANDS,
            "Send all of the command's bytes before ending the transfer."),
    EXCESS_BYTES("command.excess", Severity.INFO, Scope.COMMANDS, "Send each command in a transfer of its own."),
    NOT_ENABLED(
            "command.not-enabled",
            Severity.ERROR,
            Scope.PRECONDITIONS,
            "Send the command that enables it first, such as write enable before each write or erase."),
    TOO_SOON(
            "command.too-soon",
            Severity.WARNING,
            Scope.DELAYS,
            "Wait for that time first, or poll the chip if it has a status."),
    PAGE_WRAP("memory.page-wrap", Severity.WARNING, Scope.MEMORY, "Split the write at each page boundary."),
    NOT_STORED(
            "memory.not-stored",
            Severity.INFO,
            Scope.MEMORY,
            "End a write with a STOP. If the bytes were part of the address, the part is a larger one."),
    MEMORY_READBACK(
            "memory.readback",
            Severity.ERROR,
            Scope.MEMORY,
            "Look for write protection, a missing erase, a write that was lost, or another size of part."),
    WRONG_CHECKSUM(
            "checksum.wrong",
            Severity.ERROR,
            Scope.CHECKSUM,
            "Look for noise on the bus; if the host sent it, check how the driver works it out."),
    NOT_READY(
            "value.not-ready",
            Severity.WARNING,
            Scope.CONVERSIONS,
            "Start the measurement, then poll the chip or wait for the conversion time before reading."),
    NOT_IN_EFFECT(
            "register.no-effect",
            Severity.WARNING,
            Scope.MODES,
            "Change the order of the driver's steps, as the datasheet's section says."),
    NOT_ERASED("memory.not-erased", Severity.WARNING, Scope.FLASH, "Erase the sector before programming it.");

    /** What a run must have for a rule to apply to it. Reports list the rules that applied, fired or not. */
    public enum Scope {
        ANY,
        I2C,
        SPI,
        BARE_SPI,
        SPIKE_FILTER,
        SALVAGE,
        NO_CHIP,
        CHIP,
        I2C_CHIP,
        SPI_CHIP,
        SHIFT_REGISTER,
        READABLE_CHIP,
        DISPLAY,
        RESERVED_ADDRESS,
        READ_ONLY_REGISTER,
        ZERO_BITS,
        IDENTITY,
        FORBIDDEN_VALUES,
        COMMANDS,
        PRECONDITIONS,
        DELAYS,
        BUSY_FLAG,
        MEMORY,
        CHECKSUM,
        /** Listed only when it fires. */
        UNLISTED,
        CONVERSIONS,
        MODES,
        FLASH
    }

    private final String id;
    private final Severity severity;
    private final Scope scope;
    private final String remedy;

    Rule(String id, Severity severity, Scope scope, String remedy) {
        this.scope = scope;
        this.id = id;
        this.severity = severity;
        this.remedy = remedy;
    }

    public String id() {
        return id;
    }

    public Severity severity() {
        return severity;
    }

    public Scope scope() {
        return scope;
    }

    public String remedy() {
        return remedy;
    }

    /** A finding of this rule. */
    public Finding at(@Nullable String device, long start, long end, String message) {
        return new Finding(id, severity, device, start, end, message, remedy);
    }
}
