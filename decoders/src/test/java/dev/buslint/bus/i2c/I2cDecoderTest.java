package dev.buslint.bus.i2c;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.buslint.model.Ending;
import dev.buslint.model.Finding;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.Verdict;
import dev.buslint.model.Words;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class I2cDecoderTest {
    private final I2cSynth bus = new I2cSynth();

    @Test
    void decodesWritesReadsAndHowEachEnded() throws Exception {
        Trial trial = Trial.onI2c().run(bus.write(0x38, 0x04, 0xA5).readAt(0x40, 0x20, 0x11, 0xEE));
        assertThat(trial.messages()).containsExactly("38W+ 04+ A5+", "40W+ 20+", "40R+ 11+ EE-");
        assertThat(trial.events(I2cMessage.class))
                .extracting(I2cMessage::ended)
                .containsExactly(Ending.STOP, Ending.RESTART, Ending.STOP);
        assertThat(trial.result().findings()).isEmpty();
    }

    @Test
    void aTenBitReadTakesItsAddressFromTheWriteBeforeIt() throws Exception {
        bus.start()
                .send(0xF4, 0xA5, 0x07)
                .start()
                .send(0xF5)
                .sendByte(0x22, false)
                .stop();
        bus.start()
                .send(0xF5)
                .sendByte(0x33, false)
                .stop()
                .start()
                .sendByte(0xF4, false)
                .stop();
        Trial trial = Trial.onI2c().run(bus);
        assertThat(trial.messages()).containsExactly("2A5W+ 07+", "2A5R+ 22-", "7AR+ 33-", "7AW-");
        assertThat(trial.events(I2cMessage.class))
                .extracting(I2cMessage::tenBit)
                .containsExactly(true, true, false, false);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 7})
    void resynchronisesAtAConditionInsideAnAddressOrAByte(int bits) throws Exception {
        bus.start()
                .bits(0x55, bits)
                .stop()
                .start()
                .send(0x70, 0x04)
                .bits(0x55, bits)
                .write(0x38, 0x02);
        Trial trial = Trial.onI2c().run(bus);
        assertThat(trial.messages()).containsExactly("38W+ 04+", "38W+ 02+");
        assertThat(trial.faults()).containsExactly("i2c.partial-byte");
        assertThat(trial.result().findings().get(0).count()).isEqualTo(2);
    }

    @Test
    void aNinthRiseCompletesItsByteEvenIfAStopFollowsAtOnce() throws Exception {
        Trial trial = Trial.onI2c().run(bus.start().send(0x70).bits(0xC3, 8).stop());
        assertThat(trial.messages()).containsExactly("38W+ C3+");
        assertThat(trial.faults()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1800})
    void dataThatSharesASampleWithAClockEdgeIsData(double hold) throws Exception {
        Trial trial = Trial.onI2c().run(bus.with(I2cSynth.Span.DATA_HOLD, hold).write(0x38, 0x55, 0xAA));
        assertThat(trial.messages()).containsExactly("38W+ 55+ AA+");
    }

    @Test
    void stretchingChangesNothing() throws Exception {
        Trial trial = Trial.onI2c("spec i2c-fast")
                .run(bus.start().send(0x71).pause(90_000).sendByte(0xDA, false).stop());
        assertThat(trial.messages()).containsExactly("38R+ DA-");
        assertThat(trial.result().verdict()).isEqualTo(Verdict.PASS);
        assertThat(trial.row("tVD;DAT max").verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void aCaptureCutAtBothEndsKeepsWhatIsWhole() throws Exception {
        long end =
                bus.write(0x11, 0x22, 0x33).start().send(0x70, 0x04).bits(5, 3).now();
        Trial trial = Trial.onI2c()
                .run(bus.waveform().endAt(end), Sampling.at(50_000_000).from(20_000_000));
        assertThat(trial.messages()).containsExactly("38W+ 04+");
        assertThat(trial.events(I2cMessage.class).get(0).ended()).isEqualTo(Ending.CAPTURE_END);
        assertThat(trial.events(Finding.class))
                .extracting(Finding::rule)
                .containsExactly("capture.truncated", "capture.truncated");
    }

    @Test
    void aReadThatEndsOnAnAckWarnsAndAScanDoesNot() throws Exception {
        Trial trial = Trial.onI2c()
                .run(bus.start()
                        .sendByte(0x20, false)
                        .stop()
                        .start()
                        .send(0x71, 0x05)
                        .stop());
        assertThat(trial.faults()).containsExactly("i2c.last-read-acked");
        assertThat(trial.remarks()).containsExactly("i2c.nack");
    }

    @Test
    void nineClocksWithDataLowAreRecoveryAndNoFault() throws Exception {
        bus.start().send(0x71).bits(0b101, 3).pause(200_000).bits(0, 9).stop().write(0x38, 0x01);
        Trial trial = Trial.onI2c().run(bus);
        assertThat(trial.faults()).isEmpty();
        assertThat(trial.remarks()).containsExactlyInAnyOrder("i2c.bus-recovery", "i2c.stretch");
    }

    /** At 100 MS/s four samples are certainly no longer than 50 ns, five may be, and six are certainly longer. */
    @ParameterizedTest
    @CsvSource({
        "SCL, 40, true, false",
        "SDA, 40, true, false",
        "SCL, 50, true, true",
        "SDA, 50, true, true",
        "SCL, 60, false, false",
        "SDA, 60, false, false"
    })
    void aSpikeThatMayBeShortIsDroppedButLeavesDoubt(String line, int nanos, boolean dropped, boolean doubt)
            throws Exception {
        long insideAHighPeriod = bus.start().send(0x70).now() + 2_400_000;
        bus.send(0x04).stop().waveform().line(line, true).spike(insideAHighPeriod, nanos * 1000L);
        Trial trial = Trial.onI2c("spec i2c-fast").run(bus.waveform(), Sampling.at(100_000_000));
        assertThat(trial.messages().equals(List.of("38W+ 04+"))).isEqualTo(dropped);
        assertThat(trial.faults().contains("signal.glitch")).isEqualTo(dropped && !doubt);
        assertThat(trial.doubts().contains("signal.glitch")).isEqualTo(doubt);
        assertThat(trial.result().verdict() == Verdict.INCONCLUSIVE).isEqualTo(doubt);
    }

    @Test
    void clocksAfterAMissedStartAreRemarkedOn() throws Exception {
        Trial trial = Trial.onI2c()
                .run(bus.write(0x38, 1).with(I2cSynth.Span.START_HOLD, 0).write(0x38, 2));
        assertThat(trial.messages()).containsExactly("38W+ 01+");
        assertThat(trial.remarks()).containsExactly("i2c.stray-clocks");
    }

    @Test
    void aSilentBusFailsTheCheck() throws Exception {
        assertThat(Trial.onI2c().run(bus).faults()).containsExactly("bus.no-traffic");
    }

    @Test
    void pulsesOfOneSampleAreRemarkedOn() throws Exception {
        Trial trial = Trial.onI2c().run(bus.write(0x38, 1).waveform(), Sampling.at(1_000_000));
        assertThat(trial.remarks()).contains("signal.undersampled");
    }

    @Test
    void anUnknownLevelEndsTheMessageAndTheKnowledgeOfTheChip() throws Exception {
        long tick = bus.write(0x38, 0x02, 0x10).start().send(0x70).now();
        Path file = TextFiles.vcd(
                bus.send(0x03, 0x01).stop().write(0x38, 0x01, 0x0F).waveform(),
                Sampling.EXACT,
                Files.createTempFile("x", ".vcd"));
        String text = Files.readString(file).replace("#" + tick + "\n0!", "#" + tick + "\nx!");
        Files.delete(file);
        Trial trial = Trial.onI2c("chip max6958@0x38").runText(text);
        assertThat(trial.faults()).containsExactly("signal.unknown");
        assertThat(List.of(trial.register(0x01), trial.register(0x02), trial.register(0x03)))
                .containsExactly(0x0FL, -1L, -1L);
    }

    @Test
    void aVeryLongMessageComesInPiecesThatAddUp() throws Exception {
        int[] data = new Random(1).ints(Words.MAX_SIZE + 5, 0, 256).toArray();
        Trial trial = Trial.onI2c().run(bus.write(0x50, data).waveform(), Sampling.at(4_000_000));
        List<I2cMessage> pieces = trial.events(I2cMessage.class);
        assertThat(pieces)
                .extracting(I2cMessage::ended, I2cMessage::offset)
                .containsExactly(tuple(Ending.CONTINUES, 0L), tuple(Ending.STOP, (long) Words.MAX_SIZE));
        assertThat(pieces.stream()
                        .flatMapToInt(piece -> IntStream.range(0, piece.data().size())
                                .map(i -> (int) piece.data().value(i)))
                        .toArray())
                .isEqualTo(data);
    }
}
