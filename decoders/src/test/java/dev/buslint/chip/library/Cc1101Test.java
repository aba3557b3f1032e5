package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.model.Verdict;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.SpiSynth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The CC1101, against its datasheet's examples and rules. */
class Cc1101Test {
    /** Section 29.1 works these out for the reset values. */
    @Test
    void itsResetValuesGiveTheDatasheetsFigures() throws Exception {
        Trial trial = RuleCheck.of("cc1101", "from-reset true").play("CD <1E <C4 <EC <8C <22 <02 <22 <F8 <47");
        assertThat(List.of("bandwidth", "data_rate", "channel_spacing", "deviation"))
                .flatMap(name -> Readings.of(trial, name))
                .containsExactly(203.1, 115.051, 199.951, 47.607);
        assertThat(trial.outcome()).isEmpty();
    }

    /** The last line of Figure 17. */
    @Test
    void severalAccessesShareAFrame() throws Exception {
        Trial trial = RuleCheck.of("cc1101").play("0A/0F 05 36/1F 8A/00 <05 3B/0F 7F/0F 01 02");
        assertThat(trial.commands())
                .map(command -> command.split(" ", -1)[0])
                .containsExactly("write", "sidle", "read", "sftx", "write_fifo_burst");
        assertThat(trial.accesses()).containsExactly("W 0A 05", "R 0A 05");
        assertThat(trial.outcome()).isEmpty();
    }

    @Test
    void theStatusIsPutIntoWords() throws Exception {
        assertThat(RuleCheck.of("cc1101").play("3D/1F").commands())
                .containsExactly("snop (status=0x1F: state=rx, fifo=15)");
    }

    @Test
    void theBurstBitTellsAStatusRegisterFromAStrobe() throws Exception {
        Trial trial = RuleCheck.of("cc1101").play("F4/10 <E0; B4/00");
        assertThat(Readings.of(trial, "rssi")).containsExactly(-90.0);
        assertThat(trial.commands().get(1)).startsWith("srx");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
            command.too-soon: 30/0F; 0A/[8F|0F] 05
            register.no-effect: 3A/[1F|6F]
            register.no-effect: 39/[2F|0F]
            register.no-effect: 34/[6F|0F]
            register.no-effect: 35/[7F|0F]
            register.no-effect: 0A/[1F|0F] 05
            register.no-effect: 3F/[00|01] 05
            register.no-effect: [|20/0F 78]; 38/0F
            value.not-ready: BF/[00|01] <05
            register.forbidden-value: 7F/0F 64BYTES[ 00|]
            register.forbidden-value: 7E/0F 01 02 03 04 05 06 07 08[ 09|]
            register.forbidden-value: 08/0F [47|45]
            register.forbidden-value: 12/0F [22|12]
            register.forbidden-value: 06/0F [00|3D]; 08/0F 44; 35/0F
            register.forbidden-value: 13/0F A2; 08/0F [45|44]; 35/0F
            register.forbidden-value: 12/0F 72; 10/0F [88|8C]; 35/0F
            register.readback: 2C/0F 81; 39/0F; 1ms; AC [<81|<88]
            """)
    void itHasItsRules(String rule, String script) throws Exception {
        RuleCheck.of("cc1101", "from-reset true").finds(rule, script.replace(" 64BYTES", " 55".repeat(64)));
    }

    /** Table 22: 10 MHz with a pause of 100 ns between bytes; with none, 9 MHz, or 6.5 MHz in a burst. */
    @ParameterizedTest
    @CsvSource({
        "0x0A, 9.9, 100, false",
        "0x0A, 9.9, 0, true",
        "0x0A, 8.9, 0, false",
        "0xF5, 8.9, 0, false",
        "0x7F, 9.9, 100, false",
        "0x7F, 7, 0, true",
        "0xC0, 7, 0, true",
        "0x7F, 6.4, 0, false"
    })
    void aFastClockPausesBetweenBytes(int header, double megahertz, int pause, boolean fails) throws Exception {
        SpiSynth bus = new SpiSynth().clock(megahertz).with(SpiSynth.Span.DATA_SETUP, 30);
        bus.select()
                .exchange(header, 0x0F, 8)
                .pause(pause)
                .exchange(0x05, 0x0F, 8)
                .release();
        Trial trial = Trial.onSpiWithMiso("chip cc1101").runExactly(bus.waveform());
        assertThat(trial.result().timing().stream().anyMatch(row -> row.verdict() == Verdict.FAIL))
                .isEqualTo(fails);
    }
}
