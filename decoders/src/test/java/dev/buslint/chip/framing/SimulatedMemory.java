package dev.buslint.chip.framing;

import dev.buslint.chip.description.Behaviour;
import dev.buslint.chip.framing.LegalTraffic.Item;
import dev.buslint.chip.framing.LegalTraffic.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** What a memory holds while legal traffic is made up for it. */
final class SimulatedMemory {
    /** A byte of a flash that was programmed without being known is not proven, which bit 8 marks. */
    private final Map<Long, Integer> held = new HashMap<>();

    private final List<long[]> erased = new ArrayList<>();

    /** Reads or writes a few bytes, and gives them as they pass on the bus. */
    List<Item> move(Behaviour.Memory shape, long first, boolean read, Random random) {
        List<Item> items = new ArrayList<>();
        long count = Math.min(1 + random.nextInt(4), read ? shape.size() : shape.page() - first % shape.page());
        for (long i = 0; i < count; i++) {
            long at = (first + i) % shape.size();
            int value = random.nextInt(256);
            Integer before = held.getOrDefault(
                    at,
                    erased.stream().anyMatch(range -> at >= range[0] && at < range[1]) ? Integer.valueOf(0xFF) : null);
            if (read) {
                held.put(at, before == null ? value : before & 0xFF);
                items.add(new Item(held.get(at), Role.CHIP, before != null && before <= 0xFF ? 0xFF : 0));
            } else {
                held.put(at, !shape.flash() ? value : before == null ? 0x100 | value : before & (0x100 | value));
                items.add(new Item(value, Role.HOST, 0));
            }
        }
        return items;
    }

    /** Erases the block of this size that holds an address. A size of 0 erases nothing. */
    void erase(long at, long size) {
        long first = at & -size;
        if (size > 0) {
            held.keySet().removeIf(address -> address >= first && address < first + size);
            erased.add(new long[] {first, first + size});
        }
    }
}
