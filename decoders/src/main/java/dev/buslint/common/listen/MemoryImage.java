package dev.buslint.common.listen;

import dev.buslint.model.DeviceState;
import java.util.List;

/** What has been seen of a memory. */
public interface MemoryImage {
    int NOT_SEEN = -1;

    /** How many bytes are kept of a larger memory, in blocks of 4 KiB. The first seen are dropped. */
    int MOST_KEPT = 1 << 24;

    long size();

    /** Whether bytes that were seen have been dropped. */
    boolean droppedSome();

    /** The byte as last written or read, or {@link #NOT_SEEN}. */
    int seen(long address);

    /** The first few runs of addresses that have been seen, or else those that have not. */
    List<DeviceState.Range> ranges(boolean seen, int most);
}
