package dev.buslint.chip.framing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buslint.capture.InputException;
import dev.buslint.model.DeviceState;
import dev.buslint.model.Finding;
import dev.buslint.model.Rule;
import dev.buslint.model.Verdict;
import dev.buslint.run.analysis.Trial;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Devices behind I2C switches. Register 02 of a MAX6958 keeps what it is given. */
class SwitchTest {
    private static Trial trial(String chips) throws Exception {
        return Trial.onI2c(Stream.of(chips.split(" +", -1))
                .map(word -> word.equals("reset")
                        ? "from-reset true"
                        : "chip " + (word.startsWith("7") ? "pca9548a@0x" + word : word.replace("led", "max6958@0x38")))
                .toArray(String[]::new));
    }

    @Test
    void eachChannelHasADeviceOfItsOwn() throws Exception {
        Trial trial = trial("70 led").play("70W 01; 38W 02 11; 70W 80; 38W 02 22; 70W 01; 38W 02 38R 11");
        assertThat(trial.accesses("[ch0]")).containsExactly("W 02 11", "R 02 11");
        assertThat(trial.accesses("[ch7]")).containsExactly("W 02 22");
        assertThat(trial.result().devices())
                .extracting(DeviceState::name)
                .containsExactly("pca9548a@0x70", "max6958@0x38[ch0]", "max6958@0x38[ch7]");
        assertThat(trial.result().verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void channelsAreNumberedOnThroughASecondSwitch() throws Exception {
        Trial trial = trial("70 71 led").play("70W 00; 71W 02; 38W 02 11; 71W 00; 70W 02; 38W 02 22");
        assertThat(trial.accesses("[ch9]")).containsExactly("W 02 11");
        assertThat(trial.accesses("[ch1]")).containsExactly("W 02 22");
    }

    @Test
    void aSwitchChangesOverAtTheStopWhoeverIsThenAddressed() throws Exception {
        Trial trial =
                trial("70 led max6956@0x40,channel=none").play("70W 01; 70W 02 38W 02 11; 70W 04 40W 02 01; 38W 02 22");
        assertThat(trial.accesses("[ch0]")).containsExactly("W 02 11");
        assertThat(trial.accesses("[ch2]")).containsExactly("W 02 22");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            70 led       | 70W 01; 38W 02 11; 70W 02; 38W 02 22; 70W 01; 38W 02 38R 22   | register.readback
            70 led       | 38W 02 11; 38W 02 38R 22; 70W 00                              | register.readback
            70 led       | 38W 02 11; 70W 03; 38W 02 38R 22                              | ''
            70 led       | 70W 01; 38W 02 11; 70W 03; 38W 02 22; 70W 01; 38W 02 38R 22   | register.readback?
            70 led       | 70W 01; 38W 02 11; 70W 06; 38W 02 22; 70W 01; 38W 02 38R 22   | register.readback
            70 led reset | 70W 01; 38W 01 05; 70W 03; 38W 01 38R 05                      | ''
            70 led reset | 70W 01; 38W 01 05; 70W 00; 38W 01 38R 05                      | ''
            70 led       | 70W 01; 38W 02 11; 70W 02?; 38W 02 22; 70W 01; 38W 02 38R 22  | register.readback?
            70 led       | 70W 01; 38W-; 70W 02; 38W 02 11                               | ''
            70 led       | 70W 01; 38W-; 70W 02; 38W-                                    | device.no-ack
            70 led       | 70W 01; 38W 02 11; 38W-                                       | device.no-ack
            70 led       | 70W 00; 38W-                                                  | device.no-ack
            70 led       | 70W 01                                                        | device.no-traffic
            70 71 led    | 70W 01; 38W 02 11; 70W 02; 38W-; 71W 00                       | ''
            70 24c02@0x50 | 70W 01; 50W-; 50W-                                           | device.no-ack?
            70 led       | 70W 00; 38W 02 11; 70W 01; 38W 02 22; 70W 02; 38W 02 38R 11   | register.readback
            70 led       | 70W 01; 38W 02 11; 70W 02; 38W 02 22; 70W 01; 38W 02 38R 22; 70W 00; 38W | register.readback? device.assumed?
            70 led,channel=none | 70W 01; 38W 02 11; 70W 02; 38W 02 38R 22               | register.readback
            70 led,channel=1 | 70W 02; 38W 02 11; 70W 01; 38W 02 22; 70W 02; 38W 02 38R 11 | ''
            70 led,channel=1 | 70W 01; 38W 02 11                                         | device.no-traffic
            70 led,channel=1 | 70W 02; 38W-                                              | device.no-ack
            70 led,channel=1 | 38W-; 70W 02; 38W 02 11                                   | device.no-ack?
            70 led,channel=1 | 38W 02 11; 70W 02; 38W 02 38R 22                          | register.readback?
            70 led,channel=0 led,channel=1 | 70W 02; 38W 02 11; 70W 03; 38W 02 22; 70W 02; 38W 02 38R 22 | ''
            70 led,channel=0 led,channel=1 | 70W 01; 38W 02 11; 70W 02; 38W 02 22; 70W 03; 38W 02 38R 00 | register.readback? register.readback?
            70 led       | 70W 00; 37W-; 38W-; 39W-; 70W 01; 38W 02 11                   | ''
            70 led       | 70W 01; 38W 02 11; 70W 00; 38W-                               | device.no-ack
            70 led,channel=1 | 70W 02; 38W 02 11; 70W 01; 38W-                           | device.no-ack
            70 led,channel=1 | 70W 02; 38W 02 11; 70W 00; 37W-; 38W-                     | ''
            70 71 led    | 70W 01; 38W 02 11; 70W 02; 38W 02 22; 70W 01; 38W 02 38R 33; 71W 00 | register.readback
            70 71 led    | 70W 01; 38W 02 11; 70W 02; 38W 02 22; 70W 01; 38W 02 38R 22; 71W 00 | register.readback?
            70 71 reset  | 70W 01; 71W 04; 70W 02; 71W 08; 70W 01; 71R 04                | register.readback?
            70 71 reset  | 71W 04; 70W 01; 71R 08                                        | register.readback
            70 71,channel=none reset | 70W 01; 71W 04; 70W 02; 71W 08; 70W 01; 71R 04    | register.readback
            70 71,channel=0 71,channel=1 reset | 70W 01; 71W 04; 70W 02; 71W 08; 70W 01; 71R 04 | ''
            70 71,channel=0 71,channel=1 reset | 70W 01; 71W 04; 70W 02; 71W 08; 70W 01; 71R 08 | register.readback
            70 71 reset  | 71W-; 70W 01; 71W 04                                          | device.no-ack?
            70 71 reset  | 71W-; 70W 01; 71W-                                            | device.no-ack
            """)
    void aFaultIsAnErrorOnlyWhereTheDeviceIsCertain(String chips, String script, String outcome) throws Exception {
        assertThat(trial(chips).play(script).outcome()).isEqualTo(outcome);
    }

    @Test
    void aSwitchBehindAnotherOnlyConnectsWhileItsOwnChannelIsOpen() throws Exception {
        Trial trial = trial("70 71,channel=0 led reset").play("70W 01; 71W 04; 38W 02 11; 70W 02; 38W 02 22");
        assertThat(trial.accesses("[ch10]")).containsExactly("W 02 11");
        assertThat(trial.accesses("[ch1]")).containsExactly("W 02 22");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            70 led           | 70W 01; 38W 02 11; 70W 02; 38W 02 22; 70W 01; 38W 02 38R 22 | register.readback | channel=none
            70 led           | 70W 01; 38W 02 11; 70W 02; 38W 02 38R 22                    | device.assumed    | channel=none
            70 led           | 70W 03; 38W 02 11                                           | device.assumed    | channel=N
            70 led           | 70W 04; 38W 02 11; 70W 00; 38W-                             | device.no-ack     | Open channel 2,
            70 led           | 70W 04; 38W-                                                | device.no-ack     | with channel 2 open
            70 led,channel=1 | 70W 00; 38W-                                                | device.no-ack     | Open channel 1
            70 led,channel=1 | 70W 00; 38W 02 11                                           | device.no-traffic | channel=none
            """)
    void theRemedyNamesTheChannel(String chips, String script, String rule, String remedy) throws Exception {
        assertThat(trial(chips).play(script).events(Finding.class))
                .filteredOn(finding -> finding.rule().equals(rule))
                .singleElement()
                .extracting(Finding::remedy)
                .asString()
                .contains(remedy);
    }

    @Test
    void channelNoneIsNotAdvisedWhereItWouldNotHelp() throws Exception {
        Trial trial = trial("70 led").play("70W 01; 38W 02 11; 70W 02; 38W 02 22; 70W 01; 38W 02 38R 33");
        assertThat(trial.events(Finding.class))
                .singleElement()
                .extracting(Finding::remedy)
                .isEqualTo(Rule.READBACK.remedy());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            led,channel=1        | its bus has no switch
            70 led,channel=8     | the last channel is 7
            70 led led,channel=1 | have the same address
            """)
    void aChannelThatCannotBeIsRefused(String chips, String problem) {
        assertThatThrownBy(() -> trial(chips).play("70W 01"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(problem);
    }
}
