package dev.buslint.transfer;

import dev.buslint.capture.BusHint;
import dev.buslint.capture.InputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The transfers of a capture. Its buses are the hints of its header, whose channels only stand in for lines. */
public interface TransferTable {
    /** Follows one pass over the table. */
    interface Reader {
        /** The sink for one of the header's hints; null to pass that bus over. */
        @Nullable
        TransferSink sink(BusHint bus);

        /** Asked after each row. */
        default boolean wantsMore() {
            return true;
        }

        /** A pipe has nothing more for now. */
        default void caughtUp() {}

        /** The share of the file that has been read, from 0 to 1. */
        default void progress(double fraction) {}
    }

    /**
     * What one pass found besides the transfers.
     *
     * @param salvaged where and why reading stopped in a cut file, as a clause; null for a whole one
     * @param notes sentences that a user should see
     */
    record Summary(long endTick, @Nullable String salvaged, List<String> notes) {}

    /** No transfer starts before this. */
    long startTick();

    /** What was inferred rather than given, as clauses that name the option which overrules them. */
    List<String> choices();

    /** Streams the transfers. Of a pipe, only one pass can go {@code toTheEnd}, and the others see its start. */
    Summary readTransfers(Reader reader, boolean toTheEnd) throws InputException;
}
