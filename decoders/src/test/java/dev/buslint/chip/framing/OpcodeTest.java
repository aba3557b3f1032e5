package dev.buslint.chip.framing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buslint.model.ChipCommand;
import dev.buslint.model.Words;
import dev.buslint.run.analysis.Script;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.SpiSynth;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Commands on both buses, with synthetic chips and traffic. */
class OpcodeTest {
    private static final String COMMANDS = """
            registers:
              - {name: lock, reset: 1}
              - {name: level, address: 1}
              - {name: gain, address: 2}
              - {name: state, address: 3, volatile: true}
            commands:
              - {name: unlock, opcode: 0x01, sets: {lock: 0}}
              - {name: set_level, opcode: 0x02, arguments: [{name: level, bits: [7:0], forbidden: 0xF0..0xFF, stores: level}], requires: {lock: 0}}
              - {name: move, opcode: 0x03, arguments: [{name: x, bits: [15:8]}, {name: y, bits: [7:0], encoding: signed}]}
              - {name: measure, opcode: 0x04, reply: [{name: volts, bits: [15:0], scale: 0.001, unit: V}], busy: 2ms}
              - {name: identify, opcode: 0xEFC8, reply: [{name: id, bits: [7:0], kind: identity, value: 0x5A}]}
              - {name: send, opcode: 0x05, writes: bytes}
              - {name: restart, opcode: 0x06, resets: true, delay: 1ms}
              - {name: get, opcode: 0x10, opcode-fields: [{name: address, bits: [1:0]}], reads: registers}
              - {name: fetch, opcode: 0x07, reply: [{name: count, bits: [7:0]}], reply-optional: true}
              - {name: slow_read, opcode: 0x08, dummy: 2, reads: bytes}
              - {name: convert, opcode: 0x09, reply: [{name: count, bits: [7:0]}], delay: 1ms}
              - {name: relock, opcode: 0x0A, acts-if: {lock: 0}, sets: {lock: 1}, delay: 1ms}
            """;
    private static final String STREAM = """
            bus: [i2c, spi]
            framing: {type: opcode, stream: true, data: pixels}
            commands:
              - {name: pixels, writes: bytes}
              - {name: wake, opcode: 0xAF}
              - {name: rows, opcode: 0xA8, arguments: [{name: rows, bits: [7:0], forbidden: 0}]}
              - {name: window, opcode: 0x21, arguments: [{name: first, bits: [15:8]}, {name: last, bits: [7:0]}]}
              - {name: home, opcode: 0x00}
            """;

    @TempDir
    Path folder;

    private Trial onI2c(String framing) throws Exception {
        return Trial.onI2c(
                Script.chip(folder, "bus: i2c\nframing: {type: opcode" + framing + "}\n" + COMMANDS) + "@0x44");
    }

    private Trial onSpi(String framing) throws Exception {
        return Trial.onSpiWithMiso(
                Script.chip(folder, "bus: spi\nframing: {type: opcode" + framing + "}\n" + COMMANDS));
    }

    @Test
    void anI2cReplyComesInALaterMessage() throws Exception {
        Trial trial = onI2c("").play("44W 03 05 FE; 44W 04; 2ms; 44R 0C E4; 44W EF C8 44R 5A; 44W 05 01 02 03");
        assertThat(trial.commands())
                .containsExactly(
                        "move (x=5, y=-2)",
                        "measure",
                        "measure (volts=3.3 V)",
                        "identify",
                        "identify (id=0x5A)",
                        "send: 01 02 03");
        assertThat(trial.events(ChipCommand.class))
                .extracting(ChipCommand::opcode)
                .containsExactly(3, 4, 4, 0xEFC8, 0xEFC8, 5);
        assertThat(trial.outcome()).isEmpty();
    }

    @Test
    void anSpiReplyFollowsItsArgumentsAndDummyBytes() throws Exception {
        Trial trial = onSpi("").play("08 00/11 00/22 <33 <44; EF C8 <5A; 02 07; 11 <07 <09");
        assertThat(trial.commands()).startsWith("slow_read: 33 44", "identify (id=0x5A)", "set_level (level=7)");
        assertThat(trial.accesses()).containsExactly("R 01 07", "R 02 09");
        assertThat(trial.outcome()).isEmpty();
    }

    @Test
    void aStatusByteComesDuringTheOpcode() throws Exception {
        Trial trial = onSpi(", status: state").play("01/0E; 05/2E AA");
        assertThat(trial.commands()).containsExactly("unlock (state=0x0E)", "send (state=0x2E): AA");
        assertThat(trial.register(3)).isEqualTo(0x2E);
    }

    @Test
    void oneDataLineCanServeBothDirections() throws Exception {
        Trial trial =
                Trial.onSpi(Script.chip(folder, "bus: spi\nframing: {type: opcode, reply-line: mosi}\n" + COMMANDS));
        assertThat(trial.play("04 0C E4").commands()).containsExactly("measure (volts=3.3 V)");
    }

    @Test
    void withoutMisoAReplyIsLeftOutAndContradictsNothing() throws Exception {
        Trial trial = Trial.onSpi(Script.chip(folder, "bus: spi\nframing: {type: opcode}\n" + COMMANDS))
                .play("02 07; EF C8 00; 11 00");
        assertThat(trial.commands()).contains("identify");
        assertThat(trial.outcome()).isEmpty();
    }

    @Test
    void everyOpcodeCanHaveTwoBytes() throws Exception {
        assertThat(onI2c(", opcode-bits: 16")
                        .play("44W 00 01; 44W 00 02 07; 44W 01 00")
                        .commands())
                .containsExactly("unlock", "set_level (level=7)", "opcode 0x0100");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            44W 55                                   | command.unknown
            44W 55?                                  | command.unknown?
            44W EF                                   | command.incomplete
            44W EF?                                  | command.incomplete?
            44W 03 01                                | command.incomplete
            44W 03? 01                               | command.incomplete?
            44W 05                                   | command.incomplete
            44W 05?                                  | command.incomplete?
            44W 02 F3                                | register.forbidden-value
            44W 02 F3?                               | register.forbidden-value?
            44W 02 01                                | ''
            44W 06; 1ms; 44W 02 01                   | command.not-enabled
            44W 06; 1ms; 44W 01; 44W 02 01           | ''
            44W 06; 1ms; 44W 05? 01; 44W 02 01       | command.not-enabled?
            44W 01; 44W 02 01; 44W 11 44R 02         | register.readback
            44W 02 01; 44W 11 44R 02                 | register.readback?
            44W 02 01; 44W 11? 44R 02                | register.readback?
            44W 02 01; 44W 06; 1ms; 44W 11 44R 02    | ''
            44W EF C8 44R 5B                         | device.wrong-part
            44W 06; 900us; 44W 01                    | command.too-soon
            44W 09; 44R 01                           | command.too-soon
            44W 09; 1ms; 44R 01                      | ''
            44W 01; 44W 0A; 44W 01                   | command.too-soon
            44W 0A; 44W 01                           | ''
            44W 06; 1ms; 44W 0A; 44W 01              | ''
            3ms; 44W 04; 44R-; 1ms; 44R-; 44R 00 01  | ''
            3ms; 44W 04; 2ms; 44R-                   | device.no-ack
            3ms; 44W 04; 44R 00 01; 44W-             | device.no-ack
            3ms; 44W 04; 44R? 00 01; 44W-            | ''
            3ms; 44W 07 44R-; 44W 07 44R 01          | ''
            3ms; 44R-; 44W 07 44R 01                 | ''
            3ms; 44W 01; 44R-                        | device.no-ack
            44W-; 44W-                               | device.no-ack?
            44W-; 3ms; 44W-                          | device.no-ack
            3ms; 44R-                                | device.no-ack?
            """)
    void onI2cAFaultIsAnErrorOnlyWhereItIsProved(String script, String outcome) throws Exception {
        assertThat(onI2c("").play(script).outcome()).isEqualTo(outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            03 01 02 +3                       | frame.short
            08 00 00 <01 +3                   | ''
            05? 01 +3                         | frame.short?
            06 +3; 1ms; 02 01                 | frame.short command.not-enabled?
            06; 1ms; 02 01; 11 <02            | command.not-enabled
            """)
    void onSpiAFaultIsAnErrorOnlyWhereItIsProved(String script, String outcome) throws Exception {
        assertThat(onSpi("").play(script).outcome()).isEqualTo(outcome);
    }

    @Test
    void aDelayThatTheSampleRateCannotDecideIsInconclusive() throws Exception {
        // The release and the next first clock are 900 ns apart without the pause.
        for (int over : new int[] {-200, 0, 200}) {
            SpiSynth bus = Script.play(Script.spi("06").pause(1e6 - 900 + over), "01");
            assertThat(onSpi("").run(bus).outcome())
                    .isEqualTo(over < 0 ? "command.too-soon" : over == 0 ? "command.too-soon?" : "");
        }
    }

    @Test
    void theGapBetweenCommandsDoesNotApplyToAReply() throws Exception {
        Trial trial = onI2c(", command-gap: 1ms");
        assertThat(trial.play("44W 07 44R 01; 1ms; 44W 01").outcome()).isEmpty();
        assertThat(trial.play("44W 07 44R 01; 44W 01").outcome()).isEqualTo("command.too-soon");
    }

    @Test
    void aControlByteGovernsOneByteOrTheRestOfTheMessage() throws Exception {
        Trial trial = Trial.onI2c(Script.chip(folder, STREAM) + "@0x3C")
                .play("3CW 00 AF 21 01; 3CW 80 02 C0 A8 80 AF 40 AF 21");
        assertThat(trial.commands())
                .containsExactly("wake", "window (first=1, last=2)", "pixels: A8", "wake", "pixels: AF 21");
    }

    @Test
    void theDataCommandLineIsNamedOrFoundByItsName() throws Exception {
        for (String option : List.of("", ",dc=DC")) {
            assertThat(Trial.onSpi(Script.chip(folder, STREAM) + option)
                            .play("AF 21; 01; 02 *AF *21 AF")
                            .commands())
                    .containsExactly("wake", "window (first=1, last=2)", "pixels: AF 21", "wake");
        }
    }

    /** A8 00 is forbidden, but harmless if the A8 was the argument of a command before it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            false | A8 00                     | register.forbidden-value
            false | A8; 00                    | register.forbidden-value?
            true  | A8; 00                    | register.forbidden-value
            false | AF; AF; AF; A8; 00        | register.forbidden-value
            true  | AD A8 00                  | command.unknown register.forbidden-value?
            true  | AF? AF A8 00              | register.forbidden-value?
            true  | AF? AF AF A8 00           | register.forbidden-value
            true  | A8 05? A8 00              | register.forbidden-value
            """)
    void aStreamIsInDoubtUntilEveryReadingOfItIsInStep(boolean fromReset, String script, String outcome)
            throws Exception {
        assertThat(Trial.onSpi(Script.chip(folder, STREAM), "from-reset " + fromReset)
                        .play(script)
                        .outcome())
                .isEqualTo(outcome);
    }

    @Test
    void aChipWithNoSelectEndsItsFramesAtAPause() throws Exception {
        String chip = Script.chip(folder, "bus: spi\nframing: {type: opcode}\n" + COMMANDS);
        String lines = "spi clk=CLK,mosi=DIN,miso=MISO";
        Trial trial = new Trial(lines, chip + ",gap=50us");
        assertThat(trial.play("60us; 03 01; 20us; 02; 60us; 04 <0C <E4; 60us; 01")
                        .commands())
                .containsExactly("move (x=1, y=2)", "measure (volts=3.3 V)", "unlock ?");
        // With no pause before them, the first bytes may be the end of a frame.
        assertThat(trial.play("55; 60us; 01; 60us; 01").commands()).startsWith("unlock");
        assertThat(trial.outcome()).isEmpty();
        assertThatThrownBy(() -> new Trial(lines, chip).play("01")).hasMessageContaining("gap=100us");
    }

    @Test
    void aPayloadLongerThanOneEventGoesOnInTheNext() throws Exception {
        List<ChipCommand> commands =
                onSpi("").play("05" + " A5".repeat(Words.MAX_SIZE + 3)).events(ChipCommand.class);
        assertThat(commands).extracting(command -> command.data().size()).containsExactly(Words.MAX_SIZE, 3);
        assertThat(commands).extracting(ChipCommand::continues).containsExactly(false, true);
    }
}
