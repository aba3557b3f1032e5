package dev.buslint.bus.i2c;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.capture.Time;
import dev.buslint.model.BusSummary;
import dev.buslint.model.Finding;
import dev.buslint.model.Parameter;
import dev.buslint.model.Verdict;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.Waveform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is said of a bus with no chip and no option. */
class I2cDiagnosisTest {
    private static final double MILLISECOND = 1e6;

    private final I2cSynth bus = new I2cSynth();

    private Trial endingAfter(double nanos, String... options) throws Exception {
        return Trial.onI2c(options).run(bus.waveform().endAt(bus.pause(nanos).now()), Sampling.at(8_000_000));
    }

    private I2cSynth refused(int address) {
        return bus.start().sendByte(address << 1, false).stop();
    }

    private void drive(String line, boolean level) {
        bus.waveform().line(line, true).set(bus.pause(2000).now(), level);
    }

    @Test
    void aReadThatEndsOnAnAckAndHangsLeadsWithItsCause() throws Exception {
        bus.start().send(0xD1, 0x12);
        drive("SCL", true);
        assertThat(endingAfter(30 * MILLISECOND).faults()).containsExactly("i2c.last-read-acked");

        Trial trial = endingAfter(10 * MILLISECOND);
        assertThat(trial.faults()).containsExactly("i2c.last-read-acked", "i2c.sda-stuck");
        assertThat(trial.result().findings().get(1).follows()).isEqualTo("i2c.last-read-acked");
        assertThat(trial.result().verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void sdaThatNeverRisesIsStuckUnlessItMayBeASliceOfZeros() throws Exception {
        bus.start().send(0, 0, 0);
        Sampling late = Sampling.at(8_000_000).from(9_000_000);
        assertThat(Trial.onI2c().run(bus.waveform(), late).doubts()).containsExactly("i2c.sda-stuck");
        drive("SCL", true);
        assertThat(Trial.onI2c()
                        .run(bus.pause(MILLISECOND).send(0).waveform(), late)
                        .faults())
                .containsExactly("i2c.sda-stuck", "bus.no-traffic");
    }

    @Test
    void sclThatStaysLowInAMessageIsStuck() throws Exception {
        bus.start().send(0xD0);
        assertThat(endingAfter(40 * MILLISECOND).finding("i2c.scl-stuck").message())
                .contains("a write to 0x68");
    }

    @ParameterizedTest
    @CsvSource({"SDA, SCL", "SCL, SDA"})
    void powerGoingOffIsNoHang(String first, String second) throws Exception {
        bus.write(0x68, 1);
        drive(first, false);
        drive(second, false);
        Trial trial = endingAfter(200 * MILLISECOND, "spec smbus");
        assertThat(trial.remarks()).containsExactly("i2c.power");
        assertThat(trial.faults()).isEmpty();
        assertThat(trial.row("tLOW max").verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void theWigglesOfPowerUpAreOneNoteAndAreNotTimed() throws Exception {
        drive("SCL", false);
        drive("SDA", false);
        bus.pause(5 * MILLISECOND);
        drive("SCL", true);
        for (int i = 0; i < 7; i++) {
            bus.waveform().line("SDA", true).set(bus.pause(400).now(), i % 2 == 0);
        }
        bus.pause(MILLISECOND).write(0x68, 1);
        Trial trial = Trial.onI2c("spec i2c-fast")
                .run(bus.waveform(), Sampling.at(8_000_000).from(20_000_000));
        assertThat(trial.events(Finding.class)).extracting(Finding::rule).containsExactly("i2c.power");
    }

    @Test
    void aScanIsNoFaultHoweverOftenItRuns() throws Exception {
        for (int scan = 0; scan < 3; scan++) {
            for (int address = 0x08; address < 0x18; address++) {
                if (address == 0x10) {
                    bus.write(address);
                } else {
                    refused(address);
                }
            }
            bus.write(0x50, 1);
        }
        Trial trial = Trial.onI2c().run(bus);
        assertThat(trial.faults()).isEmpty();
        assertThat(trial.finding("i2c.scan").message()).contains("from 0x08", "0x10");
    }

    @Test
    void pollingSaysHowLongTheDeviceWasBusy() throws Exception {
        long written = bus.write(0x50, 0, 1).now() - 3_000_000;
        refused(0x50);
        refused(0x50);
        refused(0x50).pause((written + 4_000_000_000L - bus.now()) / 1000.0).write(0x50);
        Trial trial = Trial.onI2c().run(bus);
        assertThat(trial.faults()).isEmpty();
        assertThat(trial.finding("i2c.polling").message()).contains("3 polls", "4 ms");
    }

    @Test
    void anAddressThatNeverAnswersTakesThreeTries() throws Exception {
        refused(0x68);
        assertThat(Trial.onI2c().run(refused(0x68)).faults()).isEmpty();
        assertThat(Trial.onI2c().run(refused(0x68)).faults()).containsExactly("i2c.no-answer");
    }

    @ParameterizedTest
    @CsvSource({"0x1C, shifted right", "0x70, shifted left"})
    void theSevenAndEightBitFormsAreToldApart(int tried, String how) throws Exception {
        Trial trial = Trial.onI2c("chip max6958@0x38").run(refused(tried));
        assertThat(trial.faults()).containsExactly("i2c.address-shifted", "device.no-traffic");
        assertThat(trial.finding("i2c.address-shifted").message()).contains(how);
    }

    @Test
    void dataAfterANackIsAFaultButTheNackThatEndsAReadIsNone() throws Exception {
        assertThat(Trial.onI2c()
                        .run(bus.read(0x68, 1, 2)
                                .start()
                                .send(0xD0)
                                .sendByte(1, false)
                                .stop())
                        .faults())
                .isEmpty();
        assertThat(Trial.onI2c()
                        .run(bus.start()
                                .send(0xD0)
                                .sendByte(1, false)
                                .sendByte(2, false)
                                .stop())
                        .faults())
                .containsExactly("i2c.nack-ignored");
    }

    @Test
    void linesThatAreLowThroughoutExplainWhyThereIsNoTraffic() throws Exception {
        Waveform dead = new Waveform();
        dead.line("SCL", false);
        dead.line("SDA", false);
        Trial trial = Trial.onI2c().run(dead, Sampling.at(8_000_000));
        assertThat(trial.finding("i2c.power").message()).contains("no pull-ups");
        assertThat(trial.result().findings().get(1).follows()).isEqualTo("i2c.power");
    }

    @Test
    void aHangTooShortToProveIsStillPointedOut() throws Exception {
        bus.start().send(0xD1).bits(0, 2);
        drive("SCL", true);
        Trial trial = endingAfter(10 * MILLISECOND);
        assertThat(trial.faults()).isEmpty();
        assertThat(trial.finding("capture.truncated").message()).contains("a read from 0x68", "may hang");
    }

    @Test
    void aReservedAddressThatNeverAnswersIsTakenForAFirstByte() throws Exception {
        refused(0x78);
        refused(0x78);
        assertThat(Trial.onI2c().run(refused(0x78)).finding("i2c.no-answer").message())
                .contains("8-bit form of 0x3C");
    }

    @Test
    void aDeviceThatStopsAnsweringTakesThreeRefusals() throws Exception {
        bus.write(0x68, 1);
        refused(0x68);
        assertThat(Trial.onI2c().run(refused(0x68)).remarks()).containsExactly("i2c.nack");
        assertThat(Trial.onI2c().run(refused(0x68)).remarks()).containsExactly("i2c.stops-answering", "i2c.nack");
    }

    @Test
    void aRefusedByteIsARemarkInAWriteOnly() throws Exception {
        assertThat(Trial.onI2c().run(bus.read(0x50, 1, 2).write(0x50)).remarks())
                .isEmpty();
        bus.start().send(0xA0, 0).sendByte(1, false).stop();
        assertThat(Trial.onI2c().run(bus).finding("i2c.data-nack").message()).contains("0x50", "byte 2");
    }

    @Test
    void aMasterThatGivesUpAfterAStretchIsToldSo() throws Exception {
        Trial trial = Trial.onI2c()
                .run(bus.start().send(0x81).pause(MILLISECOND).bits(0, 2).stop());
        assertThat(trial.result().findings())
                .extracting(group -> group.first().rule())
                .containsExactly("i2c.partial-byte", "i2c.stretch");
    }

    @Test
    void aGeneralCallResetLeavesRegistersUnknown() throws Exception {
        Trial trial = Trial.onI2c("chip max6958@0x38")
                .run(bus.write(0x38, 0x02, 0x20).write(0x00, 0x06).readAt(0x38, 0x02, 0x04));
        assertThat(trial.faults()).isEmpty();
        assertThat(trial.finding("i2c.general-call").message()).contains("reset");
    }

    @ParameterizedTest
    @CsvSource({"200, pass", "140, fail"})
    void highSpeedHoldsFromAMasterCodeToTheStop(double low, String verdict) throws Exception {
        bus.start()
                .sendByte(0x09, false)
                .with(I2cSynth.Span.LOW, low)
                .with(I2cSynth.Span.HIGH, 180)
                .with(I2cSynth.Span.DATA_HOLD, 40)
                .with(I2cSynth.Span.START_HOLD, 200)
                .with(I2cSynth.Span.START_SETUP, 200)
                .write(0x48, 0x01);
        Trial trial = Trial.onI2c("spec i2c-high-speed").run(bus.waveform(), Sampling.at(200_000_000));
        assertThat(trial.result().verdict().label()).isEqualTo(verdict);
        assertThat(trial.remarks()).containsExactly("i2c.master-code");
        assertThat(Trial.onI2c("spec i2c-high-speed")
                        .run(bus.write(0x48, 0x01).waveform(), Sampling.at(200_000_000))
                        .row("fSCL max")
                        .verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void stretchesAddUpOnSmbus() throws Exception {
        bus.start()
                .send(0xD0)
                .pause(10 * MILLISECOND)
                .send(1)
                .pause(10 * MILLISECOND)
                .send(2)
                .pause(12 * MILLISECOND)
                .send(3)
                .stop();
        Trial trial = endingAfter(5000, "spec smbus");
        assertThat(trial.row("tLOW max").verdict()).isEqualTo(Verdict.PASS);
        assertThat(trial.row("tLOW:SEXT max").verdict()).isEqualTo(Verdict.FAIL);
        assertThat(trial.finding("i2c.stretch").message()).contains("12.00", "0x68");
    }

    @Test
    void aRuntAfterAStretchNamesTheGlitchThatDropsIt() throws Exception {
        bus.start()
                .send(0xD0)
                .pause(5000)
                .with(I2cSynth.Span.HIGH, 200)
                .bits(0, 1)
                .with(I2cSynth.Span.HIGH, 1200)
                .send(0x12)
                .stop();
        assertThat(Trial.onI2c().run(bus).finding("signal.runt").message())
                .contains("after a stretch", "--glitch 220ns");
        assertThat(Trial.onI2c("glitch 220ns").run(bus).messages()).containsExactly("68W+ 12+");
    }

    @Test
    void withNoChipOnlyCertainSpikesGoAndNoneOnAFastBus() throws Exception {
        long high = bus.start().send(0xD0).now() + 2_400_000;
        bus.send(0x12).stop().waveform().line("SCL", true).spike(high, 30_000);
        assertThat(Trial.onI2c().run(bus.waveform(), Sampling.at(100_000_000)).faults())
                .containsExactly("signal.glitch");

        I2cSynth simulated = new I2cSynth();
        for (I2cSynth.Span span : I2cSynth.Span.values()) {
            simulated.with(span, span == I2cSynth.Span.DATA_HOLD ? 10 : 20);
        }
        assertThat(Trial.onI2c()
                        .runExactly(simulated.write(0x68, 0x12).waveform())
                        .messages())
                .containsExactly("68W+ 12+");
    }

    @Test
    void swappedLinesAreAFindingWhetherFoundOrGiven() throws Exception {
        I2cSynth crossed = new I2cSynth(new Waveform(), "SDA", "SCL");
        for (int i = 0; i < 8; i++) {
            crossed.readAt(0x68, 0x75 + i, 0x68);
        }
        assertThat(new Trial().run(crossed).faults()).containsExactly("bus.swapped-lines");
        assertThat(Trial.onI2c().run(crossed).faults()).startsWith("bus.swapped-lines");
    }

    @Test
    void everyBusIsMeasured() throws Exception {
        bus.with(I2cSynth.Span.LOW, 1200)
                .with(I2cSynth.Span.HIGH, 1300)
                .write(0x68, 1, 2)
                .start()
                .send(0xD0)
                .pause(50_000)
                .send(1)
                .stop();
        BusSummary summary = Trial.onI2c().run(refused(0x50)).result().buses().get(0);

        assertThat(summary.clockPeriod()).isEqualTo(Time.ofNanos(2500));
        assertThat(summary.measured())
                .contains(new BusSummary.Measured(
                        Parameter.LOW, 28 + 19 + 10, Time.ofNanos(1200), Time.ofNanos(1200), Time.ofNanos(51_200)));
        assertThat(summary.addresses())
                .containsExactly(
                        new BusSummary.Address(0x50, false, 1, 1, null),
                        new BusSummary.Address(0x68, false, 2, 0, Time.ofNanos(51_200)));
        assertThat(summary.modes())
                .extracting(mode -> mode.verdict().label() + (mode.suggested() ? "!" : ""))
                .containsExactly("fail", "fail!", "pass");
        assertThat(summary.modes().get(1).unmet().get(0).limit().name()).isEqualTo("tLOW min");
    }
}
