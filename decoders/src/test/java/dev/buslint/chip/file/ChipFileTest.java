package dev.buslint.chip.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buslint.capture.InputException;
import dev.buslint.capture.Time;
import dev.buslint.chip.description.Chip;
import dev.buslint.chip.description.Register;
import dev.buslint.model.Verdict;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.SpiSynth;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChipFileTest {
    private static final String I2C_HEAD = "version: 1\nname: mine\nbus: i2c\n";

    @TempDir
    Path folder;

    private String file(String content) throws IOException {
        return Files.writeString(folder.resolve("mine.yaml"), content).toString();
    }

    @Test
    void wideRegistersHaveAByteOrderASignAndAScale() throws Exception {
        String chip = file(I2C_HEAD + """
                framing: {type: pointer, register-bits: 16, increment: none}
                registers:
                  - name: temperature
                    address: 0
                    volatile: true
                    fields: [{name: celsius, bits: [15:4], encoding: signed, scale: 0.0625, unit: °C}]
                  - {name: config, address: 1, bits: 8}
                timing: [{parameter: tHIGH, min: 1.5us}]
                """);
        Trial trial = Trial.onI2c("chip " + chip + "@0x48")
                .run(new I2cSynth()
                        .readAt(0x48, 0, 0xE7, 0x00, 0x00, 0x40)
                        .write(0x48, 1, 0x60)
                        .readAt(0x48, 1, 0x61)
                        .readAt(0x48, 0, 0x19));
        assertThat(trial.meanings()).startsWith("-25 °C", "0.25 °C");
        assertThat(trial.faults()).containsExactly("register.readback");
        assertThat(trial.remarks()).containsExactly("register.incomplete");
        assertThat(trial.row("tHIGH min").verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aSixteenBitPointerWalksLittleEndianRegistersByByte() throws Exception {
        String chip = file(I2C_HEAD + """
                framing: {type: pointer, pointer-bits: 16, register-bits: 16, byte-order: little-endian, address-unit: byte, last: 0x1203}
                registers:
                  - {name: zero, address: 0}
                  - {name: word<n>, address: 0x1200, repeat: {to: 1, stride: 2}}
                """);
        Trial trial = Trial.onI2c("chip " + chip + "@0x29")
                .run(new I2cSynth().write(0x29, 0x12, 0x00, 0x34, 0x12, 0x78, 0x56, 0x01, 0x00));
        assertThat(trial.accesses()).containsExactly("W 1200 1234", "W 1202 5678", "W 00 01");
    }

    @Test
    void anSpiCommandHasAReadBitAndAnIncrementBit() throws Exception {
        String chip = file("""
                version: 1
                name: mine
                bus: spi
                framing: {type: command, address: [5:0], read-bit: 7, increment-bit: 6}
                registers:
                  - {name: id, address: 0, fields: [{name: part, bits: [7:0], kind: identity, value: 0xE5}]}
                  - {name: r<n>, address: 0x10, repeat: {to: 2}}
                """);
        SpiSynth bus = new SpiSynth().frame(8, 0x50, 1, 2).frame(8, 0x12, 3, 4);
        bus.select()
                .exchange(0xD10000, 0x000205, 24)
                .release()
                .select()
                .exchange(0x8000, 0x00E6, 16)
                .release()
                .frame(12, 0x100);
        Trial trial = new Trial("spi clk=CLK,mosi=DIN,miso=MISO,cs=CS", "chip " + chip).run(bus);
        assertThat(trial.accesses())
                .containsExactly("W 10 01", "W 11 02", "W 12 03", "W 12 04", "R 11 02", "R 12 05", "R 00 E6");
        assertThat(trial.faults()).containsExactly("device.wrong-part", "register.readback", "frame.short");
    }

    @Test
    void aShiftWordReadIsAnsweredInTheNextFrameAlsoInAChain() throws Exception {
        SpiSynth bus = new SpiSynth()
                .frame(16, 0x0B55, 0x0BFF)
                .frame(16, 0x8B00, 0x8B00)
                .select()
                .exchange(0, 0x8B558BFEL, 32)
                .release();
        Trial trial = new Trial("spi clk=CLK,mosi=DIN,miso=MISO,cs=CS", "chip max7301").run(bus);
        assertThat(trial.accesses("[1]")).containsExactly("W 0B 55", "R 0B 55", "W 00 00");
        assertThat(trial.faults()).containsExactly("register.readback");
        assertThat(trial.finding("register.readback").device()).isEqualTo("max7301[0]");
    }

    @Test
    void aVariantReplacesAddsAndOmits() throws Exception {
        Chip chip = ChipFiles.load(file("""
                version: 1
                name: clone
                extends: max7219
                omit: [display_test, tLDCK]
                registers: [{name: feature, address: 0x0E}]
                timing: [{parameter: tCP, min: 200ns}]
                display: {test: feature}
                """));
        assertThat(chip.registers().all())
                .extracting(Register::name)
                .contains("feature", "digit7")
                .doesNotContain("display_test");
        assertThat(chip.limits(null))
                .extracting(limit -> limit.name() + limit.time())
                .contains("tCP min200 ns", "tCH min50 ns")
                .hasSize(7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            registers: [{name: a, address: 0, fields: [{name: x, bits: [3:0]}, {name: y, bits: [4:3]}]}] | y[4:3] overlaps x[3:0]
            registers: [{name: a, adress: 0}]                                       | unknown key 'adress'. Did you mean address?
            registers: [{name: a, address: 0}, {name: b, address: 0}]               | share the address 0x00
            registers: [{name: a, address: 0, repeat: {to: 1}}]                     | two registers are named a
            registers: [{name: a, address: 0x100}]                                  | from 0 to 255
            registers: [{name: a<n>, address: 0xFF, repeat: {to: 1}}]               | runs past the highest address
            registers: [{name: a, address: 0, reset: 256}]                          | from 0 to 255
            registers: [{name: a, address: 0, fields: [{name: x, bits: 8}]}]        | bit 8 lies outside
            registers: [{name: a, address: 0, fields: [{name: x, bits: [0:3]}]}]    | is no range of bits
            registers: [{name: a, address: 0, fields: [{name: x, bits: 0, enum: {2: b}}]}] | cannot hold the value '2'
            registers: [{name: a, address: 0, alias-of: b}]                         | there is no register 'b'
            registers: [{name: a, address: 0, access: readonly}]                    | Did you mean read-only?
            registers: [{address: 0}]                                               | the key 'name' is missing
            timing: [{parameter: tLOW, min: 1.3}]                                   | is not a time with a unit
            timing: [{parameter: tLOW, min: 1.3MHz}]                                | is not a time with a unit
            timing: [{parameter: fSCL, max: 2.5us}]                                 | is not a frequency
            timing: [{parameter: tCP, min: 1us}]                                    | is not measured on an I2C bus
            timing: [{parameter: tLWO, min: 1us}]                                   | Did you mean tLOW?
            timing: [{parameter: tLOW, min: 1us}, {parameter: tLOW, min: 2us}]      | given twice
            name: again                                                             | stands twice
            extends: max7218                                                        | no built-in chip
            extends: ./mine.yaml                                                    | goes round in a circle
            title: [a}                                                              | not valid YAML
            """)
    void aMistakeGetsItsLineAndTheReason(String line, String reason) throws Exception {
        String chip = file(I2C_HEAD + "framing: {type: pointer}\n" + line + "\n");
        assertThatThrownBy(() -> ChipFiles.load(chip))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("mine.yaml: line 5: ")
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource({
        "'', is empty",
        "name: a, no format version",
        "version: 2, Upgrade buslint",
        "- a, needs keys and values"
    })
    void aFileThatIsNoChipFileOfThisVersionIsRefused(String content, String reason) throws Exception {
        String chip = file(content);
        assertThatThrownBy(() -> ChipFiles.load(chip))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void aFileOpensAsAWindowsEditorSavesIt(String encoding) throws Exception {
        String text = "\uFEFF" + I2C_HEAD + "framing: {type: pointer}\ntiming: [{parameter: tLOW, min: 4.7µs}]\n";
        Path chip = Files.write(
                folder.resolve("saved.yaml"), text.replace("\n", "\r\n").getBytes(encoding));
        assertThat(ChipFiles.load(chip.toString()).limits(null).get(0).time()).isEqualTo(Time.ofNanos(4700));

        Files.write(chip, text.substring(1).getBytes("windows-1252"));
        assertThatThrownBy(() -> ChipFiles.load(chip.toString())).hasMessageContaining("line 5: the text is not UTF-8");
    }
}
