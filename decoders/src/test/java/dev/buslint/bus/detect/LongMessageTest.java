package dev.buslint.bus.detect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.model.I2cMessage;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.Waveform;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A message that outlasts the part of the capture that is examined shows no STOP. */
class LongMessageTest {
    @ParameterizedTest
    @CsvSource({"SCL, SDA, 1", "SCL, SDA, 256", "D0, D1, 256"})
    void oneVeryLongWriteIsStillI2c(String clock, String data, int valuesBelow) throws Exception {
        int[] bytes = new Random(3).ints(4000, 0, valuesBelow).toArray();
        Waveform waveform =
                new I2cSynth(new Waveform(), clock, data).write(0x50, bytes).waveform();
        Trial trial = new Trial().run(waveform, Sampling.at(4_000_000));
        assertThat(trial.events(I2cMessage.class))
                .singleElement()
                .matches(message -> message.data().size() == bytes.length);
    }
}
