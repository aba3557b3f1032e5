package dev.buslint.check.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.model.Finding;
import dev.buslint.model.FindingGroup;
import dev.buslint.model.SpiFrame;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.Waveform;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** An option that a finding advises works on that capture, and a hint fits the traffic around it. */
class AdviceTest {
    private static final int ROUNDS = 60;
    private static final Sampling FINE = Sampling.at(100_000_000);

    private final Random random = new Random(20_261_221);

    /** What the first group of a pattern matches in the findings; empty if nothing. */
    private static String advised(Trial trial, String pattern) {
        for (FindingGroup group : trial.result().findings()) {
            for (Finding finding : group.examples()) {
                Matcher matcher = Pattern.compile(pattern).matcher(finding.message() + " " + finding.remedy());
                if (matcher.find()) {
                    return matcher.group(1);
                }
            }
        }
        return "";
    }

    private static List<String> frames(Trial trial) {
        return trial.events(SpiFrame.class).stream()
                .map(frame -> frame.bits() + ":" + frame.words().value(0))
                .toList();
    }

    /** Takes a line that has just fallen high again for a moment, once or more. */
    private void bounce(Waveform.Line line, long fall, int longestDelay) {
        long at = fall + Waveform.picos(20 + random.nextInt(longestDelay));
        for (int i = random.nextInt(2); i >= 0; i--) {
            long width = Waveform.picos(60 + random.nextInt(40));
            line.spike(at, width);
            at += width + Waveform.picos(60 + random.nextInt(40));
        }
    }

    @Test
    void anAdvisedGlitchWidthGivesTheI2cTrafficThatWasSent() throws Exception {
        int tried = 0;
        for (int round = 0; round < ROUNDS; round++) {
            int value = random.nextInt(256);
            int before = 1 + random.nextInt(7);
            I2cSynth bus = new I2cSynth()
                    .with(I2cSynth.Span.LOW, 5500)
                    .with(I2cSynth.Span.HIGH, 5000)
                    .with(I2cSynth.Span.START_HOLD, 5000)
                    .with(I2cSynth.Span.STOP_SETUP, 5000)
                    .with(I2cSynth.Span.DATA_HOLD, 100 + random.nextInt(900));
            bus.write(0x27, 0x2C).start().send(0x27 << 1).bits(value >> (8 - before), before);
            bounce(bus.waveform().line("SCL", false), bus.now(), 1200);
            bus.bits(value << 1, 9 - before).stop().write(0x27, 0x2C);
            Waveform waveform = bus.waveform();

            String width = advised(Trial.onI2c().run(waveform, FINE), "--glitch (\\w+)");
            if (!width.isEmpty()) {
                tried++;
                Trial again = Trial.onI2c("glitch " + width).run(waveform, FINE);
                assertThat(again.messages())
                        .as(width)
                        .containsExactly("27W+ 2C+", "27W+ %02X+".formatted(value), "27W+ 2C+");
                assertThat(again.faults()).containsOnly("signal.glitch");
            }
        }
        assertThat(tried).isGreaterThan(ROUNDS * 3 / 4);
    }

    @Test
    void anAdvisedGlitchWidthGivesTheSpiTrafficThatWasSent() throws Exception {
        int tried = 0;
        for (int round = 0; round < ROUNDS; round++) {
            int value = random.nextInt(256);
            int before = 1 + random.nextInt(7);
            SpiSynth bus = new SpiSynth()
                    .clock(0.2)
                    .with(SpiSynth.Span.CS_SETUP, 2500)
                    .frame(8, 0x11)
                    .select()
                    .bits(value >> (8 - before), before);
            bounce(bus.waveform().line("CLK", false), bus.now(), 600);
            bus.bits(value, 8 - before).release().frame(8, 0x22);
            Waveform waveform = bus.waveform();

            String width = advised(Trial.onSpi().run(waveform, FINE), "--glitch (\\w+)");
            if (!width.isEmpty()) {
                tried++;
                assertThat(frames(Trial.onSpi("glitch " + width).run(waveform, FINE)))
                        .as(width)
                        .containsExactly("8:17", "8:" + value, "8:34");
            }
        }
        assertThat(tried).isGreaterThan(ROUNDS * 3 / 4);
    }

    @Test
    void noGlitchWidthIsAdvisedThatWouldDropARealClock() throws Exception {
        I2cSynth bus = new I2cSynth().write(0x40, 0x01).start().send(0x80).pause(50_000);
        bus.with(I2cSynth.Span.HIGH, 120)
                .bits(0, 1)
                .with(I2cSynth.Span.HIGH, 1200)
                .bits(0x54, 8)
                .stop();
        Trial trial = Trial.onI2c().run(bus.waveform(), FINE);
        assertThat(trial.faults()).containsExactly("signal.runt");
        assertThat(advised(trial, "(--glitch)")).isEmpty();
    }

    @Test
    void anAdvisedWordSizeMakesTheFramesWhole() throws Exception {
        int tried = 0;
        for (int round = 0; round < ROUNDS; round++) {
            int size = 1 + random.nextInt(20);
            boolean regular = random.nextBoolean();
            SpiSynth bus = new SpiSynth();
            for (int frame = 0; frame < 5; frame++) {
                bus.frame(regular ? size * (1 + random.nextInt(3)) : 1 + random.nextInt(40), random.nextLong());
            }
            String bits = advised(Trial.onSpi().run(bus), "bits=(\\d+)");
            if (!bits.isEmpty()) {
                tried++;
                assertThat(Integer.parseInt(bits)).isGreaterThanOrEqualTo(4);
                Trial again = new Trial("spi clk=CLK,mosi=DIN,cs=CS,bits=" + bits).run(bus);
                assertThat(again.result().findings()).as(bits).isEmpty();
            }
        }
        assertThat(tried).isGreaterThan(ROUNDS / 5);
    }

    @Test
    void theOtherPolarityIsAdvisedOnlyIfItGivesWholeWords() throws Exception {
        String wiring = "spi clk=CLK,mosi=DIN,cs=CS,cs-active=high";
        Trial wrong = new Trial(wiring).run(new SpiSynth().words(1, 2, 3));
        assertThat(advised(wrong, "cs-active=(\\w+)")).isEqualTo("low");
        wrong.run(new SpiSynth().frame(5, 1).frame(11, 2).frame(3, 3));
        assertThat(wrong.remarks()).contains("spi.not-selected");
        assertThat(advised(wrong, "(cs-active)")).isEmpty();
    }

    @Test
    void framesThatAreCutBeforeTheirLastClockWarn() throws Exception {
        assertThat(Trial.onSpi()
                        .run(new SpiSynth().frame(7, 1).frame(15, 2).frame(23, 3))
                        .faults())
                .containsExactly("spi.partial-word");

        SpiSynth early = new SpiSynth();
        for (int i = 0; i < 4; i++) {
            early.frame(1, 1).bits(0x1234, 15);
        }
        Trial trial = Trial.onSpi().run(early);
        assertThat(trial.faults()).containsExactly("spi.partial-word");
        assertThat(trial.finding("spi.partial-word").message()).contains("released early");
        assertThat(advised(trial, "(bits=)")).isEmpty();
    }

    @Test
    void aSilentMisoIsBlamedOnTheSelectOnlyIfEveryFrameIsOneByte() throws Exception {
        assertThat(Trial.onSpiWithMiso()
                        .play("01; 80; 00")
                        .finding("spi.silent-miso")
                        .message())
                .contains("after each byte");
        assertThat(Trial.onSpiWithMiso()
                        .play("01 80 00; 06; 04")
                        .finding("spi.silent-miso")
                        .message())
                .doesNotContain("each byte");
    }

    @Test
    void oneReplyToDifferentPointersAsksForARepeatedStart() throws Exception {
        assertThat(Trial.onI2c()
                        .play("20W 00; 20R 08 E4; 20W 1B; 20R 08 E4; 20W 09; 20R 08")
                        .finding("i2c.same-reply")
                        .message())
                .contains("repeated START");
        for (String sound : List.of(
                "20W 00; 20R 08; 20W 1B; 20R 08; 20W 09; 20R 08; 20W 0A; 20R 09",
                "20W 00 20R 08; 20W 1B 20R 08; 20W 09 20R 08",
                "20W 00; 20R 08; 20W 00; 20R 08; 20W 00; 20R 08",
                "20W 00; 20R 00; 20W 01; 20R 00; 20W 02; 20R 00")) {
            assertThat(Trial.onI2c().play(sound).remarks()).as(sound).isEmpty();
        }
    }

    @Test
    void aShortByteIsBlamedOnAStretchOnlyIfItsMessageHasOne() throws Exception {
        I2cSynth stretched =
                new I2cSynth().start().send(0x80).pause(9000).bits(0x2A, 6).stop();
        assertThat(Trial.onI2c().run(stretched).finding("i2c.partial-byte").message())
                .contains("ignored the stretch");
        I2cSynth plain = new I2cSynth()
                .start()
                .send(0x80)
                .pause(9000)
                .send(1)
                .stop()
                .start()
                .send(0x80)
                .bits(0x2A, 6)
                .stop();
        assertThat(Trial.onI2c().run(plain).finding("i2c.partial-byte").message())
                .doesNotContain("stretch");
    }

    @Test
    void aNackNamesTheWriteBeforeItAndTheTimeSince() throws Exception {
        String script = "38W 04 01; 2ms; 38W-";
        String clause = "2.003 ms after it accepted a write of 04 01";
        assertThat(Trial.onI2c().play(script).finding("i2c.nack").message()).contains(clause);
        assertThat(Trial.onI2c("chip max6958@0x38")
                        .play(script)
                        .finding("device.no-ack")
                        .message())
                .contains(clause);
        assertThat(Trial.onI2c()
                        .play(script + "; 38W-; 38W-")
                        .finding("i2c.stops-answering")
                        .message())
                .contains(clause);
        assertThat(Trial.onI2c().play("38W 04 38R 01; 38W-").finding("i2c.nack").message())
                .doesNotContain("write");
    }
}
