package dev.buslint.check.diagnosis;

import dev.buslint.common.wording.Hex;
import dev.buslint.model.Ending;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Rule;
import dev.buslint.model.Words;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds a device that gives one reply whichever pointer was written, because it forgets the pointer at a STOP. */
final class RestartRule {
    private static final int LONGEST_POINTER = 2;
    private static final int ENOUGH_POINTERS = 3;

    /** Many registers do read as all zeros or all ones. */
    private static final int ENOUGH_FOR_BLANK = 5;

    private final BusFindings findings;
    private final Map<Integer, Reads> byAddress = new TreeMap<>();
    private @Nullable I2cMessage pointerWrite;

    /** The reads of one device that followed a pointer and a STOP. */
    private static final class Reads {
        private final long start;
        private final Set<Long> pointers = new HashSet<>();
        private Words reply;
        private long end;
        private boolean differ;

        Reads(long start, Words reply) {
            this.start = start;
            this.reply = reply;
        }
    }

    RestartRule(BusFindings findings) {
        this.findings = findings;
    }

    /** Takes every piece of the messages to addresses that no chip was declared at. */
    void follow(I2cMessage piece) {
        if (piece.offset() > 0) {
            return;
        }
        I2cMessage write = pointerWrite;
        int size = piece.data().size();
        boolean usable = piece.ack() && size > 0 && !piece.doubtful();
        if (usable && piece.read() && write != null && write.address() == piece.address()) {
            add(write, piece);
        }
        boolean isPointer = usable && !piece.read() && size <= LONGEST_POINTER && piece.acked(size - 1);
        pointerWrite = isPointer && piece.ended() == Ending.STOP ? piece : null;
    }

    private void add(I2cMessage write, I2cMessage read) {
        Reads reads = byAddress.get(read.address());
        if (reads == null) {
            reads = new Reads(write.start(), read.data());
            byAddress.put(read.address(), reads);
        }
        for (int i = 0; !reads.differ && i < Math.min(read.data().size(), reads.reply.size()); i++) {
            reads.differ = read.data().value(i) != reads.reply.value(i);
        }
        if (!reads.differ && reads.pointers.size() < ENOUGH_FOR_BLANK) {
            Words pointer = write.data();
            reads.pointers.add(pointer.value(0) << Byte.SIZE | pointer.value(pointer.size() - 1));
            reads.reply = read.data().size() > reads.reply.size() && read.data().size() <= Byte.SIZE
                    ? read.data()
                    : reads.reply;
            reads.end = read.end();
        }
    }

    void finish() {
        for (Map.Entry<Integer, Reads> entry : byAddress.entrySet()) {
            Reads reads = entry.getValue();
            long first = reads.reply.value(0);
            boolean blank = (first == 0 || first == 0xFF) && reads.reply.value(reads.reply.size() - 1) == first;
            if (!reads.differ && reads.pointers.size() >= (blank ? ENOUGH_FOR_BLANK : ENOUGH_POINTERS)) {
                findings.raise(
                        Rule.SAME_REPLY,
                        reads.start,
                        reads.end,
                        Hex.address(entry.getKey())
                                + " gives the same reply to different pointers, each followed by a STOP: it seems to need a repeated START in place of that STOP");
            }
        }
    }
}
