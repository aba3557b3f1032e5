package dev.buslint.chip.framing;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.chip.description.Command;
import dev.buslint.model.Ending;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * In a stream of commands nothing marks an opcode, so one misread or missed byte can put all that follow out of step.
 * This follows every way to read the stream, and marks bytes as in doubt until they all agree again.
 */
final class StreamLayer extends ByteLayer {
    /** Stands for a payload, which lasts to the end of its transfer. */
    private static final long PAYLOAD = Long.MIN_VALUE;

    /** By its first byte, a bit for each number of bytes that may follow an opcode. */
    private final long[] lengths = new long[1 << Byte.SIZE];

    private long anyLength = 1;

    /** A bit for each number of bytes that may be due before the next opcode. */
    private long due = 1;

    /** Whether the capture has shown no byte yet, and so may have begun inside a command. */
    private boolean atStart;

    private @Nullable BusByte first;

    StreamLayer(ByteTarget inner, Map<Integer, List<Command>> byOpcode, boolean fromReset) {
        super(inner);
        atStart = !fromReset;
        for (Map.Entry<Integer, List<Command>> entry : byOpcode.entrySet()) {
            for (Command command : entry.getValue()) {
                int more = command.opcodeBytes() - 1;
                boolean endless = command.target() != Command.Target.NONE || command.answers();
                long length = endless
                        ? PAYLOAD
                        : 1L
                                << Math.min(
                                        Long.SIZE - 2,
                                        more + command.arguments().bytes() + command.dummyBytes());
                lengths[(entry.getKey() >> (more * Byte.SIZE)) & 0xFF] |= length;
                anyLength |= endless ? PAYLOAD : 2 * length - 1;
            }
        }
    }

    @Override
    public void take(BusByte data) {
        passFirst();
        if (data.kind() != BusByte.Kind.FROM_HOST) {
            inner.take(data);
        } else if (atStart) {
            first = data;
        } else {
            pass(data);
        }
        atStart = false;
    }

    private void passFirst() {
        BusByte held = first;
        first = null;
        if (held != null) {
            pass(held);
        }
    }

    private void pass(BusByte data) {
        boolean inStep = Long.bitCount(due) == 1;
        long length =
                data.doubtful() || data.value() < 0 || lengths[data.value()] == 0 ? anyLength : lengths[data.value()];
        due = (due & PAYLOAD) | ((due & ~PAYLOAD) >>> 1) | ((due & 1) != 0 ? length : 0);
        inner.take(inStep ? data : data.doubted());
    }

    /** Drivers that part a command from its arguments send those one to a transfer, so a lone first byte may be one. */
    @Override
    public void end(long tick, Ending ending) {
        due |= first != null ? anyLength & ~PAYLOAD : 0;
        passFirst();
        due = (due & ~PAYLOAD) | (due >>> (Long.SIZE - 1));
        inner.end(tick, ending);
    }

    @Override
    public boolean repliesNext() {
        passFirst();
        return inner.repliesNext();
    }

    @Override
    public int checkedBytes() {
        passFirst();
        return inner.checkedBytes();
    }

    @Override
    public void doubt(Doubt kind) {
        if (kind == Doubt.UNSEEN) {
            passFirst();
        }
        due |= anyLength & ~PAYLOAD;
        inner.doubt(kind);
    }
}
