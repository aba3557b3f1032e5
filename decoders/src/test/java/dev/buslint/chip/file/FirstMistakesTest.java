package dev.buslint.chip.file;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buslint.capture.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What someone who copies from a datasheet is likely to write, and the way out that the error must name. */
class FirstMistakesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            spi | pointer | title: t                                                           | does not work on SPI
            i2c | pointer | memory: {size: 4096}                                               | Add 'pointer-bits: 16'
            i2c | pointer | memory: {size: 256}, registers: [{name: r, address: 0}]            | neither registers nor a checksum
            i2c | opcode  | commands: [{name: a}]                                              | a has no opcode
            i2c | opcode  | commands: [{name: a, opcode: 1, reads: byte}]                      | Did you mean bytes?
            i2c | opcode  | commands: [{name: a, opcode: 1, sets: {wel: 1}}]                   | Add it under 'registers:'
            i2c | opcode  | commands: [{name: a, opcode: 1, reply: [{name: x, bits: [71:56]}]}] | 'reads: bytes'
            i2c | opcode  | checksum: {polynomial: 0x131}                                      | write 0x31
            i2c | opcode  | checksum: {polynomial: 0x1021}                                     | add 'bits: 16'
            spi | opcode  | timing: [{parameter: fSCK, max: 10MHz}]                            | tHO, fCLK, tCL(byte).
            spi | opcode  | timing: [{parameter: tCP, max: 10MHz}]                             | the max of fCLK
            i2c | opcode  | registers: [{name: r, fields: [{name: f, bits: 0, enum: {1: awake}}]}], channels: [{if: {r: awak}}] | Did you mean awake?
            """)
    void theErrorSaysWhatToWrite(String bus, String framing, String rest, String remedy) throws IOException {
        Path file = Files.writeString(
                folder.resolve("mine.yaml"),
                "{version: 1, name: mine, bus: %s, framing: {type: %s}, %s}".formatted(bus, framing, rest));
        assertThatThrownBy(() -> ChipFiles.load(file.toString()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(remedy);
    }
}
