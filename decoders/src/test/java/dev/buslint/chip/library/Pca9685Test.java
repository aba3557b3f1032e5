package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Outside;
import org.junit.jupiter.api.Test;

class Pca9685Test {
    private static final int CHIP = 0x40;

    private static Trial run(I2cSynth bus, String... options) throws Exception {
        Trial trial = options.length == 0 ? Trial.onI2c("chip pca9685@0x40") : Trial.onI2c(options);
        return trial.run(bus);
    }

    private static Trial fromReset(I2cSynth bus) throws Exception {
        return run(bus, "chip pca9685@0x40", "from-reset true");
    }

    /** Sets 50 Hz and then example 1 of section 7.3.3, by way of sleep and restart. */
    private static I2cSynth servoDriver() {
        return new I2cSynth()
                .write(CHIP, 0x00, 0x80)
                .readAt(CHIP, 0x00, 0x00)
                .write(CHIP, 0x00, 0x10)
                .write(CHIP, 0xFE, 0x79)
                .write(CHIP, 0x00, 0x00)
                .pause(500_000)
                .readAt(CHIP, 0x00, 0x80)
                .write(CHIP, 0x00, 0xA0)
                .readAt(CHIP, 0x00, 0x20)
                .readAt(CHIP, 0xFE, 0x79)
                .write(CHIP, 0x06, 0x99, 0x01, 0xCC, 0x04)
                .readAt(CHIP, 0x06, 0x99, 0x01, 0xCC, 0x04);
    }

    @Test
    void aServoDriverIsCleanAndSuggestsIt() throws Exception {
        Trial trial = run(servoDriver());
        assertThat(trial.result().findings()).isEmpty();
        assertThat(trial.meanings()).contains("period_at_25mhz=19.988 ms", "high=1, on_at=409", "high=4, off_at=1228");
        assertThat(Trial.onI2c().run(servoDriver()).result().suggestions()).containsExactly("pca9685@0x40");
    }

    @Test
    void theUpdatesOfOneServoSuggestIt() throws Exception {
        I2cSynth bus = new I2cSynth();
        for (int width = 0x33; width < 0x38; width++) {
            assertThat(Trial.onI2c().run(bus.write(0x10, 0)).result().suggestions())
                    .isEmpty();
            bus.write(CHIP, 0x06, 0, 0, width, 0x01);
        }
        assertThat(Trial.onI2c().run(bus).result().suggestions()).containsExactly("pca9685@0x40");
    }

    @Test
    void aBurstStaysAtOneRegisterUntilAutoIncrementIsOn() throws Exception {
        assertThat(fromReset(new I2cSynth().write(CHIP, 0x06, 1, 2)).accesses()).containsExactly("W 06 01", "W 06 02");
    }

    @Test
    void aBurstIsInDoubtWhileTheModeIsUnknown() throws Exception {
        Trial trial = run(new I2cSynth().write(CHIP, 0x06, 1, 2).readAt(CHIP, 0x06, 2));
        assertThat(trial.accesses()).containsExactly("W 06 01", "W 07 02", "R 06 02");
        assertThat(trial.doubts()).containsExactly("register.readback");
        assertThat(trial.finding("device.assumed").message()).contains("mode1.auto_increment");
    }

    @Test
    void bothRunsOfRegistersRollOverToTheFirst() throws Exception {
        Trial trial = run(new I2cSynth()
                .write(CHIP, 0x00, 0x30)
                .readAt(CHIP, 0x45, 0x10, 0x30)
                .write(CHIP, 0xFE, 0x1E, 0x20));
        assertThat(trial.accesses()).containsExactly("W 00 30", "R 45 10", "R 00 30", "W FE 1E", "W 00 20");
        assertThat(trial.faults()).isEmpty();
    }

    @Test
    void allLedLoadsEveryChannelAndReadsZero() throws Exception {
        Trial trial = fromReset(new I2cSynth()
                .write(CHIP, 0x00, 0x20)
                .pause(500_000)
                .write(CHIP, 0xFA, 0x01, 0x02, 0x03, 0x04)
                .readAt(CHIP, 0xFA, 0, 0, 0, 0)
                .readAt(CHIP, 0x42, 0x01, 0x02, 0x03, 0x04));
        assertThat(trial.faults()).isEmpty();
        assertThat(trial.register(0x09)).isEqualTo(0x04);
    }

    @Test
    void thePrescalerIsOnlyWrittenInSleepAndNeverBelowThree() throws Exception {
        Trial awake = fromReset(
                new I2cSynth().write(CHIP, 0x00, 0x00).write(CHIP, 0xFE, 0x79).readAt(CHIP, 0xFE, 0x1E));
        assertThat(awake.faults()).containsExactly("command.not-enabled");
        assertThat(fromReset(new I2cSynth().write(CHIP, 0xFE, 0x01).readAt(CHIP, 0xFE, 0x03))
                        .faults())
                .containsExactly("register.forbidden-value");
    }

    @Test
    void anAllCallIsFollowedWhileTheChipListens() throws Exception {
        Trial listening = fromReset(new I2cSynth().write(0x70, 0x06, 0x55).readAt(CHIP, 0x06, 0x55));
        assertThat(listening.accesses()).containsExactly("W 06 55", "R 06 55");
        assertThat(listening.faults()).isEmpty();
        Trial deaf = fromReset(
                new I2cSynth().write(CHIP, 0x00, 0x00).write(0x70, 0x06, 0x55).readAt(CHIP, 0x06, 0x55));
        assertThat(deaf.faults()).containsExactly("register.readback");
        assertThat(deaf.doubts()).isEmpty();
    }

    @Test
    void aSubCallIsFollowedAtTheAddressThatWasProgrammed() throws Exception {
        Trial trial = run(
                new I2cSynth().write(CHIP, 0x03, 0xC0).write(CHIP, 0x00, 0x04).write(0x60, 0x08, 0x12));
        assertThat(trial.register(0x08)).isEqualTo(0x12);
    }

    @Test
    void anAllCallThatItMayHaveTakenLeavesItInDoubtAlsoWhenThatAddressIsDeclared() throws Exception {
        I2cSynth bus =
                new I2cSynth().write(CHIP, 0x06, 0x11).write(0x70, 0x06, 0x55).readAt(CHIP, 0x06, 0x55);
        assertThat(run(bus).doubts()).containsExactly("register.readback");
        assertThat(run(bus, "chip pca9685@0x40", "chip pca9685@0x70").doubts()).containsExactly("register.readback");
    }

    @Test
    void aSoftwareResetIsNoWrongReadBack() throws Exception {
        assertThat(run(new I2cSynth().write(CHIP, 0x00, 0x20).write(0x00, 0x06).readAt(CHIP, 0x00, 0x11))
                        .faults())
                .isEmpty();
    }

    @Test
    void aClockAtOneOfItsAddressesDoesNotSuggestIt() throws Exception {
        Trial trial = new Trial().run(Outside.corpus("sigrok/i2c/rtc_dallas_ds1307/rtc_ds1307_200khz.sr"));
        assertThat(trial.accesses()).isEmpty();
        assertThat(trial.result().suggestions()).doesNotContain("pca9685@0x68");
    }
}
