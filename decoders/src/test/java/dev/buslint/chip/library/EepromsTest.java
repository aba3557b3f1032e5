package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.model.MemoryAccess;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.Outside;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The 24-series EEPROMs. Sizes, pages and limits are those of Microchip's data sheets. */
class EepromsTest {
    @ParameterizedTest
    @CsvSource({
        "24c01, 128, 8, 1", "24c02, 256, 8, 1", "24c04, 512, 16, 1", "24c08, 1024, 16, 1", "24c16, 2048, 16, 1",
        "24c32, 4096, 32, 2", "24c64, 8192, 32, 2", "24c128, 16384, 64, 2", "24c256, 32768, 64, 2",
                "24c512, 65536, 128, 2"
    })
    void aWriteWrapsInItsPageAndAReadAtTheEndOfTheMemory(String chip, int size, int page, int addressBytes)
            throws Exception {
        int last = size - 1;
        int device = addressBytes == 1 ? 0x50 + (last >> 8) : 0x50;
        String point =
                "%02XW%s %02X".formatted(device, addressBytes == 1 ? "" : " %02X".formatted(last >> 8), last & 0xFF);
        Trial trial = Trial.onI2c("chip " + chip + "@0x50")
                .play(point + " 11 22; 5ms; " + point + " %02XR 11 33".formatted(device));
        assertThat(trial.events(MemoryAccess.class))
                .extracting(access -> (int) access.address())
                .containsExactly(last, size - page, last, 0);
        assertThat(trial.outcome()).isEqualTo("memory.page-wrap");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''               | 50W 07 11; 50W-; 4ms; 50W-; 50W 07 50R 11     | ''
            ''               | 50W 07 11; 5ms; 50W-                          | device.no-ack
            ,write-time=10ms | 50W 07 11; 5ms; 50W-                          | ''
            ''               | 50W 07 11; 50W; 50W-                          | device.no-ack
            ''               | 50W 07; 50W-                                  | device.no-ack
            ,page=16         | 50W 07 11 22                                  | ''
            ''               | 50W 06 11 22                                  | ''
            ''               | 50W 07? 11 22                                 | memory.page-wrap?
            ''               | 50W 07 11; 5ms; 50W 07 50R 12                 | memory.readback
            ''               | 50W 07 11?; 5ms; 50W 07 50R 12                | memory.readback?
            ''               | 50W 07 50R 11; 50W 06 50R 00; 50R 12          | memory.readback
            ''               | 50W 07 50R 11; 50W 05? 12; 5ms; 50W 07 50R 12 | memory.readback?
            ''               | 50W 07 50R 11; 50W 07 12 50W 07 50R 11        | ''
            ''               | 50R 11; 50W 00 50R 12                         | ''
            ''               | 50W 06 11; 5ms; 50R 22; 50W 07 50R 23         | memory.readback
            """)
    void aFaultIsAnErrorOnlyWhereItIsProved(String options, String script, String outcome) throws Exception {
        assertThat(Trial.onI2c("chip 24c02@0x50" + options).play(script).outcome())
                .isEqualTo(outcome);
    }

    @Test
    void theBlocksOfOneChipAreOneDevice() throws Exception {
        Trial trial = Trial.onI2c("chip 24c04@0x52").play("53W 00 7E; 52W-; 5ms; 52W FF 52R 31 7E; 50W 00 01");
        assertThat(trial.memory()).containsExactly("write 1 byte at 0x100: 7E", "read 2 bytes at 0xFF: 31 7E");
        assertThat(trial.result().devices().get(0).memory().describe()).isEqualTo("2 of 512 bytes seen: 0xFF to 0x100");
        assertThat(trial.outcome()).isEmpty();
    }

    @Test
    void theAddressOfAChipWithBlocksIsTakenFromAnyOfThem() throws Exception {
        assertThat(Trial.onI2c("chip 24c08").play("57W 00 7E").memory()).containsExactly("write 1 byte at 0x300: 7E");
    }

    @ParameterizedTest
    @CsvSource({"24c02, 5, 1000, 500", "24c02, 1.8, 2500, 1200", "24c256, 5, 1000, 500", "24c256, 1.8, 2500, 1300"})
    void theLimitsFollowTheSupply(String chip, String supply, int period, int low) throws Exception {
        Trial trial = Trial.onI2c("chip " + chip + "@0x50,supply=" + supply).play("50W 00 00");
        assertThat(trial.row("fSCL max").limit().time().nanos()).isEqualByComparingTo(BigDecimal.valueOf(period));
        assertThat(trial.row("tLOW min").limit().time().nanos()).isEqualByComparingTo(BigDecimal.valueOf(low));
    }

    /** The two masters that end a read on an ACK do so in sigrok's decoding too. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            24c128@0x50        | atmel_at24c128/lcsoft-mini-board-fx2-init                                          | ''
            24c16              | atmel_at24c16c/dreamsourcelab_dslogic_powerup                                      | ''
            24c64@0x51         | microchip_24lc64/instrustar_isds250a_powerup                                       | ''
            24c256@0x51        | onsemi_cat24c256/glasgow-firmware-flash_snippet                                    | ''
            24c02@0x50         | siemens_sla24c02-s-3/sla24c02-s-3_powerup                                          | i2c.last-read-acked
            24c02@0x50,page=16 | microchip_24aa025uid/24aa025uid_seqrndread128_bytewrite128_seqrndread128_5ms_delay | ''
            24c02@0x50,page=16 | microchip_24aa025uid/24aa025uid_seqrndread17_pagewrite17_seqrndread17              | memory.page-wrap
            """)
    void aRealRecordingGivesOnlyWhatIsTrueOfIt(String chip, String recording, String outcome) throws Exception {
        Trial trial = new Trial("chip " + chip).run(Outside.corpus("sigrok/i2c/eeprom_24xx/" + recording + ".sr"));
        assertThat(trial.memory()).isNotEmpty();
        assertThat(trial.outcome()).isEqualTo(outcome);
    }
}
