package dev.buslint.chip.suggest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.capture.BusHint;
import dev.buslint.chip.file.ChipFile;
import dev.buslint.chip.file.ChipFiles;
import dev.buslint.chip.file.Library;
import dev.buslint.chip.file.LibraryEntry;
import dev.buslint.model.BusKind;
import dev.buslint.model.Event;
import dev.buslint.model.Setup;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.SpiSynth;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A chip is given up early by bounds on its support. Giving it the whole sample must bear them out. */
class SampleReplayTest {
    private static final int ROUNDS = 6;

    static Stream<String> chips() {
        return Library.entries().stream()
                .filter(entry -> !entry.suggestedOn().isEmpty())
                .map(LibraryEntry::name);
    }

    @ParameterizedTest
    @MethodSource("chips")
    void theRestOfTheSampleKeepsToTheBounds(String name) throws Exception {
        LibraryEntry entry = entry(name);
        Random random = new Random(name.hashCode());
        for (BusKind bus : entry.suggestedOn()) {
            ChipFile file = ChipFiles.open(name, Path.of(""), Map.of("bus", bus.label()));
            int address = Math.max(0x08, entry.addresses().previousSetBit(0x77));
            for (int round = 0; round < ROUNDS; round++) {
                Trial trial = bus == BusKind.I2C
                        ? Trial.onI2c().run(messages(entry, address, round, random))
                        : Trial.onSpi().run(frames(entry, round, random));
                SampleReplay replay = replay(file, trial, address);
                replay.runUntilContradicted();
                int most = replay.fit.mostSupport();
                replay.finish();
                boolean hopeless = replay.fit.isHopeless();
                replay.makesSense();
                assertThat(replay.fit.support()).isLessThanOrEqualTo(hopeless ? 0 : most);
            }
        }
    }

    @Test
    void writesToManyReservedAddressesRuleAChipOutBeforeItIsLoaded() throws Exception {
        // The ADXL345's addresses 0x01 to 0x1C are reserved, and those from 0x1D on take writes.
        LibraryEntry entry = entry("adxl345");
        assertThat(firstBytesOfWrites(0x01, 12).areRefusedBy(entry)).isTrue();
        assertThat(firstBytesOfWrites(0x1A, 14).areRefusedBy(entry)).isFalse();
    }

    private static FirstBytes firstBytesOfWrites(int first, int count) throws Exception {
        SpiSynth bus = new SpiSynth();
        IntStream.range(first, first + count).forEach(address -> bus.frame(8, address, 0x01));
        FirstBytes bytes = new FirstBytes();
        sample(Trial.onSpi().run(bus))
                .frames()
                .forEach(kept -> bytes.add(kept.transfer().words(), false));
        return bytes;
    }

    private static LibraryEntry entry(String name) {
        return Library.entries().get(Library.names().indexOf(name));
    }

    private static TrafficSample sample(Trial trial) {
        TrafficSample sample = new TrafficSample();
        trial.events(Event.class).forEach(sample::event);
        return sample;
    }

    private static SampleReplay replay(ChipFile file, Trial trial, int address) {
        Setup setup = trial.result().setup();
        return setup.buses().get(0).wiring() instanceof BusHint.Spi wiring
                ? SampleReplay.onSpi(file, sample(trial).frames(), setup, wiring)
                : SampleReplay.onI2c(file, sample(trial).messages(), setup, address);
    }

    private static I2cSynth messages(LibraryEntry chip, int address, int round, Random random) {
        I2cSynth bus = new I2cSynth();
        for (int i = 0; i < 40; i++) {
            int first = firstByte(chip, round, random);
            int value = value(round, random);
            bus.write(address, first, value);
            if (random.nextBoolean()) {
                bus.readAt(address, first, value);
            }
        }
        return bus;
    }

    private static SpiSynth frames(LibraryEntry chip, int round, Random random) {
        SpiSynth bus = new SpiSynth();
        for (int i = 0; i < 40; i++) {
            bus.frame(8, firstByte(chip, round, random), value(round, random));
        }
        return bus;
    }

    /** Mostly one that the chip knows, and more rarely so in later rounds. */
    private static int firstByte(LibraryEntry chip, int round, Random random) {
        int any = random.nextInt(256);
        int[] known = chip.firstBytes().stream().toArray();
        return random.nextInt(20) < round ? any : known[any % known.length];
    }

    private static int value(int round, Random random) {
        return random.nextInt(round % 2 == 0 ? 2 : 256);
    }
}
