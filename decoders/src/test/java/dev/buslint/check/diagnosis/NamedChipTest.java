package dev.buslint.check.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.chip.file.Library;
import dev.buslint.chip.file.LibraryEntry;
import dev.buslint.model.BusKind;
import dev.buslint.run.analysis.Script;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.SpiSynth;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Naming a chip removes no warning that the bare bus gives, unless a finding about that chip explains it. */
class NamedChipTest {
    private static final Map<String, Set<String>> EXPLAINED_BY = Map.of(
            "i2c.nack-ignored", Set.of("device.no-ack"),
            "i2c.no-answer", Set.of("device.no-ack"),
            "spi.partial-word", Set.of("frame.short", "frame.long"),
            "spi.idle-level", Set.of("spi.wrong-mode"));

    static Stream<String> chipsOnI2c() {
        return Library.entries().stream()
                .filter(entry -> entry.buses().contains(BusKind.I2C)
                        && !entry.addresses().isEmpty())
                .map(entry ->
                        "%s@0x%02X".formatted(entry.name(), entry.addresses().nextSetBit(8)));
    }

    static Stream<String> chipsOnSpi() {
        return Library.entries().stream()
                .filter(entry -> entry.buses().contains(BusKind.SPI))
                .map(LibraryEntry::name);
    }

    private static void assertNothingIsHidden(Trial bare, Trial named, String traffic) {
        assertThat(bare.faults()).as(traffic).isNotEmpty();
        for (String rule : bare.faults()) {
            Set<String> accepted = new HashSet<>(EXPLAINED_BY.getOrDefault(rule, Set.of()));
            accepted.add(rule);
            assertThat(named.result().findings())
                    .as("%s in %s", rule, traffic)
                    .extracting(group -> group.first().rule())
                    .containsAnyElementsOf(accepted);
        }
    }

    @ParameterizedTest
    @MethodSource("chipsOnI2c")
    void onI2c(String chip) throws Exception {
        String address = chip.substring(chip.length() - 2);
        Trial named = Trial.onI2c("chip " + chip);
        for (String script : List.of(
                "@W 00 01; @W- 00- 01-; 50ms; @W 00",
                "@W 00 01; @R- FF; 50ms; @W 00",
                "@W 00 01- 02-",
                "@W-; @W-; @W-")) {
            I2cSynth bus = Script.i2c(script.replace("@", address));
            assertNothingIsHidden(Trial.onI2c().run(bus), named.run(bus), script);
        }
        int first = Integer.parseInt(address, 16) << 1;
        I2cSynth broken = new I2cSynth()
                .start()
                .send(first)
                .bits(5, 4)
                .stop()
                .start()
                .send(first | 1, 0)
                .stop();
        assertNothingIsHidden(
                Trial.onI2c().run(broken), named.run(broken), "a broken byte and an acknowledged last read");
    }

    @ParameterizedTest
    @MethodSource("chipsOnSpi")
    void onSpi(String chip) throws Exception {
        for (String script : List.of("01 00; 01 00; 01 +3; 01 00", "01 00; 01 55?")) {
            SpiSynth bus = Script.spi(script);
            assertNothingIsHidden(
                    Trial.onSpiWithMiso().run(bus),
                    Trial.onSpiWithMiso("chip " + chip).run(bus),
                    script);
        }
    }

    @Test
    void dataAfterTheNackOfABusyChipIsReported() throws Exception {
        Trial trial = Trial.onI2c("chip 24c02@0x50").play("50W 10 A5; 1ms; 50W- 11- 5A-; 10ms; 50W 10");
        assertThat(trial.faults()).containsExactly("i2c.nack-ignored");
        assertThat(trial.finding("i2c.nack-ignored").message()).contains("write 2 bytes");
    }
}
