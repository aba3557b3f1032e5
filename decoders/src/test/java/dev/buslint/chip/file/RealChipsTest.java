package dev.buslint.chip.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.buslint.model.RegisterAccess;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.Outside;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Chip files, among them the examples of the first release, which users may have copied, on other people's recordings. */
class RealChipsTest {
    private static final String RELEASED = "chip cli/src/test/resources/released/chips/";

    private static Map<String, Integer> fields(List<RegisterAccess> accesses) {
        Map<String, Integer> fields = new HashMap<>();
        accesses.forEach(access -> access.fields().forEach((name, value) -> fields.put(name, value.intValueExact())));
        return fields;
    }

    @Test
    void theMax7219RecordingEndsAsItsDatasheetSays() throws Exception {
        Trial trial = new Trial("chip max7219").run(Outside.corpus("sigrok/spi/max7219/max7219.sr"));
        assertThat(trial.accesses()).containsSequence("W 08 0F", "W 0F 0B", "W 06 0B", "W 0D 0C");
        assertThat(trial.display().text()).isEqualTo("10E23 15");
    }

    @Test
    void theDs1307ReadsItsDateAndTime() throws Exception {
        Trial trial = new Trial(RELEASED + "ds1307.yaml")
                .run(Outside.corpus("sigrok/i2c/rtc_dallas_ds1307/rtc_ds1307_200khz.sr"));
        assertThat(fields(trial.events(RegisterAccess.class).subList(0, 7)))
                .contains(
                        entry("year", 2013),
                        entry("month", 3),
                        entry("date", 10),
                        entry("hours", 23),
                        entry("minutes", 35),
                        entry("seconds", 30));
        assertThat(trial.faults()).isEmpty();
    }

    @Test
    void theDs1307ReadsTheTwelveHourClock() throws Exception {
        Path capture = Outside.corpus("sigrok/i2c/rtc_dallas_ds1307/rtc_ds1307_500khz_sqw32khz_mode12h_pm.sr");
        assertThat(new Trial("i2c scl=CLK,sda=DATA", RELEASED + "ds1307.yaml")
                        .run(capture)
                        .meanings())
                .contains("twelve_hour, hours=8, half=PM");
    }

    @Test
    void anEepromsWriteWrapsWithinItsPage(@TempDir Path folder) throws Exception {
        Path chip = Files.writeString(folder.resolve("eeprom.yaml"), """
                version: 1
                name: eeprom
                bus: i2c
                framing: {type: pointer, write-page: 16}
                registers: [{name: byte<n>, address: 0, repeat: {to: 255}, role: data}]
                """);
        Trial trial = new Trial("chip " + chip + "@0x50")
                .run(
                        Outside.corpus(
                                "sigrok/i2c/eeprom_24xx/microchip_24aa025uid/24aa025uid_seqrndread17_pagewrite17_seqrndread17.sr"));
        assertThat(trial.accesses()).containsSequence("W 0F 0F", "W 00 10", "R 00 10");
        assertThat(trial.faults()).isEmpty();
    }

    @Test
    void theReleasedTca6408aReadsBackWhatItWasGiven() throws Exception {
        Trial trial =
                new Trial(RELEASED + "tca6408a.yaml@0x20").run(Outside.corpus("sigrok/i2c/ti_tca6408a/tca6408a.sr"));
        assertThat(trial.accesses()).containsSequence("W 01 00", "R 01 00", "R 03 FE");
        // The firmware also tries a second expander at 0x21, which is not fitted.
        assertThat(trial.faults()).containsExactly("i2c.no-answer");
    }

    @Test
    void theReleasedMax7301DrivesItsPorts() throws Exception {
        Trial trial = new Trial(RELEASED + "max7301.yaml")
                .run(Outside.corpus("sigrok/spi/max7301/max7301_config_and_count_4_pin_outputs.sr"));
        assertThat(trial.accesses()).containsSequence("W 0B 55", "W 4C 00", "W 4C 01");
        assertThat(trial.port("P12").mode()).isEqualTo("output");
        assertThat(trial.faults()).isEmpty();
    }
}
