package dev.buslint.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.common.listen.Listener;
import dev.buslint.export.timeline.Annotator;
import dev.buslint.export.timeline.Mark;
import dev.buslint.export.timeline.OtherChannels;
import dev.buslint.export.timeline.Timeline;
import dev.buslint.export.timeline.TimelineWriter;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.Setup;
import dev.buslint.model.Words;
import dev.buslint.run.analysis.Analysis;
import dev.buslint.run.settings.Settings;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.SrFile;
import dev.buslint.samples.Waveform;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The lanes that all drawings share. */
class MarksTest {
    @TempDir
    Path folder;

    private final List<Mark> marks = new ArrayList<>();

    private void annotate(Path capture, Settings settings, @Nullable String from, @Nullable String to)
            throws Exception {
        marks.clear();
        Setup setup = Analysis.decode(capture, settings, Listener.NONE).setup();
        TimelineWriter collector = new TimelineWriter() {
            @Override
            public void mark(Mark mark) {
                marks.add(mark);
            }

            @Override
            public void finish(CaptureResult result, long end) {}
        };
        Timeline timeline = new Timeline(
                setup, OtherChannels.NONE, ExportFormat.PAGE.lanes(), 0, Fixtures.time(from), Fixtures.time(to));
        try (Pass pass = new Pass(
                ExportFormat.PAGE,
                List.of(ChannelChoice.NONE),
                Listener.NONE,
                (settled, others, start) -> new Annotator(timeline, collector))) {
            pass.run(capture, settings);
        }
    }

    private void annotate(Waveform waveform, Settings settings) throws Exception {
        annotate(SrFile.write(waveform, Sampling.at(100_000_000), folder.resolve("c.sr")), settings, null, null);
    }

    private List<Mark> lane(String name) {
        return marks.stream().filter(mark -> mark.lane().name().equals(name)).toList();
    }

    private List<String> texts(String lane) {
        return lane(lane).stream().map(Mark::text).toList();
    }

    private String bits(String lane) {
        return String.join(
                "",
                lane(lane).stream()
                        .map(mark -> mark.labels().get(mark.labels().size() - 1))
                        .toList());
    }

    @Test
    void aPointerWriteAndARead() throws Exception {
        annotate(new I2cSynth().readAt(0x38, 0x04, 0xC3).waveform(), new Settings());
        assertThat(bits("bits")).isEqualTo("S01110000A00000100ASr01110001A11000011NP");
        assertThat(texts("bytes")).containsExactly("0x38 W", "04", "0x38 R", "C3");
        assertThat(texts("messages")).containsExactly("0x38 write: 04", "0x38 read: C3");
    }

    @Test
    void aTenBitAddressHasTwoBytesInAWriteAndOneInARead() throws Exception {
        annotate(
                new I2cSynth()
                        .start()
                        .send(0xF4, 0xA5)
                        .start()
                        .send(0xF5)
                        .sendByte(1, false)
                        .stop()
                        .waveform(),
                new Settings());
        assertThat(bits("bits")).isEqualTo("S11110100A10100101ASr11110101A00000001NP");
        assertThat(texts("bytes")).containsExactly("0x2A5 W", "0x2A5 R", "01");
    }

    @Test
    void refusalsAndAnUnfinishedByteAreSaidInWords() throws Exception {
        I2cSynth bus = new I2cSynth().start().sendByte(0x70, false).stop();
        annotate(
                bus.start()
                        .send(0x70)
                        .sendByte(0x11, false)
                        .bits(0b101, 3)
                        .stop()
                        .waveform(),
                Fixtures.i2c());
        assertThat(bits("bits")).isEqualTo("S01110000NPS01110000A00010001N101P");
        assertThat(texts("bytes")).containsExactly("0x38 W NACK", "0x38 W", "11 NACK", "3 bits");
    }

    @Test
    void eachBitHoldsItsClockEdgeThoughSpikesWereFiltered() throws Exception {
        I2cSynth bus = new I2cSynth().write(0x38, 0x02, 0x15);
        Waveform.Line scl = bus.waveform().line("SCL", true);
        long[] edges = scl.edges();
        // One in a low period of the address, and one in a high period of the first byte.
        scl.spike(edges[4] + 900_000, 20_000);
        scl.spike(edges[23] + 500_000, 20_000);
        annotate(bus.waveform(), Fixtures.chip("max6959@0x38"));
        assertThat(texts("findings"))
                .filteredOn(text -> text.startsWith("signal.glitch"))
                .hasSize(2);
        assertThat(bits("bits")).isEqualTo("S01110000A00000010A00010101AP");
        for (int bit = 0; bit < 27; bit++) {
            Mark mark = lane("bits").get(bit + 1);
            assertThat(edges[2 * bit + 1] / 10_000).isStrictlyBetween(mark.start(), mark.end());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void spiBitsStandInTheOrderOfTheWire(int mode) throws Exception {
        SpiSynth bus = new SpiSynth(new Waveform(), mode)
                .select()
                .exchange(0xC01, 0x0F0, 12)
                .exchange(0b10, 0b01, 2)
                .release();
        annotate(bus.waveform(), Fixtures.spi("clk=CLK,mosi=DIN,miso=MISO,cs=CS,bits=12,order=lsb,mode=" + mode));
        assertThat(bits("MOSI bits")).isEqualTo("11000000000110");
        assertThat(bits("MISO bits")).isEqualTo("00001111000001");
        assertThat(texts("MOSI words")).containsExactly("803", "2 bits");
        assertThat(texts("frames")).containsExactly("14 bits: MOSI 803, MISO 0F0");
    }

    @Test
    void aRangeStartsFromWhatWasWrittenBeforeIt() throws Exception {
        SpiSynth bus = new SpiSynth()
                .words(0x0F00, 0x09FF, 0x0B00, 0x0C01, 0x0103, 0x0104)
                .pause(2e6);
        bus.words(0x0105).pause(2e6).words(0x0106);
        annotate(Fixtures.record(bus.waveform(), folder), Fixtures.chip("max7219"), "1ms", "3ms");
        assertThat(texts("digit0")).containsExactly("0x04", "0x05");
        assertThat(texts("intensity")).containsExactly("?");
        assertThat(bits("display")).isEqualTo("\"4\"\"5\"");
        assertThat(texts("frames")).containsExactly("16 bits: 01 05");
    }

    @Test
    void piecesOfAMessageFollowEachOtherWithNoBitLost() throws Exception {
        annotate(Fixtures.longMessage(folder), Fixtures.i2c(), null, null);
        assertThat(texts("messages").get(0)).endsWith("FE FF (continues)");
        assertThat(texts("messages").get(1)).isEqualTo("0x50 write: 00 01 02");
        assertThat(lane("bits").size()).isEqualTo(9 * (Words.MAX_SIZE + 4) + 2);
        for (String name : List.of("bits", "bytes", "messages")) {
            List<Mark> lane = lane(name);
            assertThat(IntStream.range(1, lane.size())
                            .filter(i -> lane.get(i).start() < lane.get(i - 1).end()))
                    .isEmpty();
        }
    }
}
