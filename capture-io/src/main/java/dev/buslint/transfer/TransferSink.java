package dev.buslint.transfer;

/** Takes the transfers of one bus of a table, word by word. Times are ticks, and a transfer never starts before the last one ended. */
public interface TransferSink {
    /** A flag of {@link #word}: the table does not show MOSI. */
    int NO_VALUE = 1;

    /** A flag of {@link #word}: the table does not show MISO. */
    int NO_REPLY = 2;

    /** A flag of {@link #word}: the table leaves it in doubt, or on SPI whether it is of the same frame. */
    int IN_DOUBT = 4;

    /** How a transfer ends. */
    enum End {
        /** A STOP, or the release of chip select. */
        STOP,
        RESTART,
        /** The table lacks the rest of it. */
        UNSEEN,
        TABLE_END
    }

    /** An I2C message begins. Its first byte is given as a 7-bit address, even if it begins one of 10 bits. */
    default void address(long start, long end, int address, boolean read, boolean ack, boolean doubtful) {}

    /** An SPI frame begins, or with {@code alreadyOpen} is first seen. */
    default void select(long tick, boolean alreadyOpen) {}

    /** Takes MOSI and MISO, or an I2C byte and its ninth bit. */
    void word(long start, long end, long value, long reply, int flags);

    void end(long tick, End end);

    /** Traffic went by, between transfers, that the table does not show. */
    void lost(long tick);

    /** The host gave up on a transfer, for a reason that is given as a clause. */
    default void failed(long start, long end, String reason) {}
}
