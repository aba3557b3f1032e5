package dev.buslint.chip.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buslint.check.policy.Expectation;
import dev.buslint.model.Finding;
import dev.buslint.model.RegisterAccess;
import dev.buslint.model.Severity;
import dev.buslint.model.TimingRow;
import dev.buslint.model.Verdict;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.Waveform;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the capture leaves in doubt is neither a pass nor an error. */
class DoubtTest {
    private static final int[] SET_UP = {0x0F00, 0x0900, 0x0B02, 0x0C01};
    private static final Sampling USB_ANALYZER = Sampling.at(24_000_000);

    private final SpiSynth spi = new SpiSynth();
    private final I2cSynth i2c = new I2cSynth();

    private static Waveform restingFor(SpiSynth bus, double nanos) {
        return bus.waveform().endAt(bus.pause(nanos).now());
    }

    @Test
    void wordsThatAreNeverLatchedFailOnceTheyHaveWaitedTooLong() throws Exception {
        spi.select().bits(0x0C01, 16).bits(0x0A07, 16);
        Trial trial = Trial.onSpi("chip max7219").run(restingFor(spi, 2000), USB_ANALYZER);
        assertThat(trial.doubts()).containsExactly("frame.unlatched");

        assertThat(trial.run(restingFor(spi, 1e6), USB_ANALYZER).faults()).containsExactly("frame.unlatched");
        assertThat(trial.result().verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aLastLatchThatNeverComesIsAWarning() throws Exception {
        spi.words(0x0C01).select().bits(0x0A07, 16);
        assertThat(Trial.onSpi("chip max7221")
                        .run(restingFor(spi, 1e7), USB_ANALYZER)
                        .finding("frame.unlatched")
                        .severity())
                .isEqualTo(Severity.WARNING);
    }

    @Test
    void aCaptureFromResetCutsNoFrame() throws Exception {
        Waveform waveform = spi.frame(8, 0x04).words(SET_UP).waveform();
        Sampling late = USB_ANALYZER.from(5_100_000);
        assertThat(Trial.onSpi("chip max7219").run(waveform, late).faults()).isEmpty();
        assertThat(Trial.onSpi("chip max7219", "from-reset true")
                        .run(waveform, late)
                        .faults())
                .containsExactly("frame.short");
    }

    @Test
    void aChipWithNoDataOutputIsNeverTakenForAChain() throws Exception {
        spi.frame(16, 0x0401, 0x0207).frame(16, 0x0303, 0x01FF);
        assertThat(Trial.onSpi("chip max6951").run(spi).faults()).containsExactly("frame.long");
        Trial declared = Trial.onSpi("chip max6951,chain=2").run(spi);
        assertThat(declared.faults()).containsExactly("device.no-chain");
        assertThat(declared.result().devices()).hasSize(2);
    }

    @Test
    void aChainIsInferredFromItsOwnFramesHoweverLate() throws Exception {
        for (int i = 0; i < 4500; i++) {
            spi.bits(0, 32);
        }
        spi.frame(16, 0x0C01, 0x0C01).frame(16, 0x0A07, 0x0A07).words(0x0101);
        assertThat(Trial.onSpi("chip max7221")
                        .run(spi.waveform(), Sampling.at(10_000_000))
                        .faults())
                .containsExactly("frame.short");
    }

    @Test
    void aChainThatTheRestOfTheCaptureContradictsLeavesItsFindingsInconclusive() throws Exception {
        for (int i = 0; i < 4300; i++) {
            spi.frame(16, 0x0A00, 0x0A00);
        }
        for (int i = 0; i < 4400; i++) {
            spi.words(0x0A00);
        }
        Trial trial = Trial.onSpi("chip max7221").run(spi.waveform(), Sampling.at(10_000_000));
        assertThat(trial.faults()).isEmpty();
        assertThat(trial.doubts()).containsExactlyInAnyOrder("frame.short", "device.assumed");
    }

    @Test
    void anAddressIsNotInferredWhileAnotherOfTheChipsIsTriedInVain() {
        i2c.write(0x40, 0x04, 0x01).start().sendByte(0x44 << 1, false).stop();
        assertThatThrownBy(() -> Trial.onI2c("chip max6956").run(i2c))
                .hasMessageContaining("0x40 answers, 0x44 is tried in vain");
    }

    @Test
    void anErrorIsInconclusiveOnlyIfItRestsOnTheDoubtfulBits() throws Exception {
        // The address 0x06 is reserved, whatever the data.
        spi.select()
                .bits(0x06, 8)
                .with(SpiSynth.Span.DATA_SETUP, 0)
                .bits(0x55, 8)
                .release();
        Trial trial = Trial.onSpi("chip max6951").run(spi);
        assertThat(trial.faults()).containsExactly("register.reserved", "spi.ambiguous-bit");
        assertThat(trial.events(RegisterAccess.class)).singleElement().matches(RegisterAccess::doubtful);

        trial.run(new SpiSynth().with(SpiSynth.Span.DATA_SETUP, 0).words(0x0600));
        assertThat(trial.doubts()).containsExactly("register.reserved");
        assertThat(trial.result().verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    }

    @Test
    void aReadThatContradictsADoubtfulWriteIsInconclusive() throws Exception {
        i2c.start()
                .send(0x70, 0x02)
                .with(I2cSynth.Span.DATA_HOLD, 1800)
                .send(0x15)
                .with(I2cSynth.Span.DATA_HOLD, 500)
                .stop();
        Trial trial = Trial.onI2c("chip max6958@0x38")
                .run(i2c.readAt(0x38, 0x02, 0x16).readAt(0x38, 0x02, 0x17));
        assertThat(trial.events(Finding.class))
                .filteredOn(finding -> finding.rule().equals("register.readback"))
                .extracting(Finding::inconclusive)
                .containsExactly(true, false);
    }

    @ParameterizedTest
    @ValueSource(ints = {0b1000, 0b1110})
    void sdaThatFallsBeforeTheClockBreaksItsChipsLimit(int bitsBefore) throws Exception {
        i2c.start()
                .send(0x80, 0x02)
                .bits(bitsBefore | 1, 4)
                .with(I2cSynth.Span.DATA_HOLD, -200)
                .bits(0, 1)
                .with(I2cSynth.Span.DATA_HOLD, 500)
                .bits(0, 4)
                .stop();
        assertThat(Trial.onI2c("chip max6956@0x40").run(i2c).row("tHD;STA min").verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void sdaThatRisesBeforeTheClockFallsBreaksItsChipsLimit() throws Exception {
        i2c.start()
                .send(0x80, 0x02)
                .bits(0, 2)
                .with(I2cSynth.Span.DATA_HOLD, -200)
                .bits(1, 1)
                .with(I2cSynth.Span.DATA_HOLD, 500)
                .bits(0, 6)
                .stop();
        assertThat(Trial.onI2c("chip max6956@0x40").run(i2c).row("tBUF min").verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void theBusFreeTimeCountsAfterAMessageThatTheCaptureCut() throws Exception {
        i2c.with(I2cSynth.Span.BUS_FREE, 500).write(0x38, 0x01).write(0x38, 0x02);
        assertThat(Trial.onI2c("spec i2c-fast")
                        .run(i2c.waveform(), USB_ANALYZER.from(20_000_000))
                        .row("tBUF min")
                        .verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void aMaximumFailsWhileItIsStillOpenAndGetsItsOwnRemedy() throws Exception {
        i2c.start().send(0x70).bits(1, 2);
        Trial trial = Trial.onI2c("spec smbus");
        assertThat(trial.run(i2c.waveform().endAt(i2c.pause(24e6).now()), Sampling.at(4_000_000))
                        .row("tLOW max")
                        .verdict())
                .isEqualTo(Verdict.PASS);
        TimingRow row = trial.run(i2c.waveform().endAt(i2c.pause(2e6).now()), Sampling.at(4_000_000))
                .row("tLOW max");
        assertThat(row.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(row.violations().get(0).finding().remedy()).doesNotContain("Lengthen");
    }

    @Test
    void neverWrittenSeesThroughAliasesAndWindows() throws Exception {
        Trial planes = Trial.onSpi("chip max6951")
                .expecting(
                        new Expectation.NeverWritten("digit0"),
                        new Expectation.NeverWritten("p1_digit1"),
                        new Expectation.NeverWritten("p1_digit0"));
        assertThat(planes.run(spi.words(0x2001, 0x6101)).expectations()).containsExactly("fail", "fail", "pass");

        Trial ports = Trial.onI2c("chip max6956@0x40")
                .expecting(new Expectation.NeverWritten("ports12_19"), new Expectation.NeverWritten("ports12_19.P13"));
        assertThat(ports.run(i2c.write(0x40, 0x2C, 0x01)).expectations()).containsExactly("fail", "pass");
    }

    @Test
    void anExpectationThatTurnsOnAnUnseenWriteIsInconclusive() throws Exception {
        Trial trial = Trial.onSpi("chip max7219")
                .expecting(
                        new Expectation.NeverWritten("intensity"),
                        new Expectation.Writes(List.of(new Expectation.Write("intensity", null))),
                        new Expectation.FinalValue("shutdown", "normal"));
        Waveform waveform = spi.words(0x0A07).words(SET_UP).waveform();
        assertThat(trial.run(waveform, USB_ANALYZER).expectations()).containsExactly("fail", "pass", "pass");
        assertThat(trial.run(waveform, USB_ANALYZER.from(12_000_000)).expectations())
                .containsExactly("inconclusive", "inconclusive", "pass");
    }

    @Test
    void aTextIsMatchedByItsSegments() throws Exception {
        Trial trial = Trial.onSpi("chip max7219")
                .expecting(
                        new Expectation.Shows("Err", false),
                        new Expectation.Shows("OFF", true),
                        new Expectation.Shows("On", true));
        spi.words(SET_UP).words(0x037E, 0x0247, 0x0147, 0x034F, 0x0205, 0x0105);
        assertThat(trial.run(spi).expectations()).containsExactly("pass", "pass", "fail");
    }

    @Test
    void aTextThatWasWrittenWhileDisplayTestIsUnknownMayHaveBeenShown() throws Exception {
        spi.words(0x09FF, 0x0B00, 0x0C01, 0x0105, 0x0106);
        assertThat(Trial.onSpi("chip max7219")
                        .expecting(new Expectation.Shows("5", true), new Expectation.Shows("7", true))
                        .run(spi)
                        .expectations())
                .containsExactly("inconclusive", "fail");
    }

    @ParameterizedTest
    @CsvSource({"WAIT, cannot show the 'W'", "12345, too few", "1.5, no point"})
    void aTextThatTheDisplayCannotShowIsRefused(String text, String reason) {
        assertThatThrownBy(() -> Trial.onI2c("chip max6958@0x38")
                        .expecting(new Expectation.Shows(text, false))
                        .run(i2c.write(0x38, 0x04, 0x01)))
                .hasMessageContaining(reason);
    }

    /** Table 14 of the data sheet, and Table 1 for the pin that drives segments 4 to 7. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "max6958 | 1 | 0x80 | SEG0, SEG1, SEG4, SEG5",
                "max6959 | 2 | 0x80 | SEG0, SEG1, SEG2, SEG4, SEG5, SEG6",
                "max6959 | 3 | 0x40 | SEG0, SEG1, SEG2, SEG3"
            })
    void onlySegmentsThatAreScannedAndDrivenAreListed(String chip, int scanLimit, int gpio, String lit)
            throws Exception {
        i2c.write(0x38, 0x24, 0xFF).write(0x38, 0x03, scanLimit).write(0x38, 0x06, gpio);
        assertThat(Trial.onI2c("chip " + chip + "@0x38").run(i2c).display().details())
                .containsExactly("segments " + lit);
    }
}
