package dev.buslint.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.common.wording.Hex;
import dev.buslint.run.settings.Settings;
import dev.buslint.samples.I2cSynth;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class SvgTest {
    @TempDir
    Path folder;

    private Document draw(Path capture, Settings settings) throws Exception {
        Path diagram = Fixtures.export(capture, settings, folder.resolve("out.svg"));
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(diagram.toFile());
    }

    private static List<String> texts(Document diagram) {
        NodeList texts = diagram.getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(i -> texts.item(i).getTextContent())
                .toList();
    }

    @Test
    void aViolationIsLabelledWithValueUncertaintyAndLimit() throws Exception {
        I2cSynth bus = new I2cSynth().with(I2cSynth.Span.START_HOLD, 250).write(0x38, 0x02, 0x1F);
        assertThat(texts(draw(Fixtures.record(bus.waveform(), folder), Fixtures.chip("max6959@0x38"))))
                .contains(
                        "SCL",
                        "0x38 W",
                        "write intensity = 0x1F (32/64)",
                        "error tHD;STA 250 ns ± 41.667 ns, needs ≥ 600 ns");
    }

    @Test
    void idleTimeIsShortenedSoThatBothMessagesShareAStrip() throws Exception {
        I2cSynth bus = new I2cSynth().write(0x38, 1).pause(20e6).write(0x38, 2);
        assertThat(texts(draw(Fixtures.record(bus.waveform(), folder), new Settings())))
                .containsOnlyOnce("SCL", "0x38 write: 01", "0x38 write: 02")
                .anyMatch(text -> text.matches("19\\.99\\d ms"));
    }

    @Test
    void aLongRangeIsSetOnSeveralStripsAndLosesNoByte() throws Exception {
        int[] data = IntStream.range(0xA0, 0xC0).toArray();
        List<String> texts =
                texts(draw(Fixtures.record(new I2cSynth().write(0x38, data).waveform(), folder), new Settings()));
        assertThat(texts).filteredOn("SCL"::equals).hasSizeGreaterThan(2);
        assertThat(texts)
                .filteredOn(text -> text.matches("[AB]\\p{XDigit}"))
                .isEqualTo(IntStream.of(data)
                        .mapToObj(value -> Hex.digits(value, 8))
                        .toList());
    }

    @Test
    void hostileNamesStayText() throws Exception {
        Path capture = Fixtures.hostile(folder);
        Document diagram = draw(capture, Fixtures.i2c());
        assertThat(texts(diagram))
                .contains(capture.getFileName().toString())
                .anyMatch(text -> text.startsWith("<img/src=x"));
    }
}
