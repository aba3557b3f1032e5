package dev.buslint.bus.timing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.model.Verdict;
import dev.buslint.run.analysis.Script;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.Waveform;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Limits in the forms that datasheets use, on exact synthetic waveforms. */
class ChipFileLimitsTest {
    @TempDir
    Path folder;

    private Trial spiChip(int mode, String modes) throws Exception {
        return new Trial(
                "spi clk=CLK,mosi=DIN,miso=MISO,cs=CS,mode=" + mode, Script.chip(folder, """
                bus: spi
                framing: {type: opcode, modes: %s}
                commands: [{name: get, opcode: 0x55, reads: bytes}]
                timing: [{parameter: fCLK, max: 2MHz}, {parameter: tV, max: 100ns}, {parameter: tHO, min: 20ns}]
                """.formatted(modes)));
    }

    /** Data changes a low period, less its setup time, after the clock falls. */
    @ParameterizedTest
    @CsvSource({
        "fCLK max, 200, 250, PASS",
        "fCLK max, 199.999, 250, FAIL",
        "tV max, 300, 200, PASS",
        "tV max, 300, 199.999, FAIL",
        "tHO min, 300, 280, PASS",
        "tHO min, 300, 280.001, FAIL"
    })
    void anSpiLimitPassesOnItsValueAndFailsBeyondIt(String row, double high, double setup, Verdict verdict)
            throws Exception {
        SpiSynth bus = new SpiSynth().with(SpiSynth.Span.HIGH, high).with(SpiSynth.Span.DATA_SETUP, setup);
        assertThat(spiChip(0, "[0, 3]")
                        .runExactly(Script.play(bus, "55 <A5 <5A").waveform())
                        .row(row)
                        .verdict())
                .isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | [0, 3] | ''
            3 | [0, 3] | ''
            3 | [3]    | ''
            0 | [3]    | spi.wrong-mode
            1 | [1]    | ''
            2 | [1]    | spi.wrong-mode
            """)
    void theClockMustIdleAsAnAllowedModeHasIt(int mode, String modes, String outcome) throws Exception {
        Trial trial = spiChip(mode, modes).run(Script.play(new SpiSynth(new Waveform(), mode), "55 <A5; 55 <5A"));
        assertThat(trial.commands()).containsExactly("get: A5", "get: 5A");
        assertThat(trial.outcome()).isEqualTo(outcome);
    }

    @ParameterizedTest
    @CsvSource({"true, 400, PASS", "true, 150, FAIL", "false, 400, FAIL"})
    void theHighSpeedTableHoldsFromAMasterCodeToTheStop(boolean masterCode, double low, Verdict verdict)
            throws Exception {
        Trial trial = Trial.onI2c(Script.chip(folder, """
                bus: i2c
                framing: {type: pointer}
                registers: [{name: r, address: 1}]
                timing: [{parameter: tLOW, min: 1300ns}, {parameter: tLOW, min: 160ns, speed: high}]
                """) + "@0x20");
        I2cSynth bus = new I2cSynth().write(0x20, 1, 1);
        if (masterCode) {
            bus.start().sendByte(0x09, false);
        }
        bus.start()
                .with(I2cSynth.Span.LOW, low)
                .with(I2cSynth.Span.DATA_HOLD, 60)
                .send(0x40, 1, 2)
                .stop();
        assertThat(trial.runExactly(bus.waveform()).result().verdict()).isEqualTo(verdict);
    }
}
