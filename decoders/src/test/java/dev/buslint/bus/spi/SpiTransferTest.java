package dev.buslint.bus.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.buslint.model.Ending;
import dev.buslint.model.SpiFrame;
import dev.buslint.model.Words;
import java.util.List;
import org.junit.jupiter.api.Test;

class SpiTransferTest {
    private static SpiTransfer transfer(int wordBits, boolean lsbFirst, byte[] marks, long... values) {
        Words.Builder words = new Words.Builder();
        for (int i = 0; i < values.length; i++) {
            words.add(values[i], 0, 100L * i, 100L * i + 90);
        }
        SpiFrame frame =
                new SpiFrame("spi", 0, 999, (long) values.length * wordBits, 0, words.take(), Ending.CHIP_SELECT);
        return new SpiTransfer(frame, wordBits, lsbFirst, marks, false);
    }

    @Test
    void aByteTakesTheBitsTimesAndMarksOfTheWordsThatItLiesIn() {
        SpiTransfer bytes = transfer(12, false, new byte[] {0, SpiTransfer.MOSI_IN_DOUBT}, 0xABC, 0x123)
                .inBytes();
        Words words = bytes.frame().words();
        assertThat(List.of(0, 1, 2))
                .extracting(words::value, words::start, words::end, i -> bytes.has(i, SpiTransfer.MOSI_IN_DOUBT))
                .containsExactly(
                        tuple(0xABL, 0L, 90L, false), tuple(0xC1L, 0L, 190L, true), tuple(0x23L, 100L, 190L, true));
    }

    @Test
    void bytesKeepTheOrderOfTheWire() {
        Words words = transfer(16, true, new byte[1], 0x0301).inBytes().frame().words();
        assertThat(List.of(words.value(0), words.value(1))).containsExactly(0x80L, 0xC0L);
    }
}
