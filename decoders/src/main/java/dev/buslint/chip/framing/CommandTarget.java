package dev.buslint.chip.framing;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.Span;
import dev.buslint.model.Ending;

/** Takes the first bytes of a frame as a command with an address in it, and the rest as data from there on. */
final class CommandTarget implements ByteTarget {
    private final CommandFraming framing;
    private final Device device;
    private final RegisterCursor cursor;
    private final CommandFilter filter;

    private long command;
    private long start;
    private boolean forAnother;
    private int commandBytesDue;
    private boolean doubtful;
    private boolean isRead;

    CommandTarget(CommandFraming framing, Device device) {
        this.device = device;
        this.framing = framing;
        filter = new CommandFilter(framing, device);
        cursor = new RegisterCursor(device, framing.addressing(), framing.highestAddress());
    }

    @Override
    public void begin(long tick, int address, boolean read, boolean inDoubt) {
        device.beginTransfer(tick, inDoubt, false);
        awaitCommand();
        doubtful = inDoubt;
        isRead = false;
        forAnother = false;
        start = tick;
        cursor.doubt(Doubt.UNSEEN);
    }

    private void awaitCommand() {
        command = 0;
        commandBytesDue = framing.commandBits() / Byte.SIZE;
    }

    @Override
    public boolean isPlaceInDoubt() {
        return cursor.isInDoubt();
    }

    @Override
    public int checkedBytes() {
        return commandBytesDue > 0 ? 0 : cursor.nextBytes();
    }

    @Override
    public boolean repliesNext() {
        return isRead;
    }

    @Override
    public void take(BusByte data) {
        if (commandBytesDue == 0) {
            if (!forAnother && cursor.take(data) && framing.pairs() && !isRead) {
                awaitCommand();
            }
            return;
        }
        // An unknown byte is negative, and so leaves the whole command negative.
        command = command << Byte.SIZE | data.value();
        doubtful |= data.doubtful();
        if (--commandBytesDue == 0 && command >= 0) {
            forAnother = !filter.takes(command, new Span(start, data.end(), Doubt.of(doubtful, false)));
            if (forAnother && doubtful) {
                device.doubt(Doubt.ADDRESS, data.end());
            }
            isRead = framing.isRead(command);
            boolean moves =
                    framing.incrementBit() == FramingKeys.NO_BIT || ((command >> framing.incrementBit()) & 1) != 0;
            cursor.point(framing.addressIn(command), moves, doubtful);
        }
    }

    @Override
    public void end(long tick, Ending ending) {
        cursor.end(tick, ending);
    }

    @Override
    public void doubt(Doubt kind) {
        cursor.doubt(kind);
    }
}
