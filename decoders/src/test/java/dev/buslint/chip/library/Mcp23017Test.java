package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.model.RegisterAccess;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.Outside;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The MCP23017's two register maps and its pointer, as in tables 3-1 to 3-5 of its data sheet. */
class Mcp23017Test {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20W 14 01 02 03              | olata olatb iodira
            20W 0A 20; 20W 12 01 02 03   | iocon gpioa gpiob gpioa
            20W 0B 80; 20W 09 01 02      | iocon_b gpioa olata
            20W 0A 80; 20W 1A 01 02      | iocon olatb iodira
            20W 0A A0; 20W 19 01 02      | iocon gpiob gpiob
            20W 0A 80; 20W 05 00; 20W 05 01 | iocon iocon gpintenb
            """)
    void ioconChoosesTheMapAndHowThePointerMoves(String script, String registers) throws Exception {
        Trial trial = Trial.onI2c("chip mcp23017", "from-reset true").play(script);
        assertThat(trial.events(RegisterAccess.class))
                .extracting(RegisterAccess::register)
                .containsExactly(registers.split(" ", -1));
        assertThat(trial.outcome()).isEmpty();
    }

    @Test
    void aPortReadsItsPinsAndWritesItsLatch() throws Exception {
        Trial trial = Trial.onI2c("chip mcp23017", "from-reset true")
                .play("20W 00 F0; 20W 0C 80; 20W 12 01; 20W 12 20R 81; 20W 14 20R 01");
        assertThat(Stream.of("GPA0", "GPA1", "GPA6", "GPA7")
                        .map(name -> trial.port(name).pin()))
                .containsExactly("high", "low", "read low", "read high");
        assertThat(trial.port("GPA7").mode()).isEqualTo("input-pullup");
        assertThat(trial.outcome()).isEmpty();
    }

    @Test
    void theModelledOutputsEqualTheRecordedPinsAfterEachWrite() throws Exception {
        Path file = Outside.corpus("sigrok/i2c/microchip_mcp23017/mcp23017_counter_a_write.sr");
        Trial trial = new Trial("chip mcp23017@0x20", "from-reset true").run(file);
        RecordedPins pins = new RecordedPins(file, "A[0-5]");
        assertThat(pins.count()).isEqualTo(6);
        // The first two writes set the directions, while the latch still holds a count from before the recording.
        assertThat(pins.compare(trial, 0, 2)).isGreaterThan(90);
        assertThat(trial.faults()).isEmpty();
    }
}
