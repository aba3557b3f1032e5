package dev.buslint.run.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.common.listen.Listener;
import dev.buslint.model.BusKind;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.Event;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.SpiFrame;
import dev.buslint.model.Words;
import dev.buslint.run.settings.BusRequest;
import dev.buslint.run.settings.ChipRequest;
import dev.buslint.run.settings.Settings;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.SrFile;
import dev.buslint.samples.Waveform;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Steady bits and repeated polls take shortcuts, unless a listener wants each bit and each change. Both ways must agree. */
class ShortcutsTest {
    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, 24);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void steadyBitsGiveWhatSingleEdgesDo(int seed) throws Exception {
        Random random = new Random(seed);
        double jitter = seed % 3 * 0.1;
        I2cSynth bus = new I2cSynth()
                .with(I2cSynth.Span.LOW, varying(random, 1700, jitter, 900, 9000, 60_000))
                .with(I2cSynth.Span.HIGH, varying(random, 1200, jitter, seed % 2 == 0 ? 500 : 130, 5000, 40_000))
                .with(I2cSynth.Span.DATA_HOLD, varying(random, seed % 4 == 1 ? 20 : 400, jitter, 0, 700));
        for (int message = 0; message < 120; message++) {
            int[] data = random.ints(random.nextInt(5) + 1, 0, 256).toArray();
            switch (random.nextInt(8)) {
                case 0 ->
                    bus.start().send(0x70).bits(data[0], 1 + random.nextInt(7)).stop();
                case 1 -> bus.write(random.nextInt(128), data);
                case 2 -> bus.readAt(0x38, 0x20, data);
                case 3 ->
                    bus.start().send(0x70).sendByte(data[0], false).send(0, 0).stop();
                default -> bus.start().send(0x70, 0x20).send(data).stop();
            }
        }
        if (seed % 5 == 0) {
            bus.start().send(0x70).bits(0, 4).pause(50_000_000);
        }
        compare(bus.waveform(), seed % 4 < 2 ? 8 : 25, BusKind.I2C, "scl=SCL,sda=SDA", "max6958@0x38");
    }

    /** The LM75 limits how long SDA stays low. Maximum limits skip a stretched clock, which a later, shorter one can reveal. */
    @ParameterizedTest
    @ValueSource(strings = {"lm75@0x48", "registers@0x48"})
    void steadyBitsInLongMessagesGiveWhatSingleEdgesDo(String chip) throws Exception {
        Random random = new Random(1);
        I2cSynth bus = new I2cSynth().with(I2cSynth.Span.LOW, varying(random, 4000, 0.1, 1400, 7000));
        for (int length : new int[] {3, 3, 40, 3, 1500, 3, 40}) {
            bus.write(0x48, random.ints(length, 0, 256).toArray());
        }
        compare(bus.waveform(), 8, BusKind.I2C, "scl=SCL,sda=SDA", chip);
    }

    /** Mostly about the usual length, and now and then one of the others. */
    private static DoubleSupplier varying(Random random, double usual, double jitter, double... rare) {
        return () -> random.nextInt(150) == 0
                ? rare[random.nextInt(rare.length)]
                : usual * (1 + jitter * random.nextDouble());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void repeatedPollsGiveWhatTheChipWould(int seed) throws Exception {
        Random random = new Random(seed);
        boolean flash = seed % 2 == 0;
        SpiSynth bus = new SpiSynth();
        for (int round = 0; round < 16; round++) {
            switch (random.nextInt(5)) {
                case 0 -> bus.frame(8, 0x06).frame(8, 0x02, 0, 0, round, 0x55);
                case 1 -> bus.frame(8, 0x06).frame(8, 0x20, 0, 0, 0);
                case 2 -> bus.frame(8, random.nextBoolean() ? 0xB9 : 0xAB);
                case 3 -> bus.select().bits(0x05, 5).release();
                default -> bus.frame(8, 0x06);
            }
            int status = random.nextInt(4);
            for (int poll = random.nextInt(40); poll > 0; poll--) {
                status = random.nextInt(20) == 0 ? random.nextInt(4) : status;
                bus.select().exchange(0x0500, status, 16).release().pause(random.nextInt(400_000));
            }
        }
        compare(bus.waveform(), 20, BusKind.SPI, "clk=CLK,mosi=DIN,miso=MISO,cs=CS", flash ? "w25q80" : "25lc256");
    }

    private void compare(Waveform waveform, int megahertz, BusKind kind, String lines, String chip) throws Exception {
        Path file = SrFile.write(waveform, Sampling.at(megahertz * 1_000_000L), folder.resolve("capture.sr"));
        Settings settings = new Settings();
        settings.buses(List.of(BusRequest.parse(kind, lines))).chips(List.of(ChipRequest.parse(chip, folder)));
        EventLines quick = new EventLines(false);
        EventLines thorough = new EventLines(true);
        CaptureResult result = Analysis.check(file, settings, quick);
        assertThat(result).usingRecursiveComparison().isEqualTo(Analysis.check(file, settings, thorough));
        assertThat(quick.lines).hasSizeGreaterThan(100).isEqualTo(thorough.lines);
    }

    private static final class EventLines implements Listener {
        private final List<String> lines = new ArrayList<>();
        private final boolean thorough;

        EventLines(boolean thorough) {
            this.thorough = thorough;
        }

        @Override
        public boolean wants(Detail detail) {
            return thorough && (detail == Detail.BITS || detail == Detail.STATE);
        }

        @Override
        public void event(Event event) {
            lines.add(event.toString().replaceAll("@[0-9a-f]{3,}", ""));
            if (event instanceof I2cMessage message) {
                add(message.data());
            } else if (event instanceof SpiFrame frame) {
                add(frame.words());
            }
        }

        private void add(Words words) {
            for (int i = 0; i < words.size(); i++) {
                lines.add(List.of(words.value(i), words.reply(i), words.start(i), words.end(i), words.doubtful(i))
                        .toString());
            }
        }
    }
}
