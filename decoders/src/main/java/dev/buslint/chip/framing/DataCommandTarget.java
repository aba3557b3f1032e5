package dev.buslint.chip.framing;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.capture.Time;
import dev.buslint.chip.description.Command;
import dev.buslint.chip.device.CommandRun;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.DeviceDisplay;
import dev.buslint.chip.device.Span;
import dev.buslint.common.wording.English;
import dev.buslint.model.Ending;
import dev.buslint.model.Payload;
import dev.buslint.model.Rule;
import dev.buslint.model.Words;
import org.jspecify.annotations.Nullable;

/** Splits the bytes to a chip with a {@link DataCommandFraming} into commands. The next opcode always finds the place again. */
final class DataCommandTarget implements ByteTarget {
    /** Hosts clock in a short reply with the data/command line at either level. */
    private static final int LONGEST_UNMARKED_REPLY = 5;

    /** After so long a rest, a window that is only partly filled counts as having been shown. */
    private static final Time VISIBLE_PAUSE = Time.ofNanos(10_000_000);

    private final DataCommandFraming framing;
    private final Device device;
    private final long visiblePause;
    private final FieldBytes arguments = new FieldBytes(false);
    private final FieldBytes reply = new FieldBytes(false);
    private final byte[] payload = new byte[Words.MAX_SIZE];

    private @Nullable CommandRun run;
    private boolean frameInDoubt;

    /** Whether data bytes are known to have no use, after an unknown command or once that has been said. */
    private boolean skipping;

    // Of the command in progress.
    private long start;
    private long lastEnd;
    private boolean reported;
    private boolean executed;
    private long taken;
    private int size;
    private boolean payloadInDoubt;
    private long bytesToFill;

    DataCommandTarget(DataCommandFraming framing, Device device) {
        this.framing = framing;
        this.device = device;
        visiblePause = VISIBLE_PAUSE.ceilDiv(device.placement().header().tick());
    }

    @Override
    public void begin(long tick, int address, boolean read, boolean doubtful) {
        device.beginTransfer(tick, doubtful, true);
        frameInDoubt = doubtful;
    }

    private boolean isReading() {
        return run != null && run.command().answers() && arguments.missing() == 0;
    }

    @Override
    public boolean repliesNext() {
        return isReading() && taken < LONGEST_UNMARKED_REPLY;
    }

    @Override
    public boolean mayStopInsideByte() {
        return isReading();
    }

    @Override
    public void take(BusByte data) {
        CommandRun current = run;
        if (data.value() < 0 && !data.isRead() && !(isReading() && data.kind() == BusByte.Kind.DATA)) {
            endCommand(false);
            device.doubt(Doubt.UNSEEN, data.end());
            skipping = true;
        } else if (data.kind() == BusByte.Kind.FROM_HOST) {
            endCommand(true);
            beginCommand(data);
        } else if (current == null) {
            stray(data);
        } else if (arguments.missing() > 0) {
            arguments.add(data);
            lastEnd = data.end();
            advance(current);
        } else {
            takePayload(current, data);
        }
    }

    private void stray(BusByte data) {
        if (!skipping) {
            device.event(Rule.UNKNOWN_POINTER.at(
                    device.name(),
                    data.start(),
                    data.end(),
                    "no command is known that this data belongs to, so it cannot be mapped"));
        }
        skipping = true;
    }

    private void beginCommand(BusByte opcode) {
        start = opcode.start();
        lastEnd = opcode.end();
        CommandRun begun = framing.commands()
                .begin(
                        device,
                        opcode.value(),
                        new Span(start, lastEnd, Doubt.of(frameInDoubt || opcode.doubtful(), false)));
        run = begun;
        skipping = begun == null;
        reported = false;
        executed = false;
        taken = 0;
        if (begun != null) {
            arguments.expect(begun.command().arguments().bytes());
            reply.expect(begun.command().reply().bytes());
            advance(begun);
        }
    }

    private void advance(CommandRun current) {
        if (arguments.missing() > 0) {
            return;
        }
        Command command = current.command();
        current.begin(arguments.value(), arguments.mask(), arguments.doubtful());
        DeviceDisplay display = device.display();
        bytesToFill = Long.MAX_VALUE;
        if (command.target() == Command.Target.DISPLAY && display != null && !current.isIgnored()) {
            display.model().beginPixels(!framing.continuing().contains(command.name()));
            bytesToFill = display.model().bytesToFill();
        }
        if (command.target() == Command.Target.NONE && !command.answers()) {
            flush(current);
        }
    }

    private void takePayload(CommandRun current, BusByte data) {
        Command command = current.command();
        boolean draws = command.target() == Command.Target.DISPLAY;
        if (draws && data.start() - lastEnd > visiblePause && taken > 0) {
            flush(current);
            current.showChanges(lastEnd);
        }
        taken++;
        if (reply.missing() > 0) {
            reply.add(data);
        } else if (command.target() != Command.Target.NONE) {
            if (size == 0 && reported) {
                current.goOnAt(data.start());
            }
            int value = command.reads() && !data.isRead() ? data.answer() : data.value();
            payload[size] = (byte) value;
            size += value < 0 ? 0 : 1;
            payloadInDoubt |= data.doubtful() || frameInDoubt;
        }
        lastEnd = data.end();
        if (size == payload.length || size == bytesToFill) {
            flush(current);
        }
    }

    /** Reports what has come. A screen's changes are only shown once its window is full, since drivers send it in many pieces. */
    private void flush(CommandRun current) {
        if (!reported || size > 0) {
            current.report(
                    reply.value(),
                    reply.mask(),
                    new Payload(payload, size),
                    current.command().answers(),
                    new Span(lastEnd, lastEnd, Doubt.of(false, payloadInDoubt || reply.doubtful())));
        }
        DeviceDisplay display = device.display();
        boolean draws = current.command().target() == Command.Target.DISPLAY && !current.isIgnored();
        if (draws && display != null) {
            if (size == bytesToFill) {
                current.showChanges(lastEnd);
            }
            bytesToFill = display.model().bytesToFill();
        } else if (!executed) {
            current.execute(lastEnd);
            executed = true;
        }
        reported = true;
        size = 0;
        payloadInDoubt = false;
    }

    /** Unless the command is {@code whole}, the rest of it may have gone unseen. */
    private void endCommand(boolean whole) {
        CommandRun current = run;
        run = null;
        if (current == null) {
            return;
        }
        Command command = current.command();
        int missing = arguments.missing();
        if (missing > 0) {
            // These chips keep the arguments that did come.
            current.begin(arguments.value(), arguments.mask(), arguments.doubtful());
        }
        flush(current);
        if (!executed) {
            current.execute(lastEnd);
        }
        Span span = new Span(start, lastEnd, Doubt.NONE);
        if (missing > 0 && whole && !framing.shortened().contains(command.name())) {
            device.report(
                    Rule.INCOMPLETE_COMMAND,
                    span,
                    current.mayBeAnother(),
                    command.name() + " lacks " + missing + " of its "
                            + English.count(command.arguments().bytes(), "argument byte"));
        } else if (taken > 0 && command.target() == Command.Target.NONE && !command.answers()) {
            device.report(
                    Rule.EXCESS_BYTES,
                    span,
                    current.mayBeAnother(),
                    command.name() + " is followed by " + English.count(taken, "byte") + " that it does not take");
        }
    }

    @Override
    public void end(long tick, Ending ending) {
        CommandRun current = run;
        if (ending != Ending.CHIP_SELECT || isReading()) {
            endCommand(false);
        } else if (current != null && arguments.missing() == 0) {
            flush(current);
        }
    }

    @Override
    public void doubt(Doubt kind) {
        if (kind == Doubt.UNSEEN) {
            endCommand(false);
            skipping = true;
        } else if (run != null) {
            run.doubt(kind);
        }
    }
}
