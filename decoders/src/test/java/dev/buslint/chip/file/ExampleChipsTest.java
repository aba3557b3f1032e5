package dev.buslint.chip.file;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.model.ChipCommand;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.Outside;
import org.junit.jupiter.api.Test;

/** The example of each framing, on the synthetic capture that was made for it. */
class ExampleChipsTest {
    private static final String EXAMPLE = "chip examples/chips/";

    private static Trial run(String sample, String... options) throws Exception {
        return new Trial(options).run(Outside.projectRoot().resolve("sample-captures/example-" + sample + ".sr"));
    }

    @Test
    void pointer() throws Exception {
        Trial trial = run("thermometer", EXAMPLE + "thermometer.yaml@0x48");
        assertThat(trial.meanings()).containsExactly("rate=4 Hz", "21.5 °C", "rate=1 Hz");
        assertThat(trial.faults()).containsExactly("register.readback");
    }

    @Test
    void command() throws Exception {
        Trial trial = run("accelerometer", EXAMPLE + "accelerometer.yaml");
        assertThat(trial.meanings()).containsSubsequence("x_raw=4096", "8g", "x=1 g");
        assertThat(trial.faults()).isEmpty();
    }

    @Test
    void opcode() throws Exception {
        Trial trial = run("hygrometer", EXAMPLE + "hygrometer.yaml");
        assertThat(trial.events(ChipCommand.class))
                .extracting(ChipCommand::meaning)
                .containsSubsequence("current=5 mA", "humidity=74.6 %RH");
        assertThat(trial.faults()).containsExactlyInAnyOrder("command.too-soon", "checksum.wrong");
    }

    @Test
    void direct() throws Exception {
        Trial trial = run("switch", EXAMPLE + "switch.yaml", EXAMPLE + "thermometer.yaml@0x48");
        assertThat(trial.accesses("[ch0]")).containsExactly("W 01 02", "R 01 02");
        assertThat(trial.accesses("[ch1]")).containsExactly("W 01 04");
        assertThat(trial.faults()).isEmpty();
    }

    @Test
    void shiftWord() throws Exception {
        Trial trial = run("chain", EXAMPLE + "dac.yaml,position=0", "chip max7219,position=1");
        assertThat(trial.meanings()).containsExactly("1250 mV", "15/32");
        assertThat(trial.faults()).isEmpty();
    }
}
