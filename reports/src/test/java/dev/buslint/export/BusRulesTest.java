package dev.buslint.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.api.Buslint;
import dev.buslint.config.ProjectFile;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.FindingGroup;
import dev.buslint.model.Rule;
import dev.buslint.run.settings.Settings;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.SrFile;
import dev.buslint.samples.Waveform;
import dev.buslint.text.Explanations;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each rule that names a fault of the bus is explained, is drawn and can be waived. */
class BusRulesTest {
    private static final double LONG_ENOUGH = 40e6;
    private static final String I2C = "i2c: scl=SCL,sda=SDA";
    private static final String SPI = "spi: clk=CLK,mosi=DIN,cs=CS";
    private static final String WITH_MISO = SPI + ",miso=MISO";
    private static final int[] WORDS = {0x0F00, 0x09FF, 0x0A07, 0x0B03, 0x0C01, 0x0155};

    private static Browser browser;

    @TempDir
    Path folder;

    /** {@code settings} are lines of a project file. */
    private record Fault(Rule rule, String settings, Waveform waveform) {
        @Override
        public String toString() {
            return rule.id();
        }
    }

    private static Fault i2c(Rule rule, String chip, UnaryOperator<I2cSynth> play) {
        I2cSynth bus = play.apply(new I2cSynth());
        return new Fault(
                rule, I2C + chips(chip), bus.waveform().endAt(bus.pause(5000).now()));
    }

    private static Fault spi(Rule rule, String settings, Consumer<SpiSynth> play) {
        SpiSynth bus = new SpiSynth();
        play.accept(bus);
        return new Fault(rule, settings, bus.waveform());
    }

    private static String chips(String chip) {
        return chip.isEmpty() ? "" : "\nchips: ['" + chip + "']";
    }

    private static I2cSynth refused(I2cSynth bus, int... addresses) {
        IntStream.of(addresses)
                .forEach(address -> bus.start().sendByte(address << 1, false).stop());
        return bus;
    }

    private static I2cSynth drive(I2cSynth bus, String line, boolean level) {
        bus.waveform().line(line, true).set(bus.pause(2000).now(), level);
        return bus;
    }

    private static long clockEdge(SpiSynth bus, int index) {
        return bus.waveform().line("CLK", false).edges()[index];
    }

    static List<Fault> faults() {
        return Stream.concat(i2cFaults().stream(), spiFaults().stream()).toList();
    }

    private static List<Fault> i2cFaults() {
        I2cSynth crossed = new I2cSynth(new Waveform(), "SDA", "SCL");
        IntStream.range(0, 8).forEach(i -> crossed.readAt(0x68, 0x75 + i, 0x68));
        return List.of(
                i2c(
                        Rule.SDA_STUCK,
                        "",
                        bus -> drive(bus.start().send(0xD1).bits(0, 2), "SCL", true)
                                .pause(LONG_ENOUGH)),
                i2c(Rule.SCL_STUCK, "", bus -> bus.start().send(0xD0).pause(LONG_ENOUGH)),
                i2c(
                        Rule.STRETCH,
                        "",
                        bus -> bus.start().send(0xD0).pause(90_000).send(1).stop()),
                i2c(Rule.NO_ANSWER, "", bus -> refused(bus, 0x68, 0x68, 0x68)),
                i2c(
                        Rule.NACK_IGNORED,
                        "",
                        bus -> bus.start()
                                .sendByte(0xD0, false)
                                .sendByte(1, false)
                                .stop()),
                i2c(Rule.SCAN, "", bus -> refused(bus, 8, 9, 10, 11, 12)),
                i2c(Rule.POLLING, "", bus -> refused(bus, 0x50, 0x50).write(0x50)),
                i2c(Rule.STOPS_ANSWERING, "", bus -> refused(bus.write(0x50), 0x50, 0x50, 0x50)),
                i2c(
                        Rule.DATA_NACK,
                        "",
                        bus -> bus.start().send(0xA0).sendByte(1, false).stop()),
                i2c(Rule.ADDRESS_SHIFTED, "max6958@0x38", bus -> refused(bus, 0x1C)),
                i2c(Rule.GENERAL_CALL, "", bus -> bus.write(0, 6)),
                i2c(
                        Rule.MASTER_CODE,
                        "",
                        bus -> bus.start().sendByte(0x09, false).write(0x48, 1)),
                i2c(
                        Rule.POWER,
                        "",
                        bus -> drive(drive(bus.write(0x68), "SCL", false), "SDA", false)
                                .pause(2e6)),
                new Fault(Rule.SWAPPED_LINES, "", crossed.waveform()));
    }

    private static List<Fault> spiFaults() {
        Waveform restsLow = new Waveform();
        restsLow.line("CLK", false).set(5_100_000, true);
        return List.of(
                spi(
                        Rule.RUNT,
                        SPI,
                        bus -> bus.words(WORDS)
                                .waveform()
                                .line("CLK", false)
                                .spike(clockEdge(bus, 70) + 20_000, 20_000)),
                spi(Rule.PARTIAL_WORD, SPI, bus -> bus.words(WORDS).frame(13, 1)),
                spi(Rule.NOT_SELECTED, SPI, bus -> bus.bits(0x9F, 16)),
                spi(
                        Rule.SILENT_MISO,
                        WITH_MISO,
                        bus -> bus.select().exchange(0x9F, 0, 16).release()),
                spi(
                        Rule.SELECT_OVERLAP,
                        "spi: ['clk=CLK,mosi=DIN,miso=MISO,cs=CS', 'clk=CLK,mosi=DIN,miso=MISO,cs=CS2']",
                        bus -> bus.select()
                                .chipSelect("CS2")
                                .select()
                                .exchange(5, 6, 8)
                                .release()),
                spi(Rule.LATE_MISO, WITH_MISO, bus -> {
                    Waveform.Line miso = bus.words(WORDS).waveform().line("MISO", false);
                    IntStream.range(0, 96).forEach(bit -> miso.set(clockEdge(bus, 2 * bit) + 80_000, bit % 3 == 0));
                }),
                new Fault(
                        Rule.IDLE_LEVEL,
                        SPI,
                        new SpiSynth(restsLow, 3).words(WORDS).waveform()),
                new Fault(
                        Rule.WRONG_MODE,
                        SPI + chips("max7219"),
                        new SpiSynth(new Waveform(), 1)
                                .with(SpiSynth.Span.DATA_SETUP, 260)
                                .words(WORDS)
                                .waveform()),
                spi(Rule.NO_EFFECT, SPI + chips("max7219"), bus -> bus.words(0, 0)),
                spi(
                        Rule.UNLATCHED,
                        SPI + chips("max7219"),
                        bus -> bus.select()
                                .bits(0x0A07, 16)
                                .bits(0x0C01, 16)
                                .pause(1e6)
                                .waveform()
                                .endAt(bus.now())),
                spi(Rule.NO_CHAIN, SPI + chips("max6951,chain=2"), bus -> bus.frame(16, 0x0401, 0x0207)),
                spi(Rule.ASSUMED, SPI + chips("max7221"), bus -> {
                    IntStream.range(0, 4300).forEach(i -> bus.frame(16, 0x0A00, 0x0A00));
                    IntStream.range(0, 4400).forEach(i -> bus.words(0x0A00));
                }));
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    private Path capture() {
        return folder.resolve("a.sr");
    }

    private Path project(Fault fault) throws Exception {
        SrFile.write(fault.waveform(), Sampling.at(100_000_000), capture());
        return Files.writeString(
                folder.resolve("buslint.yaml"),
                "version: 1\ncaptures: [a.sr]\n" + fault.settings() + "\nwaivers: [{rule: " + fault
                        + ", reason: known}]\n");
    }

    private Path export(Fault fault, String name) throws Exception {
        Settings settings = new ProjectFile(project(fault)).settingsFor(capture());
        return Fixtures.export(
                capture(), settings, folder.resolve(name), null, fault.rule() == Rule.ASSUMED ? "100us" : null);
    }

    @ParameterizedTest
    @MethodSource("faults")
    void isExplainedAndCanBeWaived(Fault fault) throws Exception {
        assertThat(new Explanations().of(fault.rule().id(), false)).contains("means", "causes", "fix");
        CaptureResult result =
                (CaptureResult) Buslint.checkProject(project(fault)).outcomes().get(0);
        assertThat(result.findings())
                .filteredOn(group -> group.first().rule().equals(fault.rule().id()))
                .extracting(FindingGroup::waiver)
                .containsOnly("known");
    }

    @ParameterizedTest
    @MethodSource("faults")
    void isInEachExport(Fault fault) throws Exception {
        for (String name : List.of("a.svg", "a.vcd", "a.trace.json", "a.csv")) {
            assertThat(export(fault, name)).content().contains(fault.rule().id());
        }
    }

    @ParameterizedTest
    @MethodSource("faults")
    void isOnThePage(Fault fault) throws Exception {
        browser = browser == null ? new Browser() : browser;
        browser.open(export(fault, "a.html"), "q=" + fault);
        browser.await(
                "the finding", () -> browser.text("#rows").contains(fault.rule().id()));
        browser.click("#rows .row");
        assertThat(browser.text("#detail"))
                .contains(
                        fault.rule() == Rule.ASSUMED
                                ? "inconclusive"
                                : fault.rule().severity().label(),
                        "Waived: known");
        assertThat(browser.console()).isEmpty();
    }

    @Test
    void aLongFindingShowsAgainInAVcdOnceAShortOneInsideItIsOver() throws Exception {
        List<String> values =
                Files.readAllLines(export(i2c(Rule.NO_ANSWER, "", bus -> refused(bus, 0x68, 0x68, 0x68)), "a.vcd"));
        // The first NACK begins with it and shares its value; the other two interrupt it.
        assertThat(values)
                .filteredOn(line -> line.startsWith("swarning_i2c.no-answer"))
                .hasSize(2);
    }

    @Test
    void doubtIsMarkedInLabelsAndInCsv() throws Exception {
        Fault doubtful = spi(
                Rule.UNKNOWN_REGISTER,
                SPI + chips("max6951"),
                bus -> bus.with(SpiSynth.Span.DATA_SETUP, 0).words(0x0C01));
        assertThat(export(doubtful, "a.vcd")).content().contains("s0C? ", "=_0x01?", "inconclusive_register.unknown");
        assertThat(export(doubtful, "a.csv"))
                .content()
                .contains("16 bits (in doubt)", "register.unknown,,,inconclusive,")
                .containsPattern("\nregister,.*\\(in doubt\\)");
    }
}
