package dev.buslint.chip.framing;

import dev.buslint.chip.description.Condition;
import java.util.BitSet;

/**
 * Which channels of a bus's switches lead to the host.
 *
 * @param open those that certainly do
 * @param unknown those that may
 * @param ends the open ones that do not only lead on to an open channel of a further switch
 */
record OpenChannels(BitSet open, BitSet unknown, BitSet ends) {
    Condition.Truth reaches(int channel) {
        return open.get(channel)
                ? Condition.Truth.YES
                : unknown.get(channel) ? Condition.Truth.UNKNOWN : Condition.Truth.NO;
    }

    boolean allClosed() {
        return open.isEmpty() && unknown.isEmpty();
    }

    /** The only channel that is known to be open; negative if there are none or several. */
    int single() {
        return ends.cardinality() == 1 ? ends.nextSetBit(0) : -1;
    }

    boolean sameAs(OpenChannels other) {
        return open.equals(other.open) && unknown.equals(other.unknown);
    }

    /** These, but for some. */
    OpenChannels without(int from, int to) {
        OpenChannels rest = new OpenChannels((BitSet) open.clone(), (BitSet) unknown.clone(), (BitSet) ends.clone());
        rest.open.clear(from, to);
        rest.unknown.clear(from, to);
        rest.ends.clear(from, to);
        return rest;
    }

    /** Such as {@code channel 2} or {@code channels 0, 3}. */
    static String describe(BitSet channels) {
        String list = channels.toString();
        return (channels.cardinality() == 1 ? "channel " : "channels ") + list.substring(1, list.length() - 1);
    }
}
