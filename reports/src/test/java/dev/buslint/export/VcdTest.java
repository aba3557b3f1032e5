package dev.buslint.export;

import static dev.buslint.export.Fixtures.chip;
import static dev.buslint.export.Fixtures.export;
import static dev.buslint.export.Fixtures.sample;
import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.capture.Time;
import dev.buslint.common.listen.Listener;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.Event;
import dev.buslint.run.analysis.Analysis;
import dev.buslint.run.settings.Settings;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Outside;
import dev.buslint.stream.CsvEvents;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VcdTest {
    @TempDir
    Path folder;

    /** Every event with its times, then the resolution and the verdict on each limit. */
    private static List<String> reading(Path capture, Settings settings) throws Exception {
        List<Event> events = new ArrayList<>();
        CaptureResult result = Analysis.check(capture, settings, new Listener() {
            @Override
            public void event(Event event) {
                events.add(event);
            }
        });
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        CsvEvents rows = new CsvEvents(result.setup(), text);
        for (Event event : events) {
            rows.write(event);
        }
        rows.flush();
        List<String> lines = new ArrayList<>(
                text.toString(StandardCharsets.UTF_8).lines().skip(1).toList());
        Time period = result.setup().header().resolution().period();
        lines.add(period.numerator() + "/" + period.denominator());
        result.timing().forEach(row -> lines.add(row.limit().name() + " " + row.verdict() + " " + row.measured()));
        return lines;
    }

    private Path readsBack(Path capture, Settings settings) throws Exception {
        Path dump = export(capture, settings, folder.resolve("out.vcd"));
        assertThat(reading(dump, settings)).hasSizeGreaterThan(1).isEqualTo(reading(capture, settings));
        return dump;
    }

    @ParameterizedTest
    @CsvSource({
        "max7219-too-fast,max7219",
        "max7219-undecided,max7219",
        "max7219-short-frame,max7219",
        "max7219-matrix,max7219",
        "max6951-reserved-bit,max6951",
        "max6956-short-high,max6956@0x40",
        "max6959-burst-overrun,max6959@0x38"
    })
    void readsBackToTheSameEventsResolutionAndVerdicts(String sample, String chip) throws Exception {
        readsBack(sample(sample), chip(chip));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sigrok/spi/max7219/max7219_4x_cascaded_chips.sr",
                "sigrok/i2c/ti_tca6408a/tca6408a.sr",
                "other/dsview-dsl/v3_demo_i2c_spi.dsl"
            })
    void realCapturesReadBack(String name) throws Exception {
        readsBack(Outside.corpus(name), new Settings());
    }

    @Test
    void aMessageTooLongToSortInMemoryReadsBack() throws Exception {
        readsBack(Fixtures.longMessage(folder), Fixtures.i2c());
    }

    @Test
    void severalBusesAreFoundAgain() throws Exception {
        readsBack(Fixtures.threeBuses(folder), new Settings());
    }

    @Test
    void hostileNamesNeitherEndACommandNorStateARate() throws Exception {
        Path capture = Fixtures.hostile(folder);
        Path dump = export(capture, Fixtures.i2c(), folder.resolve("out.vcd"));
        assertThat(reading(dump, new Settings())).isEqualTo(reading(capture, Fixtures.i2c()));
        Fixtures.run("vcd2fst", dump, folder.resolve("out.fst"));
    }

    @Test
    void exactTimesAndUndrivenLevelsSurvive() throws Exception {
        Path capture = Files.writeString(folder.resolve("simulated.vcd"), """
                $version Verilator $end $timescale 10 ns $end
                $var wire 1 ! sck $end $var wire 1 " mosi $end $var wire 1 # cs $end $enddefinitions $end
                #0 0! x" 1# #10 0# 1" #20 1! #30 0! 0" #40 1! #50 0! #60 1# z" #70
                """);
        Path dump = readsBack(capture, Fixtures.spi("clk=sck,mosi=mosi,cs=cs,bits=2"));
        assertThat(dump).content().contains("$timescale 10 ns $end", "\nx1\n", "#60\nz1\n");
    }

    @Test
    void negativeTimesAreShiftedAndTheShiftIsStated() throws Exception {
        Path dump = export(Fixtures.beforeTrigger(folder), new Settings(), folder.resolve("out.vcd"));
        assertThat(dump).content().contains("$timezero -").doesNotContain("#-");
        assertThat(reading(dump, new Settings()).get(0)).startsWith("i2c,5000,").contains("0x38,,0xA5");
    }

    @Test
    void aRangeThatBeginsOnAStartKeepsIt() throws Exception {
        Path capture = Fixtures.record(new I2cSynth().write(0x38, 7).waveform(), folder);
        Path dump = export(capture, new Settings(), folder.resolve("out.vcd"), "5us", null);
        assertThat(reading(dump, new Settings())).isEqualTo(reading(capture, new Settings()));
    }

    @Test
    void gtkwaveKeepsTheAnnotations() throws Exception {
        Path dump = export(sample("max6956-short-high"), chip("max6956@0x40"), folder.resolve("out.vcd"));
        Fixtures.run("vcd2fst", dump, folder.resolve("out.fst"));
        assertThat(Fixtures.run("fst2vcd", folder.resolve("out.fst")))
                .contains(" SCL $end", "s0x40_write:_02_07 ", "swrite_global_current_=_0x07", "serror_timing.tHIGH");
    }
}
