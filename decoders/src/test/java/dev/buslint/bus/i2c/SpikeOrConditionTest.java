package dev.buslint.bus.i2c;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.model.Verdict;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.I2cSynth.Span;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.Waveform;
import org.junit.jupiter.api.Test;

/** At a low sample rate, a pulse of one sample on SDA may be a spike or a true START or STOP. Neither is proved. */
class SpikeOrConditionTest {
    @Test
    void aStopThatMayBeASpikeFailsNoBusFreeTime() throws Exception {
        Waveform waveform = new I2cSynth()
                .with(Span.LOW, 2000)
                .with(Span.HIGH, 1000)
                .write(0x38, 0x01, 0x00, 0x00)
                .waveform();
        // 40 ns around the second of the two samples in a clock pulse of the last byte.
        long rise = waveform.line("SCL", true).edges()[2 * 29 + 1];
        waveform.line("SDA", true).spike(rise + 480_000, 40_000);

        Trial trial = Trial.onI2c("chip max6958@0x38").run(waveform, Sampling.at(2_000_000));

        assertThat(trial.row("tBUF min").verdict()).isEqualTo(Verdict.INCONCLUSIVE);
        assertThat(trial.row("tBUF min").note()).contains("spike");
        assertThat(trial.result().verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    }

    @Test
    void aStartThatWasTakenForASpikeMayHaveBegunAWrite() throws Exception {
        I2cSynth bus = new I2cSynth().with(Span.LOW, 2000).with(Span.HIGH, 1500).write(0x70, 0x40);
        // The address begins with a 1, so SDA is low for the hold time alone.
        bus.with(Span.START_HOLD, 500).with(Span.DATA_HOLD, 0).start().bits(1, 1);
        bus.with(Span.START_HOLD, 1000).with(Span.DATA_HOLD, 500);
        bus.bits(0b1100000_0, 8).send(0x00).stop().read(0x70, 0x00);

        Trial trial = Trial.onI2c("chip pca9548a@0x70").run(bus.waveform(), Sampling.at(2_000_000));

        assertThat(trial.messages()).hasSize(2);
        assertThat(trial.doubts()).contains("register.readback");
        assertThat(trial.result().verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    }
}
