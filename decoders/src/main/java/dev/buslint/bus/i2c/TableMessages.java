package dev.buslint.bus.i2c;

import dev.buslint.model.Ending;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Words;
import dev.buslint.transfer.TransferSink;

/** Gathers the addresses and bytes of a table into messages. */
public final class TableMessages implements TransferSink {
    private static final int TEN_BIT_HEADER = 0x78;
    private static final int NO_ADDRESS = -1;

    private final String bus;
    private final Receiver receiver;
    private final Words.Builder data = new Words.Builder();
    private long start;
    private long addressEnd;
    private int address;
    private boolean tenBit;
    private boolean read;
    private boolean ack;
    private boolean doubtful;
    private boolean awaitsLowByte;
    private int lastTenBitAddress = NO_ADDRESS;
    private long sentBytes;

    /** Takes what a table says of an I2C bus. */
    public interface Receiver {
        /** Takes a message, or a piece of one. */
        void message(I2cMessage message);

        /** As {@link TransferSink#lost}. */
        default void lost(long tick) {}

        /** As {@link TransferSink#failed}. */
        default void failed(long start, long end, String reason) {}
    }

    public TableMessages(String bus, Receiver receiver) {
        this.bus = bus;
        this.receiver = receiver;
    }

    @Override
    public void address(long first, long end, int sevenBits, boolean isRead, boolean acked, boolean inDoubt) {
        start = first;
        addressEnd = end;
        read = isRead;
        ack = acked;
        doubtful = inDoubt;
        sentBytes = 0;
        boolean header = acked && (sevenBits & ~3) == TEN_BIT_HEADER;
        awaitsLowByte = header && !isRead;
        tenBit = header && isRead && lastTenBitAddress >> Byte.SIZE == (sevenBits & 3);
        address = tenBit ? lastTenBitAddress : sevenBits;
    }

    @Override
    public void word(long first, long end, long value, long reply, int flags) {
        if (awaitsLowByte) {
            awaitsLowByte = false;
            tenBit = true;
            address = (address & 3) << Byte.SIZE | (int) value;
            ack = reply == 0;
            addressEnd = end;
            return;
        }
        if (data.isFull()) {
            emit(first, Ending.CONTINUES);
        }
        data.add(value, reply, first, end);
        if ((flags & IN_DOUBT) != 0) {
            data.doubtLast();
        }
    }

    @Override
    public void end(long tick, End end) {
        emit(
                tick,
                switch (end) {
                    case STOP -> Ending.STOP;
                    case RESTART -> Ending.RESTART;
                    case UNSEEN -> Ending.UNKNOWN_LEVEL;
                    case TABLE_END -> Ending.CAPTURE_END;
                });
        lastTenBitAddress = tenBit && end == End.RESTART ? address : NO_ADDRESS;
    }

    private void emit(long end, Ending ending) {
        Words bytes = data.take();
        receiver.message(new I2cMessage(
                bus, start, end, address, tenBit, read, ack, addressEnd, sentBytes, bytes, ending, doubtful));
        sentBytes += bytes.size();
    }

    @Override
    public void lost(long tick) {
        receiver.lost(tick);
    }

    @Override
    public void failed(long first, long end, String reason) {
        receiver.failed(first, end, reason);
    }
}
