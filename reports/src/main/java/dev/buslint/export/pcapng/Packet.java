package dev.buslint.export.pcapng;

import dev.buslint.common.wording.English;
import dev.buslint.common.wording.Hex;
import dev.buslint.model.Ending;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Words;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * A message, or a piece of a long one, as LINKTYPE_I2C_LINUX has it: the bus number, four bytes of the flags of Linux's
 * {@code struct i2c_msg}, the address as on the wire, and the data.
 */
final class Packet {
    private static final int FLAG_READ = 0x0001;
    private static final int FLAG_TEN_BIT = 0x0010;
    private static final int TEN_BIT_HEADER = 0xF0;
    private static final int HEADER_BYTES = 5;
    private static final int MOST_COMMENTS = 1000;

    final String bus;
    final long start;
    final long end;
    final byte[] bytes;
    private final List<String> comments = new ArrayList<>();
    private long leftOut;

    Packet(I2cMessage message, int busNumber) {
        Words data = message.data();
        bus = message.bus();
        start = message.offset() > 0 ? data.start(0) : message.start();
        end = message.end();
        int direction = message.read() ? 1 : 0;
        ByteBuffer buffer = ByteBuffer.allocate(HEADER_BYTES + (message.tenBit() ? 2 : 1) + data.size())
                .put((byte) busNumber)
                .putInt((message.read() ? FLAG_READ : 0) | (message.tenBit() ? FLAG_TEN_BIT : 0));
        if (message.tenBit()) {
            buffer.put((byte) (TEN_BIT_HEADER | (message.address() >> 7 & 0x06) | direction))
                    .put((byte) message.address());
            comment("10-bit address " + Hex.of(message.address(), 10));
        } else {
            buffer.put((byte) (message.address() << 1 | direction));
        }
        // The link type has no place for acknowledgements, or for how a message ends.
        if (!message.ack()) {
            comment("NACK on the address");
        }
        if (message.offset() > 0) {
            comment("continues a message after " + English.count(message.offset(), "byte"));
        }
        for (int i = 0; i < data.size(); i++) {
            buffer.put((byte) data.value(i));
            if (message.refused(i)) {
                comment("NACK on data byte " + (message.offset() + i + 1));
            }
        }
        if (message.ended() != Ending.STOP) {
            comment("ended: " + message.ended().label());
        }
        bytes = buffer.array();
    }

    void comment(String text) {
        if (comments.size() < MOST_COMMENTS) {
            comments.add(text);
        } else {
            leftOut++;
        }
    }

    List<String> comments() {
        List<String> all = new ArrayList<>(comments);
        if (leftOut > 0) {
            all.add("and at least " + leftOut + " more comments");
        }
        return all;
    }
}
