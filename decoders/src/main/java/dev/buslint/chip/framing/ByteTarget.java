package dev.buslint.chip.framing;

import dev.buslint.bus.signal.Doubt;
import dev.buslint.model.Ending;
import dev.buslint.model.Words;
import org.jspecify.annotations.Nullable;

/** Takes the transfers to one chip as bytes, from either kind of bus. It is a framing, or a layer that wraps one. */
interface ByteTarget {
    /** The address of a transfer on SPI. */
    int NO_ADDRESS = -1;

    /** Begins a transfer. If it is {@code doubtful}, it may not be for this chip, or its bytes may be out of step. */
    void begin(long tick, int address, boolean read, boolean doubtful);

    /** Whether the chip sends the next byte. On I2C that is asked at the start of a message with the write bit. */
    default boolean repliesNext() {
        return false;
    }

    /** On I2C, whether the chip sends the rest of a write from here on. */
    default boolean turnsAround() {
        return false;
    }

    /** How many bytes, from the next on, the chip's checksum would follow; 0 if the next byte has none. */
    default int checkedBytes() {
        return 0;
    }

    /** On SPI, whether the frame may end inside the next byte. */
    default boolean mayStopInsideByte() {
        return false;
    }

    /** On I2C, why the chip may refuse a read now, as a clause; null if it may not. */
    default @Nullable String mayRefuseRead() {
        return null;
    }

    /** On I2C, whether the chip takes a write of these bytes although it does not acknowledge them. */
    default boolean takesUnacknowledged(Words written) {
        return false;
    }

    /** Whether the next bytes may be other than it takes them for. */
    default boolean isPlaceInDoubt() {
        return false;
    }

    /** On SPI, whether nothing of the frames so far bears on how it takes the next. */
    default boolean isAtRest() {
        return false;
    }

    void take(BusByte data);

    /** On I2C, takes a byte that the chip did not acknowledge. */
    default void refused(BusByte data) {
        doubt(Doubt.UNSEEN);
    }

    /** On I2C, takes the bytes that the host went on to write after the chip refused its address. */
    default void unheard(Words written) {}

    void end(long tick, Ending ending);

    /** Bytes were misread or went unseen, so the place in the chip is in doubt or unknown. */
    void doubt(Doubt kind);
}
