package dev.buslint.bus.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.buslint.model.Ending;
import dev.buslint.model.Finding;
import dev.buslint.model.SpiFrame;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.Waveform;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpiDecoderTest {
    private static List<Long> words(SpiFrame frame, boolean replies) {
        return IntStream.range(0, frame.words().size())
                .mapToObj(i -> replies ? frame.words().reply(i) : frame.words().value(i))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"0, 8", "1, 1", "2, 13", "3, 64", "0, 40", "1, 63"})
    void decodesEveryModeAndWidthInBothOrders(int mode, int bits) throws Exception {
        Random random = new Random(bits);
        long[] sent = random.longs(4).map(word -> word >>> (64 - bits)).toArray();
        SpiSynth bus = new SpiSynth(new Waveform(), mode)
                .select()
                .exchange(sent[0], sent[1], bits)
                .exchange(sent[2], sent[3], bits)
                .release();
        String lines = "spi clk=CLK,mosi=DIN,miso=MISO,cs=CS,mode=" + mode + ",bits=" + bits;

        SpiFrame frame = new Trial(lines).run(bus).events(SpiFrame.class).get(0);
        assertThat(words(frame, false)).containsExactly(sent[0], sent[2]);
        assertThat(words(frame, true)).containsExactly(sent[1], sent[3]);
        assertThat(frame.bits()).isEqualTo(2L * bits);

        SpiFrame reversed =
                new Trial(lines + ",order=lsb").run(bus).events(SpiFrame.class).get(0);
        assertThat(words(reversed, false).get(0)).isEqualTo(Long.reverse(sent[0]) >>> (64 - bits));
    }

    @Test
    void chipSelectCanBeActiveHighOrAbsent() throws Exception {
        SpiSynth bus = new SpiSynth().frame(8, 0x12).bits(0x34, 8).pause(500).frame(8, 0x56);
        List<SpiFrame> high =
                new Trial("spi clk=CLK,din=DIN,load=CS,cs-active=high").run(bus).events(SpiFrame.class);
        assertThat(high).extracting(frame -> words(frame, false)).containsExactly(List.of(0x34L));
        List<SpiFrame> none = new Trial("spi clk=CLK,mosi=DIN").run(bus).events(SpiFrame.class);
        assertThat(none)
                .extracting(frame -> words(frame, false), SpiFrame::ended)
                .containsExactly(tuple(List.of(0x12L, 0x34L, 0x56L), Ending.CAPTURE_END));
    }

    @Test
    void dataWithTheSamplingEdgeTakesTheNewLevelAndWarns() throws Exception {
        Trial trial = Trial.onSpi()
                .run(new SpiSynth().with(SpiSynth.Span.DATA_SETUP, 0).frame(8, 0xA5));
        assertThat(words(trial.events(SpiFrame.class).get(0), false)).containsExactly(0xA5L);
        assertThat(trial.faults()).containsExactly("spi.ambiguous-bit");
    }

    @Test
    void aClockWithTheAssertionCountsAndWithTheReleaseOnlyForALatch() throws Exception {
        SpiSynth bus = new SpiSynth()
                .with(SpiSynth.Span.CS_SETUP, 0)
                .with(SpiSynth.Span.CS_HOLD, 0)
                .words(0x0C01);
        assertThat(Trial.onSpi().run(bus).events(SpiFrame.class).get(0).bits()).isEqualTo(15);
        Trial latching = Trial.onSpi("chip max7219").run(bus);
        assertThat(latching.accesses()).containsExactly("W 0C 01");
        assertThat(latching.faults()).isEmpty();
        assertThat(latching.row("tCSH min").note()).contains("since their order was not seen");
    }

    @Test
    void framesCutByTheCaptureAreTruncatedAndNeverShort() throws Exception {
        SpiSynth bus = new SpiSynth().words(0x0A01, 0x0A02).select().bits(0x0A, 8);
        Trial trial = Trial.onSpi("chip max7219")
                .run(bus.waveform(), Sampling.at(50_000_000).from(9_000_000));
        assertThat(trial.accesses()).containsExactly("W 0A 02");
        assertThat(trial.faults()).isEmpty();
        assertThat(trial.events(Finding.class))
                .extracting(Finding::rule)
                .containsExactly("capture.truncated", "capture.truncated");
    }

    @Test
    void theGlitchOptionFiltersAnyBus() throws Exception {
        SpiSynth bus = new SpiSynth().frame(8, 0xA5);
        bus.waveform().line("CLK", false).spike(5_700_000, 20_000);
        Trial trial = Trial.onSpi("glitch 60ns").run(bus);
        assertThat(words(trial.events(SpiFrame.class).get(0), false)).containsExactly(0xA5L);
        assertThat(trial.faults()).containsExactly("signal.glitch");
    }

    @Test
    void aChipSamplesOnItsOwnEdgeWhateverModeTheHostUses() throws Exception {
        SpiSynth bus = new SpiSynth(new Waveform(), 1).words(0x0A07);
        Trial trial = new Trial("spi clk=CLK,mosi=DIN,cs=CS,mode=1,bits=16", "chip max7221").run(bus);
        assertThat(words(trial.events(SpiFrame.class).get(0), false)).containsExactly(0x0A07L);
        assertThat(trial.accesses()).as("each rise still sees the bit before").containsExactly("W 05 03");
    }
}
