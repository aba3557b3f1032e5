package dev.buslint.bus.detect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.capture.BusHint;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.model.BusKind;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.Waveform;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BusFinderTest {
    static final int[] WORDS = {0x09FF, 0x0A55, 0x0B07, 0x0C01, 0x015A, 0x0233};

    static Waveform i2c() {
        return new I2cSynth().write(0x38, 0x01, 0x5A).readAt(0x38, 4, 0x21).waveform();
    }

    static Waveform spi(int mode) {
        return new SpiSynth(new Waveform(), mode).words(WORDS).waveform();
    }

    private static Waveform both() {
        return new SpiSynth(i2c(), 0).words(WORDS).waveform();
    }

    private static Waveform withInverseSelect(Waveform waveform) {
        Waveform.Line inverse = waveform.line("inverse", false);
        for (long edge : waveform.line("CS", true).edges()) {
            inverse.set(edge, !inverse.level());
        }
        return waveform;
    }

    static List<String> options(List<FoundBus> found) {
        return found.stream().map(bus -> Tally.option(bus.bus())).toList();
    }

    static List<String> sure(FakeCapture capture) throws InputException {
        Detection detection = capture.detect();
        assertThat(detection.candidates()).isEmpty();
        return options(detection.buses());
    }

    @ParameterizedTest
    @CsvSource({
        "SCL,SDA",
        "PB2/SCL,PB1/SDA",
        "tb.dut.i2c_scl,tb.dut.i2c_sda",
        "I2C1SCL,I2C1SDA",
        "SCL P0.5,SDA P1.2",
        "i2cClk,i2cData"
    })
    void aSilentI2cBusIsFoundByName(String scl, String sda) throws InputException {
        FakeCapture capture = FakeCapture.of(new I2cSynth().waveform(), "IRQ", sda + "=SDA", scl + "=SCL");
        assertThat(capture.detect().buses())
                .containsExactly(new FoundBus(
                        new BusHint.I2c(capture.channelOf("SCL"), capture.channelOf("SDA")), "by name", false, null));
    }

    @ParameterizedTest
    @CsvSource({
        "CLK,DIN,LOAD",
        "SCK,SDI,nCS",
        "SCLK,COPI,CS#",
        "rpi_CLK,rpi_MOSI,rpi_CSN",
        "SPI_CLK,MOSI,SPI_SS",
        "CH2 CLK,CH1 MOSI,CH3 /CS",
        "tb.spi_sck,tb.spi_mosi,tb.cs_n[0]"
    })
    void anSpiBusIsFoundByName(String clk, String mosi, String cs) throws InputException {
        FakeCapture capture = FakeCapture.of(spi(0), "CLKOUT", cs + "=CS", mosi + "=DIN", clk + "=CLK");
        BusHint bus = new BusHint.Spi(
                capture.channelOf("CLK"), capture.channelOf("DIN"), null, capture.channelOf("CS"), 0, 8, false, false);
        assertThat(capture.detect().buses()).containsExactly(new FoundBus(bus, "by name", false, null));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theModeOfANamedBusComesFromItsSignals(int mode) throws InputException {
        assertThat(sure(FakeCapture.of(spi(mode), "CLK", "DIN", "CS")))
                .containsExactly("--spi clk=CLK,mosi=DIN,cs=CS,mode=" + mode);
    }

    @Test
    void dataThatSeemsToLeadTheFallingEdgeIsStillModeZero() throws InputException {
        int[] bit = {0};
        Waveform skewed = new SpiSynth()
                .with(SpiSynth.Span.DATA_SETUP, () -> bit[0]++ % 5 == 0 ? 300 : 310)
                .words(WORDS)
                .waveform();
        assertThat(sure(FakeCapture.of(skewed, "a=CLK", "b=DIN", "c=CS"))).containsExactly("--spi clk=a,mosi=b,cs=c");
    }

    @Test
    void plainNamesCostOneShortPassOverThoseLines() throws InputException {
        SpiSynth synth = new SpiSynth();
        for (int i = 0; i < 500; i++) {
            synth.words(WORDS);
        }
        FakeCapture capture = FakeCapture.of(synth.waveform(), "D0", "CLK", "DIN", "CS", "D4");
        assertThat(sure(capture)).hasSize(1);
        assertThat(capture.passes)
                .singleElement()
                .satisfies(pass -> assertThat(pass).hasSize(3));
        assertThat(capture.rowsRead).isLessThan(5000);
    }

    @Test
    void aLatchPulsedAfterTheClocksIsActiveLow() throws InputException {
        SpiSynth synth = new SpiSynth();
        for (int word : WORDS) {
            synth.bits(word, 16).pause(600).select().release();
        }
        assertThat(sure(FakeCapture.of(synth.waveform(), "CLK", "DIN", "CS")))
                .containsExactly("--spi clk=CLK,mosi=DIN,cs=CS");
    }

    @Test
    void aSelectThatRestsLowIsActiveHigh() throws InputException {
        assertThat(sure(FakeCapture.of(withInverseSelect(spi(0)), "CLK", "DIN", "CS=inverse")))
                .containsExactly("--spi clk=CLK,mosi=DIN,cs=CS,cs-active=high");
    }

    @Test
    void faultyTrafficKeepsItsNames() throws InputException {
        Waveform odd = new SpiSynth().frame(3, 5).frame(17, 0x1234).frame(1, 1).waveform();
        assertThat(sure(FakeCapture.of(odd, "CLK", "DIN", "CS"))).containsExactly("--spi clk=CLK,mosi=DIN,cs=CS");
        Waveform noSetup =
                new SpiSynth().with(SpiSynth.Span.DATA_SETUP, 0).words(WORDS).waveform();
        assertThat(sure(FakeCapture.of(noSetup, "CLK", "DIN", "CS"))).containsExactly("--spi clk=CLK,mosi=DIN,cs=CS");
        Waveform cut = new I2cSynth().start().bits(5, 4).stop().waveform();
        assertThat(sure(FakeCapture.of(cut, "SCL", "SDA"))).containsExactly("--i2c scl=SCL,sda=SDA");
    }

    @Test
    void eachChipSelectIsABus() throws InputException {
        Waveform waveform = new SpiSynth()
                .words(WORDS)
                .chipSelect("other")
                .words(0x1234, 0x5678)
                .waveform();
        assertThat(sure(FakeCapture.of(waveform, "CLK", "DIN", "CS0=CS", "CS1=other")))
                .containsExactly("--spi clk=CLK,mosi=DIN,cs=CS0", "--spi clk=CLK,mosi=DIN,cs=CS1");
        assertThat(sure(FakeCapture.of(waveform, "a=CLK", "b=DIN", "c=CS", "d=other")))
                .containsExactly("--spi clk=a,mosi=b,cs=c", "--spi clk=a,mosi=b,cs=d");
    }

    @Test
    void unnamedStrobesOfSeveralShiftRegistersAreNotChosenBetween() throws InputException {
        SpiSynth synth = new SpiSynth();
        for (int i = 0; i < 24; i++) {
            Waveform.Line strobe = synth.waveform().line(i % 4 == 0 ? "seldom" : "often", false);
            strobe.set(synth.bits(WORDS[i % WORDS.length], 16).pause(2000).now(), true);
            strobe.set(synth.pause(500).now(), false);
        }
        Detection detection = FakeCapture.of(synth.waveform(), "a=CLK", "b=DIN", "c=often", "d=seldom")
                .detect();
        assertThat(detection.buses()).isEmpty();
        assertThat(options(detection.candidates()))
                .containsExactly("--spi clk=a,mosi=b,cs=c", "--spi clk=a,mosi=b,cs=d");
    }

    @Test
    void prefixesGroupLinesIntoBuses() throws InputException {
        Waveform waveform = i2c();
        new I2cSynth(waveform, "c", "d").pause(777).write(0x50, 1, 2, 3);
        assertThat(sure(FakeCapture.of(waveform, "SDA2=d", "SCL1=SCL", "SDA1=SDA", "SCL2=c")))
                .containsExactly("--i2c scl=SCL1,sda=SDA1", "--i2c scl=SCL2,sda=SDA2");
    }

    @Test
    void signalsThatProveTheNamesWrongWin() throws InputException {
        FakeCapture swapped = FakeCapture.of(i2c(), "SCL=SDA", "SDA=SCL");
        assertThat(sure(swapped)).containsExactly("--i2c scl=SDA,sda=SCL");
        assertThat(swapped.detect().buses().get(0).evidence()).contains("swapped");
        assertThat(sure(FakeCapture.of(spi(3), "SCL=CLK", "SDA=DIN", "CS")))
                .containsExactly("--spi clk=SCL,mosi=SDA,cs=CS,mode=3");
        assertThat(sure(FakeCapture.of(i2c(), "CLK=SCL", "DATA=SDA"))).containsExactly("--i2c scl=CLK,sda=DATA");
        assertThat(sure(FakeCapture.of(spi(0), "CLK=DIN", "DIN=CLK", "CS")))
                .containsExactly("--spi clk=DIN,mosi=CLK,cs=CS");
        assertThat(sure(FakeCapture.of(spi(0), "CLK", "DIN=CS", "CS=DIN")))
                .containsExactly("--spi clk=CLK,mosi=CS,cs=DIN");
        assertThat(sure(FakeCapture.of(i2c(), "SCL=none", "SDA=none", "D2=SCL", "D3=SDA")))
                .containsExactly("--i2c scl=D2,sda=D3");
    }

    @Test
    void swappedNamesAreReported() throws InputException {
        FakeCapture i2c = FakeCapture.of(i2c(), "SCL=SDA", "SDA=SCL");
        assertThat(i2c.detect().buses())
                .extracting(FoundBus::swapped)
                .containsExactly(new SwappedLines(i2c.channelOf("SCL"), i2c.channelOf("SDA")));
        FakeCapture spi = FakeCapture.of(spi(0), "SCK=CLK", "MOSI=CS", "CS=DIN");
        assertThat(FakeCapture.of(spi(0), "SCK=CLK", "MOSI=DIN", "CS").detect().buses())
                .singleElement()
                .matches(found -> found.swapped() == null);
        assertThat(spi.detect().buses())
                .extracting(FoundBus::swapped)
                .containsExactly(new SwappedLines(spi.channelOf("DIN"), spi.channelOf("CS")));
    }

    @Test
    void givenLinesAreSwappedOnlyIfTheOtherOrderIsI2c() throws InputException {
        FakeCapture capture = FakeCapture.of(both(), "SCL", "SDA", "CLK", "DIN");
        Channel scl = capture.channelOf("SCL");
        Channel sda = capture.channelOf("SDA");
        BusHint.I2c spiLines = new BusHint.I2c(capture.channelOf("DIN"), capture.channelOf("CLK"));
        assertThat(BusFinder.areSwapped(capture, Map.of(), new BusHint.I2c(sda, scl)))
                .isTrue();
        assertThat(BusFinder.areSwapped(capture, Map.of(), new BusHint.I2c(scl, sda)))
                .isFalse();
        assertThat(BusFinder.areSwapped(capture, Map.of(), spiLines)).isFalse();
    }

    @Test
    void aSelectWithNoTellingNameIsFoundByBehaviour() throws InputException {
        assertThat(sure(FakeCapture.of(spi(0), "CLK", "DIN", "D2=CS"))).containsExactly("--spi clk=CLK,mosi=DIN,cs=D2");
    }

    @Test
    void aSavedAnalyzerGivesDirectionAndWordFormatButIsChecked() throws InputException {
        FakeCapture capture = FakeCapture.of(both(), "a=CLK", "b=DIN", "c=CS", "d=SCL", "e=SDA");
        Channel data = capture.channelOf("DIN");
        capture.hints.add(
                new BusHint.Spi(capture.channelOf("CLK"), null, data, capture.channelOf("CS"), 1, 16, true, false));
        capture.hints.add(new BusHint.I2c(capture.channelOf("SDA"), capture.channelOf("SCL")));
        assertThat(sure(capture)).containsExactly("--spi clk=a,miso=b,cs=c,bits=16,order=lsb", "--i2c scl=d,sda=e");
        assertThat(capture.detect().buses().get(0).evidence())
                .isEqualTo("from the saved analyzer; the signals contradict the saved mode 1");
    }

    @Test
    void doubtAboutOneKindOfBusLeavesTheOtherCertain() throws InputException {
        SpiSynth synth = new SpiSynth(i2c(), 0);
        for (int word : WORDS) {
            synth.select().exchange(word, word * 77L, 16).release();
        }
        FakeCapture capture = FakeCapture.of(synth.waveform(), "a=CLK", "b=DIN", "c=MISO", "d=CS", "e=SCL", "f=SDA");
        Detection detection = capture.detect();
        assertThat(options(detection.buses())).containsExactly("--i2c scl=e,sda=f");
        assertThat(options(detection.candidates()))
                .containsExactlyInAnyOrder("--spi clk=a,mosi=b,miso=c,cs=d", "--spi clk=a,mosi=c,miso=b,cs=d");
        assertThat(BusFinder.find(capture, Map.of(), new WantedBus(BusKind.I2C, false, false)))
                .isEqualTo(new Detection(detection.buses(), List.of()));
    }

    @Test
    void findAllLooksBeyondTheNamedBus() throws InputException {
        FakeCapture capture = FakeCapture.of(both(), "SCL", "SDA", "a=CLK", "b=DIN", "c=CS");
        assertThat(sure(capture)).containsExactly("--i2c scl=SCL,sda=SDA");
        assertThat(options(BusFinder.findAll(capture, Map.of()).buses()))
                .containsExactly("--i2c scl=SCL,sda=SDA", "--spi clk=a,mosi=b,cs=c");
    }

    @Test
    void floatingLinesAreHigh() throws InputException {
        FakeCapture capture = FakeCapture.of(i2c(), "a=SDA", "b=SCL");
        capture.openDrain.addAll(List.of("SCL", "SDA"));
        assertThat(sure(capture)).containsExactly("--i2c scl=b,sda=a");
    }

    @Test
    void spikesDoNotHideAnUnnamedBus() throws InputException {
        Waveform waveform = new I2cSynth().write(0x38, 0x01, 0x5A).waveform();
        Waveform.Line scl = waveform.line("SCL", true);
        scl.spike(scl.edges()[8] + 900_000, 40_000);
        assertThat(sure(FakeCapture.of(waveform, "a=SDA", "b=SCL"))).containsExactly("--i2c scl=b,sda=a");
    }

    @Test
    void digitalChannelsGoBeforeAnalogOnes() throws InputException {
        for (List<String> names : List.of(List.of("SCL", "SDA"), List.of("a", "b"))) {
            FakeCapture capture = FakeCapture.of(i2c());
            Channel scl = capture.add(names.get(0), "SCL", true);
            Channel sda = capture.add(names.get(1), "SDA", true);
            assertThat(capture.detect().buses()).extracting(FoundBus::bus).containsExactly(new BusHint.I2c(scl, sda));
            BusHint digital =
                    new BusHint.I2c(capture.add(names.get(0), "SCL", false), capture.add(names.get(1), "SDA", false));
            assertThat(capture.detect().buses()).extracting(FoundBus::bus).containsExactly(digital);
        }
    }

    @Test
    void aLargeDesignIsNarrowedByItsNames() throws InputException {
        Waveform waveform = withInverseSelect(both());
        Decoys.clock(waveform, "system", 100_000, waveform.end());
        FakeCapture capture = FakeCapture.of(waveform);
        for (int i = 0; i < 1500; i++) {
            capture.add("tb.core" + i + ".state", "none", false);
            capture.add("tb.core" + i + ".data[0]", "none", false);
        }
        capture.add("tb.clk", "system", false, "tb.dut.clk", "tb.dut.fifo.clk");
        capture.add("tb.dut.fifo.din", "none", false);
        capture.add("tb.dut.scl_o", "SCL", false);
        capture.add("tb.dut.sda_o", "SDA", false);
        capture.add("tb.dut.sda_oe", "SDA", false);
        capture.add("tb.scl", "SCL", false);
        capture.add("tb.sda", "SDA", false);
        capture.add("tb.pin1", "CLK", false, "tb.dut.sck");
        capture.add("tb.pin2", "DIN", false, "tb.dut.mosi");
        capture.add("tb.pin3", "CS", false, "tb.dut.ss");
        capture.add("tb.dut.ss_active", "inverse", false);
        assertThat(sure(capture))
                .containsExactly("--i2c scl=tb.scl,sda=tb.sda", "--spi clk=tb.pin1,mosi=tb.pin2,cs=tb.pin3");
        assertThat(capture.passes).hasSize(2).last().matches(pass -> !pass.contains(capture.channelOf("system")));
    }

    @Test
    void aCaptureWithNoBusGivesNothing() throws InputException {
        assertThat(sure(FakeCapture.of(i2c()))).isEmpty();
        assertThat(sure(FakeCapture.of(i2c(), "SCL"))).isEmpty();
    }
}
