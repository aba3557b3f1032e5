package dev.buslint.chip.device;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.chip.description.Behaviour;
import dev.buslint.common.listen.MemoryImage;
import java.util.List;
import org.junit.jupiter.api.Test;

/** How much of a memory is kept. */
class MemoryStoreTest {
    private static MemoryStore filled(long size, long seen) {
        MemoryStore memory = new MemoryStore(new Behaviour.Memory(size, 256, true, null));
        for (long address = 0; address < seen; address += 64) {
            memory.read(address, (int) (address >> 16) & 0xFF, false);
        }
        return memory;
    }

    @Test
    void allOfTheLargestBuiltInFlashIsKept() {
        MemoryStore memory = filled(1 << 24, 1 << 24);
        assertThat(List.of(memory.certain(0), memory.certain(0xFFFFC0), memory.certain(1)))
                .containsExactly(0, 0xFF, MemoryImage.NOT_SEEN);
        assertThat(memory.droppedSome()).isFalse();
    }

    @Test
    void ofALargerMemoryTheFirstSeenBecomesUnknownAgain() {
        MemoryStore memory = filled(1L << 32, (1 << 24) + 1);
        assertThat(memory.droppedSome()).isTrue();
        assertThat(memory.read(0, 0x55, false)).isEqualTo(MemoryStore.Match.NEW);
        assertThat(memory.read(0x20000, 0x55, false)).isEqualTo(MemoryStore.Match.DIFFERS);
    }
}
