package dev.buslint.format.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An I2C message as Linux was asked to send it.
 *
 * @param bytes those that the trace shows, which may be fewer than the length; null for a read with no reply
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares or changes them.
record TracedMessage(int address, int flags, int length, byte @Nullable [] bytes) {
    static final int READ = 0x0001;
    static final int TEN_BIT = 0x0010;
    static final int NO_START = 0x4000;
    static final int STOP = 0x8000;

    /** A flag of an SMBus call: each transfer ends in a checksum. */
    private static final int CHECKED = 0x0004;

    boolean has(int flag) {
        return (flags & flag) != 0;
    }

    /** The messages that an SMBus call puts on the wire, given its request and, if it had one, its reply. */
    static List<TracedMessage> ofSmbus(TraceEvent request, @Nullable TraceEvent reply) throws BadRow {
        int address = request.number("a=", 16);
        int flags = request.number("f=", 16);
        int tenBit = flags & TEN_BIT;
        boolean writes = request.name().equals("smbus_write");
        boolean reads = !writes || request.text().contains("PROC_CALL");
        boolean quick = request.has("QUICK");
        boolean lone = !request.has("BYTE_DATA") && request.has("BYTE");
        boolean plain = request.has("I2C_BLOCK");
        List<TracedMessage> messages = new ArrayList<>();
        if (writes || !(quick || lone)) {
            byte[] data = writes ? payload(request, plain) : new byte[0];
            byte[] sent = new byte[quick ? 0 : 1 + data.length];
            if (!quick) {
                sent[0] = (byte) request.number("c=", 16);
                System.arraycopy(data, 0, sent, 1, data.length);
            }
            messages.add(new TracedMessage(address, tenBit, sent.length, sent));
        }
        if (reads) {
            byte[] data = quick ? new byte[0] : reply == null ? null : payload(reply, plain);
            messages.add(new TracedMessage(address, tenBit | READ, data == null ? 1 : data.length, data));
        }
        return (flags & CHECKED) != 0 && !quick && !plain ? withChecksum(messages) : messages;
    }

    /** The count before a plain I2C block is the kernel's own, and is not sent. */
    private static byte[] payload(TraceEvent event, boolean plain) throws BadRow {
        byte[] bytes = event.bytes("", event.number("l=", 10));
        return plain && bytes.length > 0 ? Arrays.copyOfRange(bytes, 1, bytes.length) : bytes;
    }

    /** The kernel adds or verifies the checksum and does not trace it, so that of a call which succeeded is the right one. */
    private static List<TracedMessage> withChecksum(List<TracedMessage> messages) {
        int crc = 0;
        byte[] last = new byte[0];
        for (TracedMessage message : messages) {
            last = message.bytes();
            if (last == null) {
                return messages;
            }
            crc = crc8(crc, message.address() << 1 | (message.flags() & READ));
            for (byte value : last) {
                crc = crc8(crc, value);
            }
        }
        TracedMessage unchecked = messages.remove(messages.size() - 1);
        byte[] checked = Arrays.copyOf(last, last.length + 1);
        checked[last.length] = (byte) crc;
        messages.add(new TracedMessage(unchecked.address(), unchecked.flags(), checked.length, checked));
        return messages;
    }

    private static int crc8(int crc, int value) {
        int next = (crc ^ value) & 0xFF;
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            next = ((next << 1) ^ ((next & 0x80) != 0 ? 0x07 : 0)) & 0xFF;
        }
        return next;
    }
}
