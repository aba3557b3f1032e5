package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.check.policy.Expectation;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.Waveform;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A chip with no file. */
class PlainRegistersTest {
    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
            @0x34: 34W 10 01 02; 34W 10 34R 07: W 10 01, W 11 02, R 10 07
            @0x34,increment=none: 34W 10 01 02: W 10 01, W 10 02
            @0x34,pointer-bits=16: 34W 30 0A 56 40; 34W FF FF; 34R 01: W 300A 56, W 300B 40, R FFFF 01
            @0x34,register-bits=16: 34W 02 12 34 56 78; 34W 02 34R 12: W 02 1234, W 03 5678, R 02 12
            @0x34,register-bits=16,byte-order=little-endian: 34W 02 12 34: W 02 3412
            ,bus=spi: 20 47; A8 <01 <02: W 20 47, R 28 01, R 29 02
            ,read-level=0: A0 47; 28 <01: W 20 47, R 28 01
            ,increment-bit=6: E8 <01 <02; A8 <03 <04: R 28 01, R 29 02, R 28 03, R 28 04
            ,read-bit=0: 40 47; 41 <47: W 20 47, R 20 47
            ,read-bit=none: A0 47: W A0 47
            ,pointer-bits=16,register-bits=16: 01 20 12 34; 81 20 <12 <34: W 120 1234, R 120 1234
            """)
    void trafficReadsAsRegisters(String options, String script, String accesses) throws Exception {
        Trial trial = RuleCheck.of("registers" + options).play(script);
        assertThat(String.join(", ", trial.accesses())).isEqualTo(accesses);
        assertThat(trial.outcome()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void anySpiModeWillDo(int mode) throws Exception {
        Trial trial = new Trial("spi clk=CLK,mosi=DIN,cs=CS,mode=" + mode, "chip registers")
                .run(new SpiSynth(new Waveform(), mode).frame(8, 0x20, 0x47));
        assertThat(trial.accesses()).containsExactly("W 20 47");
        assertThat(trial.outcome()).isEmpty();
    }

    @Test
    void expectationsNameARegisterByItsAddress() throws Exception {
        Trial trial = Trial.onI2c("chip registers@0x34")
                .expecting(
                        new Expectation.FinalValue("0x11", "2"),
                        new Expectation.Writes(List.of(new Expectation.Write("16", "1"))),
                        new Expectation.NeverWritten("0x10"),
                        new Expectation.InRange("0x5e", BigDecimal.ONE, BigDecimal.TEN))
                .play("34W 10 01 02; 34W 5E 34R 07");
        assertThat(trial.expectations()).containsExactly("pass", "pass", "fail", "pass");
        assertThat(trial.result().devices().get(0).registers()).hasSize(3);
    }
}
