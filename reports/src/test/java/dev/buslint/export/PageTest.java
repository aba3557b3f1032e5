package dev.buslint.export;

import static dev.buslint.export.Fixtures.chip;
import static dev.buslint.export.Fixtures.export;
import static dev.buslint.export.Fixtures.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.buslint.capture.InputException;
import dev.buslint.run.settings.Settings;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Outside;
import dev.buslint.samples.SpiSynth;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.WheelInput;

/** Drives the page in a browser. No test may leave anything on its console. */
class PageTest {
    private static final String EVENTS = "#rows .row span:last-child";
    private static final String SELECTED = "#rows [aria-current=true] span:last-child";
    private static final int RULER = 12;

    private static Browser browser;

    @TempDir
    Path folder;

    /** Not before all, so that without a browser each test is reported as skipped. */
    @BeforeEach
    void start() {
        browser = browser == null ? new Browser() : browser;
    }

    @AfterEach
    void theConsoleIsEmpty() {
        if (browser != null) {
            assertThat(browser.console()).isEmpty();
        }
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    private Path page(Path capture, Settings settings) throws InputException {
        return export(capture, settings, folder.resolve("page.html"));
    }

    /** One digit that shows 1 from about 50 µs, 7 from 1 ms and 8 from 2 ms. */
    private Path counter() throws IOException {
        SpiSynth bus = new SpiSynth().words(0x0F00, 0x09FF, 0x0B00, 0x0C01, 0x0101);
        return Fixtures.record(
                bus.pause(1e6)
                        .words(0x0107)
                        .pause(1e6)
                        .words(0x0108)
                        .pause(1e6)
                        .words(0)
                        .waveform(),
                folder);
    }

    @Test
    void opensOnTheTrafficAndZoomsAndPans() throws Exception {
        Path capture = Fixtures.record(
                new I2cSynth()
                        .pause(50e6)
                        .write(0x38, 1, 2)
                        .pause(50e6)
                        .write(0x38, 3)
                        .waveform(),
                folder);
        browser.open(page(capture, new Settings()), "");
        double[] opened = browser.view();
        assertThat(opened[0]).isBetween(49_990.0, 50_005.0);
        assertThat(opened[1]).isBetween(50_085.0, 50_110.0);

        browser.perform(browser.actions()
                .scrollFromOrigin(WheelInput.ScrollOrigin.fromViewport(browser.x(0.5), browser.y(60)), 0, -240));
        double[] zoomed = browser.view();
        double span = zoomed[1] - zoomed[0];
        assertThat(span).isLessThan(0.7 * (opened[1] - opened[0]));
        assertThat(zoomed[0] + zoomed[1]).isCloseTo(opened[0] + opened[1], within(1.0));

        browser.perform(browser.actions()
                .moveToLocation(browser.x(0.75), browser.y(60))
                .clickAndHold()
                .moveToLocation(browser.x(0.25), browser.y(60))
                .release());
        assertThat(browser.view()[0]).isCloseTo(zoomed[0] + span / 2, within(0.5));

        browser.press("0");
        assertThat(browser.view()[1]).isGreaterThan(100_000);
    }

    @Test
    void searchAndFiltersNarrowTheTableAndARowLeadsTheWaveform() throws Exception {
        browser.open(page(sample("max6959-clean"), chip("max6959@0x38")), "view=0,0.00005");
        browser.press("/", "write digit -decode -scan");
        assertThat(browser.all(EVENTS)).hasSize(4).allMatch(text -> text.startsWith("write digit"));
        browser.click("#rows .row:nth-child(3)");
        assertThat(browser.text(SELECTED)).startsWith("write digit2 = 0x03");
        assertThat(browser.view()[0]).isGreaterThan(300);
        assertThat(browser.all(".register.changed span:nth-child(3)")).containsExactly("digit0", "digit1", "digit2");
        assertThat(browser.all(".register.unknown span:nth-child(3)")).contains("digit3");
        browser.click("input[name=registers]");
        assertThat(browser.text("#row-count")).isEqualTo("no event matches");
    }

    @Test
    void theTableFollowsTheWaveformWithOnlyTheRowsInSight() throws Exception {
        I2cSynth bus = new I2cSynth();
        IntStream.range(0, 3000).forEach(i -> bus.write(0x50, i >> 8, i & 0xFF));
        browser.open(page(Fixtures.record(bus.waveform(), folder), new Settings()), "");
        assertThat(browser.text("#row-count")).isEqualTo("3,000 events");
        browser.perform(browser.actions()
                .moveToLocation(browser.x(0.07), browser.y(170))
                .click());
        assertThat(browser.text(SELECTED)).isEqualTo("0x50 write: 00 00");
        browser.press(Keys.END);
        assertThat(browser.all(EVENTS)).hasSizeLessThan(50).endsWith("0x50 write: 0B B7");
        browser.evaluate("document.getElementById('scroller').scrollTop = 22 * 256");
        browser.await("the scrolled rows", () -> browser.all(EVENTS).get(0).equals("0x50 write: 01 00"));
    }

    @Test
    void findingsAreVisitedInOrderOfTimeAndThePlaceCanBeShared() throws Exception {
        I2cSynth bus = new I2cSynth().write(0x38, 0x05, 0x00).pause(5e6);
        bus.with(I2cSynth.Span.START_HOLD, 250).write(0x38, 0x02, 0x1F);
        Path page = page(Fixtures.record(bus.waveform(), folder), chip("max6959@0x38"));
        browser.open(page, "");
        browser.click("#next-finding");
        assertThat(browser.text("#detail")).contains("register.reserved");
        browser.press("n");
        assertThat(browser.text("#finding-count")).startsWith("2 of ");
        double[] view = browser.view();
        assertThat(view[0]).isGreaterThan(5000);
        assertThat(view[1] - view[0]).isLessThan(5);

        browser.open(page, browser.fragment());
        assertThat(browser.text(SELECTED)).contains("tHD;STA is 250 ns ± 41.667 ns", "≥ 600 ns");
        assertThat(browser.view()).containsExactly(view, within(0.1));
        browser.press("p");
        assertThat(browser.text("#detail")).contains("register.reserved");
    }

    @Test
    void theDisplayFollowsScrubbingAndPlay() throws Exception {
        browser.open(page(counter(), chip("max7219")), "view=0,0.003&a=0");
        assertThat(browser.all(".leds .query")).hasSize(8);
        browser.perform(browser.actions()
                .moveToLocation(browser.x(0.2), browser.y(RULER))
                .click());
        assertThat(browser.all(".leds .lit")).hasSize(2);
        browser.perform(browser.actions()
                .clickAndHold()
                .moveToLocation(browser.x(0.5), browser.y(RULER))
                .release());
        assertThat(browser.all(".leds .lit")).hasSize(3);
        assertThat(browser.text(".register.changed")).contains("digit0", "0x07", "was\u00a00x01");
        browser.press(" ");
        browser.await("an 8", () -> browser.all(".leds .lit").size() == 7);
    }

    @Test
    void aRangeOpensWithWhatTheChipHeldAlready() throws Exception {
        browser.open(export(counter(), chip("max7219"), folder.resolve("page.html"), "1.5ms", "2.5ms"), "a=0");
        assertThat(browser.text("#cursors")).startsWith("A1.499");
        assertThat(browser.text(".leds title")).contains("\"7\", on");
        assertThat(browser.all(".register.changed")).isEmpty();
        assertThat(browser.text("#row-count")).isEqualTo("2 events");
    }

    /** Moves the pointer down the column of names, and gives the depth of the row that has this one. */
    private static int row(String name) {
        for (int depth = 36; depth < browser.wave().getSize().getHeight(); depth += 16) {
            if (tipAt(60, depth).equals(name)) {
                return depth;
            }
        }
        throw new AssertionError("no row in view is called " + name);
    }

    private static String tipAt(int x, int depth) {
        browser.perform(browser.actions().moveToLocation(x, browser.y(depth)).pause(0));
        return browser.text("#tip:not([hidden]) div");
    }

    /** The depth of the highest strongly coloured pixel at a share of the view, from a depth on. */
    private static long inkAt(double share, int from) {
        return (Long) browser.evaluate("""
            (copy => {
              copy.drawImage(document.getElementById('wave'), -%d, 0);
              const column = copy.getImageData(0, 0, 1, 900).data;
              for (let y = %d; y < 900; y++) {
                const [red, green, blue, alpha] = column.slice(4 * y, 4 * y + 4);
                if (alpha > 200 && Math.max(green, blue) - red > 60) return y;
              }
              return -1;
            })(new OffscreenCanvas(1, 900).getContext('2d'))""".formatted(browser.x(share), from));
    }

    @Test
    void aReadingThatChangesIsPlottedAndOthersCanBePicked() throws Exception {
        Path page = page(sample("lm75-warming"), chip("lm75@0x48"));
        browser.open(page, "");
        assertThat(browser.view()[1] - browser.view()[0]).isGreaterThan(7.9e6);
        assertThat(browser.all("#choices label:has(:checked) span:first-of-type"))
                .containsExactly("OS", "temperature");
        int plot = row("temperature");
        assertThat(tipAt(browser.x(0.1), plot))
                .startsWith("read temperature = 24 °C")
                .endsWith("24 to 33.625 °C in all");
        assertThat(inkAt(0.7, 40)).isPositive().isLessThan(inkAt(0.1, 40) - 80);
        browser.click("#picked");
        browser.click("input[name=overtemperature]");
        browser.open(page, browser.fragment());
        assertThat(tipAt(browser.x(0.5), row("overtemperature"))).startsWith("write overtemperature = 30 °C");
    }

    @Test
    void aPeakStaysInThePlotWhenManyReadingsShareAPixel() throws Exception {
        I2cSynth bus = new I2cSynth().write(0x48, 0);
        IntStream.range(0, 5000).forEach(i -> bus.read(0x48, i == 2500 ? 90 : 20 + i % 2, 0));
        browser.open(page(Fixtures.record(bus.waveform(), folder), chip("lm75@0x48")), "");
        long peak = IntStream.rangeClosed(-3, 3)
                .mapToLong(step -> inkAt(0.5 + step / 1000.0, 40))
                .min()
                .orElseThrow();
        assertThat(peak).isPositive().isLessThan(inkAt(0.3, 40) - 80);
    }

    /** The receiver's IRQ falls when a packet has come, and its FIFO is no longer empty. */
    @Test
    void theRealRadioShowsAPlotAndItsInterruptLine() throws Exception {
        Path capture = Outside.corpus("sigrok/spi/nrf24l01/nrf24l01-communication.sr");
        browser.open(page(capture, chip("nrf24l01,cs=rpi_CSN")), "view=0.03,0.034");
        int interrupt = row("rpi_IRQ");
        assertThat(tipAt(browser.x(0.35), interrupt)).startsWith("low for ");
        assertThat(inkAt(0.35, interrupt - 18)).isGreaterThan(inkAt(0.05, interrupt - 18) + 8);
        int plot = row("rx_empty");
        assertThat(tipAt(browser.x(0.05), plot)).startsWith("read rx_empty = 1");
        assertThat(tipAt(browser.x(0.55), plot)).startsWith("read rx_empty = 0");
    }

    @Test
    void aDecodedTableHasPlotsThoughItHasNoEdges() throws Exception {
        StringBuilder trace = new StringBuilder("# tracer: nop\n");
        for (int second = 10; second < 20; second++) {
            String head = "sensors-1 [000] .... " + second;
            trace.append(head + ".000100: i2c_write: i2c-1 #0 a=048 f=0000 l=1 [00]\n")
                    .append(head + ".000101: i2c_read: i2c-1 #1 a=048 f=0001 l=2\n")
                    .append(head + ".000600: i2c_reply: i2c-1 #1 a=048 f=0001 l=2 [%02x-80]\n".formatted(second))
                    .append(head + ".000601: i2c_result: i2c-1 n=2 ret=2\n");
        }
        browser.open(page(Files.writeString(folder.resolve("trace.txt"), trace), chip("lm75@0x48")), "view=10,20");
        assertThat(tipAt(browser.x(0.55), row("temperature"))).startsWith("read temperature = 15.5 °C");
    }

    @Test
    void knownRegistersComeFirst() throws Exception {
        browser.open(
                page(Fixtures.record(new I2cSynth().write(0x48, 3, 80, 0).waveform(), folder), chip("lm75@0x48")),
                "a=1");
        assertThat(browser.all(".register span:nth-child(3)"))
                .containsExactly("overtemperature", "temperature", "configuration", "hysteresis");
    }

    @Test
    void matricesAndPortsAreDrawn() throws Exception {
        browser.open(page(sample("max7219-matrix"), chip("max7219,layout=matrix")), "a=1");
        // The dots of an H on the left, and of an i on the right.
        assertThat(browser.all(".leds svg:first-child .lit")).hasSize(28);
        assertThat(browser.all(".leds svg:last-child .lit")).hasSize(15);
        browser.open(page(sample("max6956-clean"), chip("max6956@0x40").set("from-reset", "true")), "a=1");
        assertThat(browser.all(".leds g:has(.lit) text:first-child"))
                .containsExactly("P12", "P13", "P14", "P15", "P16");
    }

    @Test
    void twoCursorsSnapToEdgesAndMeasureAtNegativeTimes() throws Exception {
        browser.open(
                page(Fixtures.beforeTrigger(folder), new Settings().set("sample-rate", "10MHz")),
                "view=-0.0001,-0.00008");
        // The START is at -95 µs, and SCL first rises 2.8 µs later.
        browser.perform(browser.actions()
                .moveToLocation(browser.x(0.25) + 3, browser.y(RULER))
                .click()
                .keyDown(Keys.SHIFT)
                .moveToLocation(browser.x(0.39) - 3, browser.y(RULER))
                .click()
                .keyUp(Keys.SHIFT));
        assertThat(browser.text("#cursors")).startsWith("A-95.0 µsB-92.2 µsΔ2.8 µs ± 100 ns");
    }

    @Test
    void hostileNamesStayTextAndABadFragmentIsIgnored() throws Exception {
        Path capture = Fixtures.hostile(folder);
        browser.open(page(capture, Fixtures.i2c()), "view=x,1e999&a=&mark=99,-1&q=%3Cimg%20src=x%3E");
        browser.perform(browser.actions().moveToLocation(60, browser.y(60)));
        assertThat(browser.text("#tip")).isEqualTo(Fixtures.HOSTILE);
        assertThat(browser.text("h1")).isEqualTo(capture.getFileName().toString());
        assertThat(browser.all("img, h1 *")).isEmpty();
        assertThat(browser.all("script")).hasSize(1);
    }

    @Test
    void theThemeReachesTheCanvasAndTheHelpListsTheKeys() throws Exception {
        browser.open(page(Fixtures.threeBuses(folder), new Settings()), "");
        String corner = """
 (copy => (copy.drawImage(document.getElementById('wave'), 0, 0), copy.getImageData(1, 1, 1, 1).data[0]))(
     new OffscreenCanvas(2, 2).getContext('2d'))""";
        long before = (Long) browser.evaluate(corner);
        browser.press("t");
        assertThat(Math.abs((Long) browser.evaluate(corner) - before)).isGreaterThan(150);
        browser.press("?");
        assertThat(browser.text("dialog[open]")).contains("Next and previous finding", "24 MS/s");
    }
}
