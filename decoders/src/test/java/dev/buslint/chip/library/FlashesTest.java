package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.model.MemoryAccess;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.Outside;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The serial flashes. Opcodes, identities and times are those of Winbond's data sheets. */
class FlashesTest {
    @ParameterizedTest
    @CsvSource({"w25q80, 14, 0x100000", "w25q32, 16, 0x400000", "w25q128, 18, 0x1000000"})
    void eachSizeHasItsIdentity(String chip, String capacity, long size) throws Exception {
        Trial trial = Trial.onSpiWithMiso("chip " + chip);
        assertThat(trial.play("9F <EF <40 <" + capacity + "; 06; C7").outcome()).isEmpty();
        assertThat(trial.memory()).containsExactly("erase " + size + " bytes at 0x00");
        assertThat(trial.play("9F <EF <40 <17").outcome()).isEqualTo("device.wrong-part");
        assertThat(trial.play("9F <C2 <40 <" + capacity).outcome()).isEqualTo("device.wrong-part");
    }

    @ParameterizedTest
    @CsvSource({"20, 0x12F000, 4096", "52, 0x128000, 32768", "D8, 0x120000, 65536"})
    void anEraseClearsTheBlockAroundItsAddress(String opcode, long first, long length) throws Exception {
        MemoryAccess erase = Trial.onSpiWithMiso("chip spi-nor")
                .play("06; " + opcode + " 12 FE DC")
                .events(MemoryAccess.class)
                .get(0);
        assertThat(List.of(erase.address(), erase.length())).containsExactly(first, length);
    }

    @Test
    void aProgramWrapsInItsPageAndAFastReadSkipsItsDummyByte() throws Exception {
        Trial trial = Trial.onSpiWithMiso("chip w25q32").play("06; 02 00 01 FF 11 22; 3ms; 0B 00 01 FF 00 <11 <33");
        assertThat(trial.memory())
                .containsExactly(
                        "write 1 byte at 0x1FF: 11", "write 1 byte at 0x100: 22", "read 2 bytes at 0x1FF: 11 33");
        assertThat(trial.outcome()).isEqualTo("memory.page-wrap");
    }

    @Test
    void ofMoreThanAPageOnlyTheLastBytesAreProgrammed() throws Exception {
        String program =
                "06; 20 00 00 00; 05 <00; 06; 02 00 00 00 0F" + " FF".repeat(255) + " F0; 05 <00; 03 00 00 00 <F0";
        assertThat(Trial.onSpiWithMiso("chip w25q32").play(program).outcome()).isEqualTo("memory.page-wrap");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            02 00 00 00 11                                                          | ''
            05 <00; 02 00 00 00 11; 03 00 00 00 <FF                                 | command.not-enabled
            06; 04; 20 00 00 00                                                     | command.not-enabled
            06; 05 <00; C7                                                          | command.not-enabled
            06; 02 00 00 00 11; 3ms; 02 00 00 01 11                                 | command.not-enabled
            06; 02 00 00 00 11; 05 <03; 3ms; 02 00 00 01 11                         | command.not-enabled
            66; 99; 30us; C7                                                        | command.not-enabled
            66; 99; 20us; 9F <EF                                                    | command.too-soon
            50; 01 00                                                               | ''
            50; 05 <00; C7                                                          | command.not-enabled
            06; 02 00 00 00 11; 05 <03; 03 00 00 00 <FF                             | device.busy memory.readback?
            06; 02 00 00 00 11; 05 <03 <03 <00; 03 00 00 00 <11                     | ''
            06; 02 00 00 00 11; 05 <03; 3ms; 03 00 00 00 <11                        | ''
            06; 02 00 00 00 11; 05 <00; 03 00 00 00 <01                             | ''
            06; 02 00 00 00 11; 05 <00; 03 00 00 00 <13                             | memory.readback
            06; 20 00 00 00; 05 <00; 03 00 0F FF <FF <00                            | ''
            06; 20 00 00 00; 05 <00; 03 00 0F FF <FE                                | memory.readback
            03 00 00 00 <F0; 06; 02 00 00 00 3C; 05 <00; 03 00 00 00 <30            | memory.not-erased
            03 00 00 00 <F0; 06; 02 00 00 00 3C; 05 <00; 03 00 00 00 <3C            | memory.readback memory.not-erased
            03 00 00 00 <F0; 06; 32 00 00 00 12; 05 <00; 03 00 00 00 <00            | memory.readback?
            03 00 00 00 <F0; 06; 21 00 00 00 00; 05 <00; 03 00 00 00 <FF            | command.unknown memory.readback?
            05 <1C; 06; 01 00; 05 <1F <1F <00; 05 <00                               | ''
            05 <1C; 06; 01 00; 05 <1F <1C                                           | register.readback
            B9; 3us; 9F <FF <FF <FF                                                 | command.not-enabled
            05 <00; B9; 3us; 05 <FC; AB; 3us; 05 <00                                | command.not-enabled
            B9; 3us; AB; 9F <EF                                                     | command.too-soon
            AB 00 00 00 <15; 9F <EF                                                 | ''
            """)
    void aFaultIsAnErrorOnlyWhereItIsProved(String script, String outcome) throws Exception {
        assertThat(Trial.onSpiWithMiso("chip w25q32").play(script).outcome()).isEqualTo(outcome);
    }

    @Test
    void fromPowerUpNothingIsEnabled() throws Exception {
        Trial trial = Trial.onSpi("chip spi-nor", "from-reset true").play("20 00 00 00");
        assertThat(trial.finding("command.not-enabled").message())
                .isEqualTo("the chip ignores sector_erase, which needs write_enabled = 1");
        assertThat(trial.finding("command.not-enabled").remedy()).startsWith("Send write_enable first");
        assertThat(trial.memory()).isEmpty();
    }

    @Test
    void theRecordedWritesReadBack() throws Exception {
        Trial trial = new Trial("chip w25q80")
                .run(Outside.corpus("sigrok/spi/spiflash/winbond_w25q80d/chip_erase_and_writes_end.sr"));
        assertThat(trial.events(MemoryAccess.class))
                .extracting(MemoryAccess::kind)
                .contains(MemoryAccess.Kind.READ, MemoryAccess.Kind.WRITE);
        assertThat(trial.outcome()).isEmpty();
    }
}
