package dev.buslint.bus.detect;

import static dev.buslint.bus.detect.BusFinderTest.WORDS;
import static dev.buslint.bus.detect.BusFinderTest.options;
import static dev.buslint.bus.detect.BusFinderTest.spi;
import static dev.buslint.bus.detect.BusFinderTest.sure;
import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.bus.detect.signals.Buses;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.InputException;
import dev.buslint.model.BusKind;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.Waveform;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Faulty traffic, stale analyzers and neighbouring lines that could pass for something else. */
class MisleadingLinesTest {
    private static final WantedBus SPI_CHIP = new WantedBus(BusKind.SPI, true, true);

    /** Three messages with no acknowledge clock, each of which a port pin frames as a select would. */
    private static Waveform i2cWithoutAcknowledge() {
        I2cSynth synth = new I2cSynth();
        Waveform.Line pin = synth.waveform().line("pin", true);
        for (int i = 0; i < 3; i++) {
            pin.set(synth.pause(50_000).now(), false);
            synth.pause(5000).start().bits(0x72, 8).bits(0x55, 8).bits(0x2A, 7).stop();
            pin.set(synth.pause(5000).now(), true);
        }
        return synth.waveform();
    }

    @Test
    void faultyI2cBesideAPortPinIsNotSpi() throws InputException {
        assertThat(sure(FakeCapture.of(i2cWithoutAcknowledge(), "SCL", "SDA", "D2=pin")))
                .containsExactly("--i2c scl=SCL,sda=SDA");
    }

    @Test
    void sdaLowFromTheStartKeepsItsName() throws InputException {
        assertThat(sure(FakeCapture.of(BusFinderTest.i2c(), "SCL", "SDA=low")))
                .containsExactly("--i2c scl=SCL,sda=SDA");
        assertThat(sure(FakeCapture.of(BusFinderTest.i2c(), "SCK=SCL", "SDA=low")))
                .containsExactly("--i2c scl=SCK,sda=SDA");
    }

    @Test
    void aFaultyBusThatIsAlsoRecordedAsAnalogIsDecodedOnce() throws InputException {
        FakeCapture capture = FakeCapture.of(i2cWithoutAcknowledge(), "SCL", "SDA");
        capture.add("SCL", "SCL", true);
        capture.add("SDA", "SDA", true);
        assertThat(capture.detect().buses())
                .extracting(FoundBus::bus)
                .containsExactly(new BusHint.I2c(capture.channelOf("SCL"), capture.channelOf("SDA")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "tb.dut."})
    void aBusWithAStuckClockIsKeptBesideOneThatWorks(String scope) throws InputException {
        Waveform waveform = spi(0);
        Waveform.Line data = waveform.line("other", false);
        for (int i = 1; i <= 8; i++) {
            data.set(i * 7_000_000L, !data.level());
        }
        FakeCapture capture = FakeCapture.of(
                waveform,
                scope + "adc_sck=CLK",
                scope + "adc_mosi=DIN",
                scope + "adc_cs=CS",
                scope + "lcd_sck=stuck",
                scope + "lcd_mosi=other");
        assertThat(capture.detect().buses())
                .extracting(found -> Buses.clock(found.bus()))
                .containsExactly(capture.channelOf("CLK"), capture.channelOf("stuck"));
    }

    @Test
    void theOnlyReadingIsTakenWithItsDoubt() throws InputException {
        I2cSynth synth = new I2cSynth();
        for (int i = 0; i < 2; i++) {
            synth.start().sendByte(0x72, false).sendByte(0x55, false).stop();
        }
        List<FoundBus> buses =
                FakeCapture.of(synth.waveform(), "a=SDA", "b=SCL").detect().buses();
        assertThat(options(buses)).containsExactly("--i2c scl=b,sda=a");
        assertThat(buses.get(0).doubtful()).isTrue();
        assertThat(buses.get(0).evidence()).contains("faulty");
    }

    @Test
    void twoSelectsAtOnceAreBothActiveLow() throws InputException {
        SpiSynth synth = new SpiSynth().words(WORDS);
        Waveform.Line other = synth.waveform().line("other", true);
        other.set(synth.pause(1000).now(), false);
        other.set(synth.pause(1000).words(0x1234, 0x5678).pause(1000).now(), true);
        assertThat(sure(FakeCapture.of(synth.waveform(), "CLK", "DIN", "CS", "CS1=other")))
                .containsExactly("--spi clk=CLK,mosi=DIN,cs=CS", "--spi clk=CLK,mosi=DIN,cs=CS1");
    }

    @Test
    void aSpikeDoesNotHideAnUnnamedSelect() throws InputException {
        Waveform waveform = spi(0);
        waveform.line("CS", true).spike(waveform.line("CLK", false).edges()[42] + 100_000, 30_000);
        assertThat(sure(FakeCapture.of(waveform, "a=CLK", "b=DIN", "c=CS"))).containsExactly("--spi clk=a,mosi=b,cs=c");
    }

    /** A display's bytes, two commands and then six of data, in frames of one byte or in one frame. */
    private static Waveform display(boolean frameEachByte) {
        SpiSynth synth = new SpiSynth();
        Waveform.Line dc = synth.waveform().line("dc", true);
        synth.select();
        for (int i = 0; i < 64; i++) {
            if (i % 8 == 0 || i % 8 == 2) {
                dc.set(synth.pause(frameEachByte ? 3000 : 400).now(), i % 8 == 2);
            }
            synth.bits(WORDS[i % WORDS.length] + i, 8);
            if (frameEachByte && i < 63) {
                synth.release().select();
            }
        }
        return synth.release().waveform();
    }

    @ParameterizedTest
    @ValueSource(strings = {"D/C", "DC", "A0", "RS", "D/C#", "oled_dc", "DATA/CMD"})
    void aDataCommandLineIsNeitherMisoNorASelect(String name) throws InputException {
        for (boolean frameEachByte : new boolean[] {false, true}) {
            Waveform waveform = display(frameEachByte);
            assertThat(sure(FakeCapture.of(waveform, "D0=CLK", "D1=DIN", name + "=dc", "D3=CS")))
                    .containsExactly("--spi clk=D0,mosi=D1,cs=D3");
            assertThat(sure(FakeCapture.of(waveform, "SCK=CLK", "DATA=DIN", name + "=dc")))
                    .containsExactly("--spi clk=SCK,mosi=DATA");
        }
    }

    @Test
    void sdaBesideSckIsWhatTheOtherLinesLeave() throws InputException {
        assertThat(sure(FakeCapture.of(spi(0), "SCK=CLK", "MOSI=DIN", "SDA=CS")))
                .containsExactly("--spi clk=SCK,mosi=MOSI,cs=SDA");
        assertThat(sure(FakeCapture.of(spi(0), "SCK=CLK", "SDA=DIN", "CS")))
                .containsExactly("--spi clk=SCK,mosi=SDA,cs=CS");
        assertThat(sure(FakeCapture.of(BusFinderTest.i2c(), "SCK=SCL", "SDA", "CS=idle")))
                .containsExactly("--i2c scl=SCK,sda=SDA");
    }

    @Test
    void a0BesideA1IsOnlyAChannel() throws InputException {
        assertThat(sure(FakeCapture.of(spi(0), "A0=CS", "A1=CLK", "A2=DIN")))
                .containsExactly("--spi clk=A1,mosi=A2,cs=A0");
    }

    @Test
    void aChipThatNeedsMosiTakesTheOnlyDataLine() throws InputException {
        FakeCapture capture = FakeCapture.of(spi(0), "CLK", "DOUT=DIN", "CS");
        assertThat(sure(capture)).containsExactly("--spi clk=CLK,miso=DOUT,cs=CS");
        assertThat(options(BusFinder.find(capture, Map.of(), SPI_CHIP).buses()))
                .containsExactly("--spi clk=CLK,mosi=DOUT,cs=CS");
        FakeCapture unnamed = FakeCapture.of(spi(0), "CLK", "MISO=none", "CS", "D3=DIN");
        assertThat(options(BusFinder.find(unnamed, Map.of(), SPI_CHIP).buses()))
                .containsExactly("--spi clk=CLK,mosi=D3,miso=MISO,cs=CS");
    }

    @ParameterizedTest
    @CsvSource({"CS,CLK,", "CLK,DIN,", "CLK,DIN,idle", "CLK,idle,CS", "idle,DIN,CS", "DIN,CLK,CS", "CLK,CS,DIN"})
    void aSavedAnalyzerThatIsOutOfDateGivesWay(String clk, String mosi, String cs) throws InputException {
        FakeCapture capture = FakeCapture.of(spi(0), "a=CLK", "b=DIN", "c=CS", "d=idle");
        capture.hints.add(new BusHint.Spi(
                capture.channelOf(clk),
                capture.channelOf(mosi),
                null,
                cs == null ? null : capture.channelOf(cs),
                0,
                8,
                false,
                false));
        assertThat(sure(capture)).containsExactly("--spi clk=a,mosi=b,cs=c");
        assertThat(capture.detect().buses().get(0).swapped()).isNull();
    }

    @Test
    void theNoiseOfPowerUpIsPassedOver() throws InputException {
        SpiSynth synth = new SpiSynth();
        Random random = new Random(1);
        for (String name : List.of("CLK", "DIN", "CS")) {
            Waveform.Line line = synth.waveform().line(name, false);
            long at = 0;
            for (int i = 0; i < 600; i++) {
                at += 20_000 + random.nextInt(3_000_000);
                line.set(at, !line.level());
            }
        }
        synth.pause(2_000_000);
        for (int i = 0; i < 10; i++) {
            synth.words(WORDS);
        }
        assertThat(sure(FakeCapture.of(synth.waveform(), "a=CLK", "b=DIN", "c=CS")))
                .containsExactly("--spi clk=a,mosi=b,cs=c");
        assertThat(sure(FakeCapture.of(synth.waveform(), "CLK", "DIN", "CS")))
                .containsExactly("--spi clk=CLK,mosi=DIN,cs=CS");
    }

    /** After a read that outlasts what is examined of the clock, each two replies spell an I2C message. */
    @Test
    void aFlashsMisoAndSelectAreNotI2c() throws InputException {
        SpiSynth synth = new SpiSynth().select().exchange(0x03125A69, 0xFFFFFFFFL, 32);
        for (int i = 0; i < 1100; i++) {
            synth.exchange(i, 0xFF, 8);
        }
        synth.release();
        for (int i = 0; i < 6; i++) {
            synth.select().exchange(0x9F0000, 0xFFAAAA, 24).release();
            synth.select().exchange(0x0500, 0x0015, 16).release();
        }
        Detection detection = FakeCapture.of(synth.waveform(), "a=CLK", "b=DIN", "c=CS", "d=MISO")
                .detect();
        assertThat(options(detection.buses())).noneMatch(option -> option.startsWith("--i2c"));
        assertThat(options(detection.candidates())).noneMatch(option -> option.startsWith("--i2c"));
    }

    @ParameterizedTest
    @CsvSource({"600,',mode=1',read the same bits", "300,'',would lose"})
    void dataThatMovesWithTheRiseIsReadSoThatNoBitIsLost(int hold, String mode, String caveat) throws InputException {
        Waveform waveform = new SpiSynth()
                .with(SpiSynth.Span.DATA_SETUP, 0)
                .with(SpiSynth.Span.CS_HOLD, hold)
                .words(WORDS)
                .waveform();
        FakeCapture capture = FakeCapture.of(waveform, "CLK", "MOSI=DIN", "CS");
        assertThat(sure(capture)).containsExactly("--spi clk=CLK,mosi=MOSI,cs=CS" + mode);
        assertThat(capture.detect().buses().get(0).evidence()).contains(caveat);
    }

    @Test
    void aSelectThatIsFoundByBehaviourStillKeepsTheLastBit() throws InputException {
        Waveform waveform = new SpiSynth()
                .with(SpiSynth.Span.DATA_SETUP, 0)
                .with(SpiSynth.Span.CS_HOLD, 300)
                .words(WORDS)
                .waveform();
        FakeCapture capture = FakeCapture.of(waveform, "CLK", "MOSI=DIN", "D5=CS");
        assertThat(sure(capture)).containsExactly("--spi clk=CLK,mosi=MOSI,cs=D5");
        assertThat(capture.detect().buses().get(0).evidence())
                .contains("would lose")
                .doesNotContain("same bits");
    }

    @Test
    void anInterruptThatFramesTheClocksOfANamedBusIsNoSelect() throws InputException {
        Waveform waveform = new SpiSynth().words(WORDS).waveform();
        assertThat(sure(FakeCapture.of(waveform, "CLK", "MOSI=DIN", "IRQ=CS")))
                .containsExactly("--spi clk=CLK,mosi=MOSI");
    }

    @Test
    void aSelectThatRestsLowIsActiveHighThoughClocksRunWithoutIt() throws InputException {
        SpiSynth spi = new SpiSynth();
        Waveform.Line select = spi.waveform().line("chip", false);
        for (int word : WORDS) {
            select.set(spi.now(), true);
            spi.pause(1000).frame(25, word * 257L);
            select.set(spi.now(), false);
            spi.pause(1000).frame(16, word, word, word).pause(100_000);
        }
        assertThat(sure(FakeCapture.of(spi.waveform(), "CLK", "DI=DIN", "CS=chip")))
                .containsExactly("--spi clk=CLK,mosi=DI,cs=CS,cs-active=high");
    }

    @Test
    void oneLongFrameDoesNotMakeALatchOfASelectThatIsActiveHigh() throws InputException {
        SpiSynth spi = new SpiSynth();
        Waveform.Line select = spi.waveform().line("chip", false);
        for (int i = 0; i < WORDS.length; i++) {
            select.set(spi.now(), true);
            spi.words(WORDS[i]).pause(i == 1 ? 1_000_000 : 0);
            select.set(spi.now(), false);
            spi.pause(20_000);
        }
        for (String name : List.of("CS", "D7")) {
            assertThat(sure(FakeCapture.of(spi.waveform(), "CLK", "MOSI=DIN", name + "=chip")))
                    .containsExactly("--spi clk=CLK,mosi=MOSI,cs=" + name + ",cs-active=high");
        }
    }

    @Test
    void aDevicesDriveOfAnOpenDrainBusIsNoSecondBus() throws InputException {
        Waveform waveform = new Waveform();
        new I2cSynth(waveform, "scl", "sda").write(0x38, 0x02, 0x1F);
        new I2cSynth(waveform, "m_scl", "m_sda")
                .start()
                .sendByte(0x70, false)
                .sendByte(0x02, false)
                .sendByte(0x1F, false)
                .stop();
        assertThat(sure(FakeCapture.of(
                        waveform, "top.tb.m_scl=m_scl", "top.tb.m_sda=m_sda", "top.tb.scl=scl", "top.tb.sda=sda")))
                .containsExactly("--i2c scl=top.tb.scl,sda=top.tb.sda");
    }

    @Test
    void theFewBitsOfAVectorThatMoveAreTakenForPins() throws InputException {
        Waveform waveform = new SpiSynth().words(WORDS).waveform();
        assertThat(sure(FakeCapture.of(
                        waveform, "out[0]", "out[1]=CS", "out[2]=CLK", "out[3]=DIN", "out[4]", "out[5]")))
                .containsExactly("--spi 'clk=out[2],mosi=out[3],cs=out[1]'");
    }
}
