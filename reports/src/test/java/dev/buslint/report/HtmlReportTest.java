package dev.buslint.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.model.RunResult;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.SrFile;
import dev.buslint.samples.TextFiles;
import dev.buslint.samples.Waveform;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.assertj.core.data.Offset;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HtmlReportTest {
    private static final Offset<Double> PIXEL = Offset.offset(0.5);

    @TempDir
    Path folder;

    /** Parses the report, and checks what must hold of every one. */
    private Document read(RunResult run) throws Exception {
        Parser parser = Parser.htmlParser().setTrackErrors(5);
        Document page = Jsoup.parse(SampleRuns.written(run, folder.resolve("report.html")), "", parser);
        assertThat(parser.getErrors()).isEmpty();
        assertThat(page.select("script, link, img, iframe, i, [src]")).isEmpty();
        assertThat(page.select("style").html()).doesNotContain("http", "@import");
        assertThat(page.select("[id]").eachAttr("id")).doesNotHaveDuplicates();
        for (String link : page.select("[href]").eachAttr("href")) {
            assertThat(page.getElementById(link.substring(1))).as(link).isNotNull();
        }
        for (Element box : page.select("svg.histogram rect, svg.instance rect")) {
            assertThat(left(box)).as(box.outerHtml()).isBetween(0.0, right(box));
            assertThat(right(box)).as(box.outerHtml()).isLessThanOrEqualTo(400);
        }
        return page;
    }

    private static double left(Element box) {
        return Double.parseDouble(box.attr("x"));
    }

    private static double width(Element box) {
        return Double.parseDouble(box.attr("width"));
    }

    private static double right(Element box) {
        return left(box) + width(box);
    }

    private static Element card(Document page, String limit) {
        return page.expectFirst(".card:has(h4:contains(" + limit + "))");
    }

    /** How many intervals the bars over a zone stand for. */
    private static long inZone(Element card, String zone) {
        long count = 0;
        for (Element bar : card.select(".bar")) {
            double middle = left(bar) + width(bar) / 2;
            if (card.select(".zone." + zone).stream().anyMatch(box -> left(box) < middle && middle < right(box))) {
                count += Long.parseLong(bar.text().split(" ")[0]);
            }
        }
        return count;
    }

    @ParameterizedTest
    @CsvSource({
        "max7219-clean, pass",
        "max7219-too-fast, fail",
        "max7219-undecided, inconclusive",
        "max6956-short-high, fail"
    })
    void statesTheVerdictAndWhichCaptureItIsOf(String sample, String verdict) throws Exception {
        Document page = read(SampleRuns.ofSample(sample));

        byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(SampleRuns.sample(sample)));
        assertThat(page.expectFirst("header .badge").ownText()).isEqualTo(verdict);
        assertThat(page.select(".identity").text())
                .contains(HexFormat.of().formatHex(digest), "24 MS/s", "stated in the file");
        assertThat(page.select(".sources").text()).contains("data sheet, Timing Characteristics");
    }

    @Test
    void barsLieInTheZoneOfTheirVerdictDespiteAnIdleGap() throws Exception {
        // At 100 MS/s against 50 ns: 40 ns just fails, 50 ns is inconclusive and 60 ns just passes.
        SpiSynth bus = new SpiSynth();
        bus.with(SpiSynth.Span.HIGH, 40).words(0x0A01);
        bus.with(SpiSynth.Span.HIGH, 50).words(0x0A02, 0x0A03);
        bus.with(SpiSynth.Span.HIGH, 60).words(0x0A04, 0x0A05, 0x0A06);
        bus.with(SpiSynth.Span.HIGH, 100_000).words(0x0A07);
        Path file = SrFile.write(bus.waveform(), Sampling.at(100_000_000), folder.resolve("mixed.sr"));

        Element card = card(read(SampleRuns.check(SampleRuns.chip("max7219"), file)), "tCH min");

        assertThat(List.of(inZone(card, "fail"), inZone(card, "inconclusive"), inZone(card, "pass")))
                .containsExactly(16L, 32L, 64L);
        assertThat(width(card.expectFirst(".zone.inconclusive"))).isGreaterThan(100);
        assertThat(card.select(".instance").text()).contains("CLK", "40 ns ± 10 ns", "≥ 50 ns");
        Element measured = card.expectFirst(".measured");
        assertThat(width(measured)).isCloseTo(width(card.expectFirst(".required")) * 40 / 50, PIXEL);
        assertThat(width(card.expectFirst(".band"))).isCloseTo(width(measured) / 4, PIXEL);
        assertThat(card.expectFirst(".trace").attr("d")).contains("H" + measured.attr("x") + "L");
    }

    @Test
    void aMaximumFailsOnTheRight() throws Exception {
        Waveform late = new I2cSynth()
                .with(I2cSynth.Span.DATA_HOLD, 1200)
                .write(0x38, 0x04, 0x01)
                .waveform();
        Path file = SrFile.write(late, Sampling.at(100_000_000), folder.resolve("late.sr"));

        Element card = card(read(SampleRuns.check(SampleRuns.chip("max6958"), file)), "tHD;DAT max");

        assertThat(card.expectFirst(".badge").ownText()).isEqualTo("warning");
        assertThat(inZone(card, "fail")).isPositive();
        assertThat(inZone(card, "pass")).isZero();
        assertThat(left(card.expectFirst(".zone.fail"))).isGreaterThan(left(card.expectFirst(".zone.pass")));
    }

    @Test
    void drawsAnExactCaptureWithoutUncertainty() throws Exception {
        // 50 ns is on the limit and passes; 49.9 ns shares its bin and fails.
        SpiSynth bus = new SpiSynth()
                .clock(10)
                .words(0x0A55, 0x0A55)
                .with(SpiSynth.Span.HIGH, 49.9)
                .words(0x0A55);
        Path file = TextFiles.vcd(bus.waveform(), Sampling.EXACT, folder.resolve("sim.vcd"));

        Element card =
                card(read(SampleRuns.check(SampleRuns.chip("max7219").set("sample-rate", "exact"), file)), "tCH min");

        assertThat(List.of(inZone(card, "fail"), inZone(card, "pass"))).containsExactly(16L, 32L);
        assertThat(card.select(".whisker, .band")).isEmpty();
    }

    @Test
    void explainsABurst() throws Exception {
        Element card = card(read(SampleRuns.ofSample("max7219-too-fast")), "tCP min");

        assertThat(inZone(card, "fail")).isZero();
        assertThat(card.select(".burst").text())
                .contains("3 legal periods take at least 300 ns", "less than 291.67 ns");
        assertThat(card.select(".instance")).hasSize(2);
    }

    @Test
    void lightsTheSegmentsOfEachDigit() throws Exception {
        Document page = read(SampleRuns.ofSample("max7219-clean"));

        // " 21.6": Code B draws 2 with five segments, 1 with two and its point, and 6 with six.
        assertThat(page.select(".leds g"))
                .extracting(digit -> digit.select(".lit").size())
                .containsExactly(0, 5, 3, 6);
        assertThat(page.select(".values tr:contains(intensity)").text()).isEqualTo("0x0A intensity 0x07 15/32");
    }

    @Test
    void aDisplayInShutdownIsNotLit() throws Exception {
        Waveform dark =
                new SpiSynth().words(0x0F00, 0x0901, 0x0B00, 0x0101, 0x0C00).waveform();

        Document page = read(SampleRuns.check(
                SampleRuns.chip("max7219"), SrFile.write(dark, Sampling.at(24_000_000), folder.resolve("dark.sr"))));

        assertThat(page.select(".leds .lit")).isEmpty();
        assertThat(page.select(".leds .held")).hasSize(2);
    }

    @Test
    void drawsAChainOfMatricesWithTheFarthestOnTheLeft() throws Exception {
        Document page =
                read(SampleRuns.check(SampleRuns.chip("max7219,layout=matrix"), SampleRuns.sample("max7219-matrix")));

        // A chain is one picture: the dots of "H" are in its left half, and those of "i" in its right.
        assertThat(page.select(".leds")).hasSize(1);
        double middle = page.select(".leds circle").stream()
                .mapToDouble(dot -> Double.parseDouble(dot.attr("cx")))
                .average()
                .orElseThrow();
        assertThat(page.select(".leds circle.lit"))
                .hasSize(28 + 15)
                .filteredOn(dot -> Double.parseDouble(dot.attr("cx")) < middle)
                .hasSize(28);
    }

    @Test
    void namesThePortsThatAreLit() throws Exception {
        assertThat(read(SampleRuns.ofSample("max6956-clean"))
                        .select(".pins li:has(.lit) b")
                        .eachText())
                .containsExactly("P12", "P13", "P14", "P15", "P16");
    }

    @Test
    void listsLevels() throws Exception {
        assertThat(read(SampleRuns.analog(folder))
                        .select(".levels tr:contains(VIH)")
                        .text())
                .contains("fail", "≥ 2.1 V", "1.9 V");
    }

    @Test
    void showsExpectationsAndWaivers() throws Exception {
        Document page = read(SampleRuns.withPolicy(SampleRuns.HOSTILE));

        assertThat(page.select(".expectations .badge"))
                .extracting(Element::ownText)
                .containsExactly("pass", "fail", "inconclusive");
        assertThat(page.select("h3:contains(Waivers) + ul li").eachText())
                .hasSize(3)
                .allMatch(item -> item.contains(SampleRuns.HOSTILE));
    }

    @Test
    void manyCapturesGetASummaryAndNamesStayText() throws Exception {
        Document page = read(SampleRuns.joined(List.of(
                SampleRuns.ofSample("max7219-clean"),
                SampleRuns.hostileNames(folder),
                SampleRuns.unreadable(SampleRuns.HOSTILE, "cut"))));

        assertThat(page.select(".overview .badge"))
                .extracting(Element::ownText)
                .containsExactly("pass", "fail", "unreadable");
        assertThat(page.select(".overview a").eachText()).endsWith(SampleRuns.HOSTILE);
        assertThat(page.select("h2").text()).contains("<img src=x>|`a`]]>@b.csv");
        assertThat(page.select(".instance").text()).contains("<i>|]]>");
    }

    @Test
    void aLargeRunDrawsOnlyWhatDoesNotPass() throws Exception {
        Document page = read(SampleRuns.joined(Collections.nCopies(21, SampleRuns.ofSample("max7219-undecided"))));

        assertThat(page.select(".limits tbody tr")).hasSize(21 * 8);
        assertThat(page.select(".card .badge")).extracting(Element::ownText).containsOnly("inconclusive");
    }
}
