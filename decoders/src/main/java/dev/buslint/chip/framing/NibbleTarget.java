package dev.buslint.chip.framing;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.chip.description.Bits;
import dev.buslint.chip.description.Command;
import dev.buslint.chip.device.CommandRun;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.DeviceDisplay;
import dev.buslint.chip.device.Span;
import dev.buslint.chip.display.DisplayModel;
import dev.buslint.model.ChipCommand;
import dev.buslint.model.Payload;
import dev.buslint.model.Rule;
import java.util.Map;

/** Takes a nibble at each fall of the enable pin, and joins the nibbles into commands and data. */
final class NibbleTarget implements DeviceDisplay.PinListener {
    private static final int NIBBLE = 4;
    private static final int NONE = -1;

    // The upper nibbles of Function Set, which chooses the width of the interface.
    private static final int EIGHT_BITS = 3;
    private static final int FOUR_BITS = 2;

    // Above the nibble, in the levels of the pins.
    private static final int DATA = 1 << NIBBLE;
    private static final int READ = 2 << NIBBLE;

    private final NibbleFraming.Wiring wiring;
    private final DisplayModel ports;
    private final Device device;

    /** The levels while the enable pin is high; none while it is low or unknown. */
    private int strobed = NONE;

    private boolean eightBits;

    /** Whether the capture has shown which nibbles belong together. */
    private boolean inStep;

    private boolean sawCommand;
    private int upper = NONE;
    private long upperAt;
    private boolean upperInDoubt;

    NibbleTarget(NibbleFraming.Wiring wiring, DisplayModel ports, Device device) {
        this.wiring = wiring;
        this.ports = ports;
        this.device = device;
        eightBits = device.placement().fromReset();
        inStep = eightBits;
    }

    @Override
    public void pinsChanged(long end, boolean doubtful) {
        DeviceDisplay display = device.display();
        for (Map.Entry<String, Bits> follower : wiring.followers().entrySet()) {
            if (display != null) {
                display.follow(follower.getValue(), ports.level(follower.getKey()), end);
            }
        }
        int enable = ports.level(wiring.enable());
        if (enable == 0 && strobed != NONE) {
            take(strobed, end, doubtful);
        }
        strobed = enable == 1 ? levels() : NONE;
    }

    /** A data pin that the expander leaves open, as it does for a read, is pulled high by the display. */
    private int levels() {
        String readWrite = wiring.readWrite();
        int levels = (ports.level(wiring.select()) == 0 ? 0 : DATA)
                | (readWrite == null || ports.level(readWrite) == 0 ? 0 : READ);
        for (int bit = 0; bit < NIBBLE; bit++) {
            levels |= ports.level(wiring.data().get(bit)) == 0 ? 0 : 1 << bit;
        }
        return levels;
    }

    private void take(int levels, long tick, boolean doubtful) {
        if (!inStep && !findStep(levels, tick)) {
            return;
        }
        if (eightBits) {
            // The expander powers up with all pins high, so the first write ends a read that nobody meant.
            if ((levels & READ) == 0) {
                carryOut(levels & ~0xF, (levels & 0xF) << NIBBLE, new Span(tick, tick, Doubt.of(doubtful, false)));
            }
        } else if (upper == NONE) {
            upper = levels;
            upperAt = tick;
            upperInDoubt = doubtful;
        } else {
            int first = upper;
            upper = NONE;
            boolean mixed = (first ^ levels) >> NIBBLE != 0;
            Span span = new Span(
                    upperAt,
                    tick,
                    Doubt.of(doubtful || upperInDoubt || mixed || (!inStep && levels >> NIBBLE == 0), false));
            if (mixed) {
                device.report(
                        Rule.INCOMPLETE_COMMAND,
                        span,
                        doubtful || upperInDoubt,
                        "RS or R/W changes between the two nibbles of a byte, so the display is out of step");
            }
            carryOut(levels & ~0xF, (first & 0xF) << NIBBLE | (levels & 0xF), span);
        }
    }

    /**
     * A capture that begins with the start-up sequence shows a chip that takes eight bits. In any other, nibbles are
     * paired as they come, until RS or R/W changes, which it only does between two bytes. Says whether the nibble counts.
     */
    private boolean findStep(int levels, long tick) {
        if (eightBits) {
            // The 3 that seemed to begin a start-up may have been the second half of a byte.
            inStep = levels == EIGHT_BITS || levels == FOUR_BITS;
            eightBits = inStep || levels == 0;
            if (!eightBits) {
                device.doubt(Doubt.UNSEEN, tick);
            }
        } else if (levels == EIGHT_BITS && upper <= 0) {
            eightBits = true;
            upper = NONE;
        } else if (upper != NONE && (upper ^ levels) >> NIBBLE != 0) {
            device.doubt(Doubt.UNSEEN, tick);
            inStep = true;
            upper = NONE;
        }
        return upper != NONE || levels != (READ | DATA | 0xF);
    }

    private void carryOut(int kind, int value, Span span) {
        device.beginTransfer(span.start(), span.valueInDoubt(), true);
        Command marked = kind == DATA
                ? wiring.writeData()
                : kind == READ ? wiring.readStatus() : kind == 0 ? null : wiring.readData();
        CommandRun run = marked == null
                ? wiring.commands().begin(device, value, span)
                : new CommandRun(device, marked, ChipCommand.NO_OPCODE, span.start(), span.valueInDoubt());
        if (kind == 0 && (value >> NIBBLE == EIGHT_BITS || value >> NIBBLE == FOUR_BITS)) {
            eightBits = value >> NIBBLE == EIGHT_BITS;
        }
        // A whole byte of data after a whole command shows that the pairing is right.
        inStep |= kind == DATA && sawCommand;
        sawCommand |= kind == 0;
        if (run == null) {
            return;
        }
        run.begin(0, 0, false);
        run.report(
                0,
                0,
                kind == DATA ? new Payload(new byte[] {(byte) value}, 1) : Payload.NONE,
                (kind & READ) != 0,
                span);
        DeviceDisplay display = device.display();
        if (kind == (READ | DATA) && display != null) {
            display.model().skip();
        }
        run.execute(span.end());
    }

    @Override
    public void doubt(Doubt kind, long tick) {
        device.doubt(kind, tick);
        inStep = false;
        sawCommand = false;
        if (kind == Doubt.UNSEEN) {
            strobed = NONE;
            upper = NONE;
        }
    }
}
