package dev.buslint.chip.framing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.run.analysis.Script;
import dev.buslint.run.analysis.Trial;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The right values are the published check values of each CRC over the text 123456789, and datasheets' examples. */
class ChecksumTest {
    private static final String WORDS = """
            bus: i2c
            framing: {type: opcode}
            checksum: {polynomial: 0x31, initial: 0xFF, every: 2}
            registers: [{name: limit, address: 1, bits: 16}]
            commands:
              - {name: measure, opcode: 0x01, reply: [{name: a, bits: [31:16]}, {name: b, bits: [15:0]}]}
              - {name: set, opcode: 0x02, arguments: [{name: limit, bits: [15:0], stores: limit}]}
              - {name: get, opcode: 0x03, reads: [limit]}
            """;
    private static final String SMBUS = """
            bus: i2c
            framing: {type: pointer, register-bits: 16, byte-order: little-endian, increment: none}
            checksum: {type: pec}
            registers: [{name: object, address: 0x07, volatile: true}, {name: setting, address: 0x22}]
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            polynomial: 0x07                                                                 | F4
            polynomial: 0x31, initial: 0xFF                                                  | F7
            polynomial: 0x31, reflected: true                                                | A1
            polynomial: 0x1D, initial: 0xFF, final-xor: 0xFF                                 | 4B
            bits: 16, polynomial: 0x1021, initial: 0xFFFF                                    | 29 B1
            bits: 16, polynomial: 0x8005, initial: 0xFFFF, reflected: true                   | 37 4B
            bits: 16, polynomial: 0x1021, initial: 0xFFFF, reflected: true, final-xor: 0xFFFF | 6E 90
            """)
    void aCrcHoldsForItsCheckValueAlone(String crc, String check) throws Exception {
        Trial trial = Trial.onSpiWithMiso(Script.chip(folder, """
                bus: spi
                framing: {type: opcode}
                checksum: {%s, every: 9}
                commands: [{name: send, opcode: 1, writes: bytes}, {name: get, opcode: 2, reads: bytes}]
                """.formatted(crc)));
        String bytes = " 31 32 33 34 35 36 37 38 39";
        String run = bytes + " " + check;
        assertThat(trial.play("01" + run + run + "; 02" + run.replace(" ", " <"))
                        .outcome())
                .isEmpty();
        assertThat(trial.commands()).last().isEqualTo("get:" + bytes);
        assertThat(trial.play("01" + run.replace("35", "25")).outcome()).isEqualTo("checksum.wrong");
    }

    /** Sensirion gives 92 as the CRC of BE EF, and 81 is that of 00 00. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            44W 01 44R BE EF 92 00 00 81               | ''
            44W 01 44R BE EF                           | ''
            44W 01 44R BE EF 92 00 00 80               | checksum.wrong
            44W 01 44R BE EF? 92 00 00 80              | checksum.wrong
            44W 01 44R BE EF? 93                       | checksum.wrong?
            44W 01? 44R BE EF 93                       | checksum.wrong?
            44R BE EF 93                               | ''
            44W 02 BE EF 92; 44W 03 44R 00 00 81       | register.readback
            44W 02 BE EF 93; 44W 03 44R 00 00 81       | checksum.wrong register.readback?
            44W 02 BE EF; 44W 03 44R 00 00 81          | register.readback?
            44W 02 BE EF 93-; 44W 03 44R 00 00 81      | device.no-ack checksum.wrong register.readback?
            """)
    void eachWordHasItsCrc(String script, String outcome) throws Exception {
        assertThat(Trial.onI2c(Script.chip(folder, WORDS) + "@0x44")
                        .play(script)
                        .outcome())
                .isEqualTo(outcome);
    }

    /** The MLX90614's data sheet gives B4 07 B5 D2 3A 30 and B4 22 07 C8 48. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5AW 07 5AR D2 3A 30                        | ''
            5AW 07 5AR D2 3A 31                        | checksum.wrong
            5AW 22 07 C8 48                            | ''
            5AW 22 07 C8 49                            | checksum.wrong
            5AW 22 07 C8; 5AW 22 5AR 00 00             | register.readback
            5AW 22 07 C8 48 5AW 07 5AR D2 3A 30        | ''
            5AW 07 5AR-; 5AW 07 5AR D2 3A 30           | device.no-ack
            5AW 07 20W 01; 5AW 07 5AR D2 3A 30         | ''
            """)
    void thePecCoversOneTransferWithItsAddresses(String script, String outcome) throws Exception {
        assertThat(Trial.onI2c(Script.chip(folder, SMBUS) + "@0x5A")
                        .play(script)
                        .outcome())
                .isEqualTo(outcome);
    }

    @Test
    void aPecCannotBeCheckedWhereTheCaptureBeginsAtTheRepeatedStart() throws Exception {
        String chip = Script.chip(
                folder,
                "bus: i2c\nframing: {type: direct, reads: word}\nchecksum: {type: pec}\nregisters: [{name: word, address: 0, bits: 16, volatile: true}]");
        assertThat(Trial.onI2c(chip + "@0x5A").play("5AR D2 3A 30").outcome()).isEqualTo("checksum.wrong?");
        assertThat(Trial.onI2c(chip + "@0x5A").play("5AR D2 3A; 5AR D2 3A 30").outcome())
                .isEqualTo("checksum.wrong");
    }
}
