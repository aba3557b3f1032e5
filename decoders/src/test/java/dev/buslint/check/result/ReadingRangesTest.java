package dev.buslint.check.result;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.model.ReadingRange;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import java.math.BigDecimal;
import java.util.IntSummaryStatistics;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingRangesTest {
    /** The LM75 gives half degrees in its top nine bits. Few values come again and again, and many share slots. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 200})
    void aRangeHoldsEveryReadingHoweverOftenItComes(int different) throws Exception {
        Random random = new Random(different);
        I2cSynth bus = new I2cSynth().write(0x48, 0x00);
        IntSummaryStatistics halves = new IntSummaryStatistics();
        int last = 0;
        for (int i = 0; i < 400; i++) {
            last = random.nextInt(different);
            halves.accept(last);
            bus.read(0x48, last >> 1, (last & 1) << 7);
        }
        ReadingRange range = Trial.onI2c("chip lm75@0x48")
                .run(bus)
                .result()
                .devices()
                .get(0)
                .readings()
                .get(0);
        assertThat(range.count()).isEqualTo(400);
        assertThat(range.reads()).isEqualTo(400);
        assertThat(range.min()).isEqualByComparingTo(BigDecimal.valueOf(halves.getMin() / 2.0));
        assertThat(range.max()).isEqualByComparingTo(BigDecimal.valueOf(halves.getMax() / 2.0));
        assertThat(range.last()).isEqualByComparingTo(BigDecimal.valueOf(last / 2.0));
    }
}
