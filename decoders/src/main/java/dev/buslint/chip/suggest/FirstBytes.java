package dev.buslint.chip.suggest;

import dev.buslint.chip.file.LibraryEntry;
import dev.buslint.model.Words;
import java.util.BitSet;

/** The bytes with which transfers to one device begin. They rule most chips out before those are loaded. */
final class FirstBytes {
    /** One transfer in so many may have been misread, if it is in doubt. */
    static final int ONE_MISREAD_IN = 10;

    /** A chip must know so many commands or registers for each that contradicts it, which may then be a driver's bug. */
    static final int KNOWN_FOR_A_FAULT = 3;

    /** So many different refused writes are more than a driver's bug, unless most of the traffic is something else. */
    private static final int MANY_REFUSED = 12;

    private final BitSet certain = new BitSet();
    private final int[] inDoubt = new int[1 << Byte.SIZE];
    private final BitSet alone = new BitSet();
    private final BitSet withData = new BitSet();
    private int count;

    void add(Words words, boolean doubtful) {
        int value = (int) words.value(0);
        count++;
        if (words.size() == 1) {
            alone.set(value + (1 << Byte.SIZE));
        }
        if (doubtful || words.doubtful(0)) {
            inDoubt[value]++;
        } else {
            certain.set(value);
            withData.set(value, withData.get(value) || words.size() > 1);
        }
    }

    /** Whether an SPI chip that needs a telltale has one here. */
    boolean tellOf(LibraryEntry chip) {
        return chip.telltales().isEmpty()
                || chip.telltales().intersects(certain)
                || chip.telltales().intersects(alone);
    }

    /** Whether the traffic is mostly writes that an SPI chip would refuse. */
    boolean areRefusedBy(LibraryEntry chip) {
        BitSet refused = (BitSet) withData.clone();
        refused.and(chip.refusedWrites());
        return refused.cardinality() >= Math.max(MANY_REFUSED, certain.cardinality() / 2);
    }

    boolean suit(LibraryEntry chip) {
        int misread = 0;
        int unknown = 0;
        for (int value = chip.firstBytes().nextClearBit(0);
                value < inDoubt.length;
                value = chip.firstBytes().nextClearBit(value + 1)) {
            unknown += certain.get(value) ? 1 : 0;
            misread += certain.get(value) ? 0 : inDoubt[value];
        }
        return misread * ONE_MISREAD_IN <= count && unknown * KNOWN_FOR_A_FAULT <= certain.cardinality() - unknown;
    }
}
