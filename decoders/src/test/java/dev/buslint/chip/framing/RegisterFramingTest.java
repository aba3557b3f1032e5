package dev.buslint.chip.framing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buslint.model.Event;
import dev.buslint.model.RegisterAccess;
import dev.buslint.run.analysis.Script;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.Waveform;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How bytes reach registers, and what registers then mean, with synthetic chips and traffic. */
class RegisterFramingTest {
    private static final String BANKED = """
            bus: i2c
            bank: page
            framing: {type: pointer, changes: [{if: {hold: 1}, increment: none}]}
            registers:
              - {name: page, address: 0x7F, reset: 0}
              - {name: hold, address: 0x7E, reset: 0}
              - {name: a<n>, address: {0: 0}, repeat: {to: 1}}
              - {name: b<n>, address: {1: 0}, repeat: {to: 1}}
            """;
    private static final String SENSOR = """
            bus: i2c
            framing: {type: pointer, pointer-reset: 2}
            registers:
              - {name: id, address: 0, fields: [{name: part, bits: [7:4], kind: identity, value: 0xA}]}
              - {name: range, address: 1, reset: 0, fields: [{name: g, bits: [1:0], enum: {0: two, 1: four}, forbidden: 3}]}
              - {name: low, address: 2, volatile: true}
              - {name: high, address: 3, volatile: true}
              - {name: key, address: 4, reset: 0}
              - {name: trim, address: 5, requires: {key: 0x5A}}
              - {name: control, address: 6, on-write: {if: {control: 0xB6}, resets: true, busy: 1ms}}
              - {name: flags, address: 7, volatile: true, read-clears: key}
            values:
              - name: x
                of: [high, low]
                encoding: signed
                unit: g
                scales: [{if: {range: two}, scale: 1/1024}, {if: {range: four}, scale: 1/512}]
            """;

    @TempDir
    Path folder;

    private Trial onI2c(String chip, boolean fromReset) throws Exception {
        return Trial.onI2c(Script.chip(folder, chip) + "@0x20", "from-reset " + fromReset);
    }

    private static List<String> registers(Trial trial) {
        return trial.events(RegisterAccess.class).stream()
                .map(access -> access.register() + (access.doubtful() ? "?" : ""))
                .toList();
    }

    @Test
    void aSettingChoosesTheBankAndTheWayThatThePointerMoves() throws Exception {
        assertThat(registers(
                        onI2c(BANKED, true).play("20W 00 01 02; 20W 7F 01; 20W 00 03 04; 20W 7E 01; 20W 00 05 06")))
                .containsExactly("a0", "a1", "page", "b0", "b1", "hold", "b0", "b0");
    }

    @Test
    void anUnknownBankLeavesInDoubtOnlyWhatLiesInABank() throws Exception {
        Trial trial = onI2c(BANKED, false).play("20W 00 01; 20W 00 20R 02; 20W 7F 01; 20W 00 01; 20W 00 20R 02");
        assertThat(registers(trial)).containsExactly("a0?", "a0?", "page", "b0", "b0");
        assertThat(trial.outcome()).isEqualTo("register.readback register.readback?");
        assertThat(trial.remarks()).contains("device.assumed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20W 01 00; 20W 02 20R 00 FE          | x=-0.5 g
            20W 01 01; 20W 02 20R 00 FE          | x=-1 g
            20W 01 02; 20W 02 20R 00 FE          | x_raw=-512
            20W 02 20R 00 FE                     | x_raw=-512
            20W 01 00; 20W 02 20R 00; 20R FE     | ''
            """)
    void aValueIsAQuantityOnlyWhileItsScaleIsKnownAndItsPartsBelongTogether(String script, String meaning)
            throws Exception {
        assertThat(onI2c(SENSOR, false).play(script).meanings()).last().isEqualTo(meaning);
    }

    @Test
    void aValueIsMarkedWhileItsScaleIsInDoubt() throws Exception {
        assertThat(registers(onI2c(SENSOR, false).play("20W 01 01?; 20W 02 20R 00 FE")))
                .endsWith("low", "high?");
    }

    @Test
    void thePointerHasItsResetValueOnlyFromPowerUp() throws Exception {
        assertThat(onI2c(SENSOR, true).play("20R 00 02").meanings()).endsWith("x=0.5 g");
        assertThat(onI2c(SENSOR, false).play("20R 00 02").accesses()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20W 00 20R A3                                   | ''
            20W 00 20R B3                                   | device.wrong-part
            20W 01 03                                       | register.forbidden-value
            20W 01 20R 03                                   | ''
            20W 05 01                                       | ''
            20W 04 00; 20W 05 01; 20W 05 20R 02             | command.not-enabled
            20W 04 5A; 20W 05 01; 20W 05 20R 02             | register.readback
            20W 01 01; 20W 06 B6; 20W-; 20W 01 20R 00       | ''
            20W 01 01; 20W 06 B6; 1ms; 20W-                 | device.no-ack
            20W 01 01; 20W 06 B5; 20W 01 20R 00             | register.readback
            20W 04 5A; 20W 07 20R 01; 20W 04 20R 00         | ''
            20W 04 5A; 20W 03? 20R 01; 20W 04 20R 00        | register.readback?
            """)
    void aRegisterCanIdentifyForbidRequireAndAct(String script, String outcome) throws Exception {
        assertThat(onI2c(SENSOR, false).play(script).outcome()).isEqualTo(outcome);
    }

    @Test
    void aVolatileAliasReadsAnythingAndStillWritesItsTarget() throws Exception {
        Trial trial = onI2c("""
                bus: i2c
                framing: {type: pointer}
                registers: [{name: latch, address: 0}, {name: pins, address: 1, alias-of: latch, volatile: true}]
                """, false);
        assertThat(trial.play("20W 01 0F; 20W 01 20R 55; 20W 00 20R 0F").outcome())
                .isEmpty();
        assertThat(trial.play("20W 01 0F; 20W 00 20R 55").outcome()).isEqualTo("register.readback");
    }

    @ParameterizedTest
    @CsvSource({"big-endian, 0x1256", "little-endian, 0x5612"})
    void eachByteOfAWideRegisterHasItsAddress(String order, int value) throws Exception {
        Trial trial = onI2c("""
                bus: i2c
                framing: {type: pointer, address-unit: byte, byte-order: %s}
                registers: [{name: wide, address: 0, bits: 16}, {name: next, address: 2}]
                """.formatted(order), false).play("20W 00 12 34; 20W 01 56 78; 20W 00 20R 12");
        assertThat(registers(trial)).containsExactly("wide", "wide", "next", "wide");
        assertThat(trial.register(0)).isEqualTo(value);
        assertThat(trial.outcome()).isEmpty();
    }

    @Test
    void anSpiRegisterComesAfterItsFrame() throws Exception {
        Trial trial = Trial.onSpiWithMiso(Script.chip(folder, """
                bus: spi
                framing: {type: command, address: [6:0], read-bit: 7}
                registers: [{name: r<n>, address: 0, repeat: {to: 3}}]
                """)).play("01 11 22; 81 <11");
        assertThat(trial.events(Event.class))
                .extracting(Event::type)
                .containsExactly("spi", "register", "register", "spi", "register");
    }

    @Test
    void withNoPointerBytesGoThroughTheRegistersInTurn() throws Exception {
        Trial trial = onI2c("""
                bus: i2c
                framing: {type: direct, writes: [p0, p1], reads: pins}
                registers: [{name: p<n>, address: 0, repeat: {to: 1}}, {name: pins, address: 2, bits: 16, volatile: true}]
                """, false).play("20W 01 02 03; 20W 04; 20R 12 34");
        assertThat(trial.accesses()).containsExactly("W 00 01", "W 01 02", "W 00 03", "W 00 04", "R 02 1234");
    }

    @Test
    void anSpiChipThatOnlyAnswersNeedsNoMosi() throws Exception {
        String chip = Script.chip(folder, """
                bus: spi
                framing: {type: direct, reads: reading}
                registers: [{name: reading, address: 0, bits: 16, volatile: true, fields: [{name: t, bits: [14:3], scale: 0.25, unit: °C}]}]
                """);
        assertThat(new Trial("spi clk=CLK,miso=MISO,cs=CS", chip)
                        .play("<03 <20")
                        .meanings())
                .containsExactly("25 °C");
        assertThatThrownBy(() -> Trial.onSpi(chip).play("00")).hasMessageContaining("needs its data output");
    }

    @Test
    void aChainCanMixChips() throws Exception {
        Trial trial = Trial.onSpi("chip max6951,position=1", "chip max7221,position=0,chain=2")
                .play("02 07 0A 05 0B 03");
        assertThat(trial.events(RegisterAccess.class))
                .extracting(access -> access.device() + " " + access.value())
                .containsExactly("max7221[0] 3", "max7221[1] 5", "max6951 7");
        assertThat(trial.outcome()).isEmpty();
        assertThat(trial.play("02 07 0A 05 0B 03; 0A 05 0B 03").faults()).contains("frame.short");
    }

    @Test
    void aMixedChainNeedsAPlaceForEachChipAndAnOutputOnAllButTheLast() throws Exception {
        assertThat(Trial.onSpi("chip max6951,position=0", "chip max7221,position=1")
                        .play("0A 05 02 07")
                        .outcome())
                .isEqualTo("device.no-chain");
        assertThatThrownBy(() -> Trial.onSpi("chip max6951", "chip max7221").play("0A 05"))
                .hasMessageContaining("position=N");
    }

    @Test
    void aChipOfEitherBusTakesTheFramingAndTheLimitsOfTheOneThatItIsOn() throws Exception {
        String chip = Script.chip(folder, """
                bus: [i2c, spi]
                addresses: 0x20
                framing: [{when: {bus: i2c}, type: pointer}, {when: {bus: spi}, type: command, address: [6:0], read-bit: 7}]
                registers: [{name: r, address: 1}]
                timing: [{parameter: fSCL, max: 400kHz}, {parameter: fCLK, max: 5MHz}]
                """);
        Trial i2c = new Trial(chip).play("20W 01 11; 20W 01 22");
        Trial spi = Trial.onSpi(chip).play("01 11; 01 22");
        assertThat(i2c.accesses()).isEqualTo(spi.accesses()).containsExactly("W 01 11", "W 01 22");
        assertThat(i2c.result().timing()).extracting(row -> row.limit().name()).containsExactly("fSCL max");
        assertThat(spi.result().timing()).extracting(row -> row.limit().name()).containsExactly("fCLK max");
        Waveform both = Script.play(new SpiSynth(Script.i2c("20W 01 11").waveform(), 0), "01 22")
                .waveform();
        assertThatThrownBy(() -> Trial.onI2c("spi clk=CLK,mosi=DIN,cs=CS", chip).runExactly(both))
                .hasMessageContaining("bus=i2c");
        assertThat(Trial.onI2c("spi clk=CLK,mosi=DIN,cs=CS", chip + ",bus=spi")
                        .runExactly(both)
                        .accesses())
                .containsExactly("W 01 22");
    }
}
