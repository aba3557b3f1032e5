package dev.buslint.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.Channel;
import dev.buslint.capture.Resolution;
import dev.buslint.capture.Time;
import dev.buslint.edge.OpenOptions;
import dev.buslint.fixtures.Reading;
import dev.buslint.fixtures.Zips;
import dev.buslint.samples.Outside;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The exports of Vivado's ILA and of SignalTap, which count samples. */
class FpgaCaptureTest {
    private static final String ILA_VCD = """
        $version Vivado v2023.1 (64-bit) $end $timescale 1ps $end $scope module dut $end
        $var reg 1 ( u0/scl $end $var reg 6 ) n [5:0] $end
        $var reg 1 * _TRIGGER $end $var reg 1 + _WINDOW $end $var reg 1 , _GAP $end
        $upscope $end $enddefinitions $end
        #0 1( b100001 ) 0* 1+ 0,
        #1 0( b1 )
        #2 1,
        #3 0,
        #4 1( 0+
        #6 b0 )
        """;
    private static final String ILA_CSV = """
        Sample in Buffer,Sample in Window,TRIGGER,u0/scl,n[5:0]
        Radix - UNSIGNED,UNSIGNED,UNSIGNED,HEX,HEX
        0,0,0,1,21
        1,1,1,0,01
        2,2,0,X,XX
        3,3,0,0,01
        4,0,0,1,01
        5,1,1,1,01
        6,2,0,1,00
        """;

    @TempDir
    Path folder;

    private Path save(String text) throws IOException {
        return Files.writeString(folder.resolve("capture"), text);
    }

    @Test
    void everyExportOfAnIlaCountsTheSameSamples() throws Exception {
        List<byte[]> files = List.of(
                ILA_VCD.getBytes(StandardCharsets.UTF_8),
                ILA_CSV.getBytes(StandardCharsets.UTF_8),
                new Zips()
                        .add("waveform.csv", ILA_CSV)
                        .add("waveform.vcd", ILA_VCD)
                        .deflated(),
                new Zips()
                        .add("hw_ila_data_1.wcfg", "")
                        .add("waveform.csv", ILA_CSV)
                        .deflated());
        for (byte[] content : files) {
            Path file = Files.write(folder.resolve("capture"), content);
            CaptureHeader header = Reading.of(file).header();
            assertThat(header.resolution().source()).isEqualTo(Resolution.Source.MISSING);
            assertThat(header.channels().get(0).aliases())
                    .singleElement()
                    .asString()
                    .endsWith("u0.scl");
            List<String> names = header.channels().stream().map(Channel::name).toList();
            Reading reading = Reading.of(
                    file, new OpenOptions(null, Time.ofNanos(20), false), names.get(0), names.get(1), names.get(6));
            assertThat(names.get(6)).endsWith("n[5]");
            assertThat(reading.header().tick()).isEqualTo(Time.ofNanos(20));
            // Sample 2 is a gap, and sample 4 starts another window.
            assertThat(reading.rows()).containsExactly("0:111", "1:010", "2:xxx", "3:010", "4:xxx", "5:110", "6:100");
        }
    }

    @ParameterizedTest
    @CsvSource({"HEX, 2d", "BINARY, 101101", "OCTAL, 55", "UNSIGNED, 45", "SIGNED, -19", ", 2d", ", 101101"})
    void aProbeIsReadInItsRadix(@Nullable String radix, String value) throws Exception {
        String radixes = radix == null ? "" : "Radix - UNSIGNED,UNSIGNED,UNSIGNED," + radix + "\n";
        Reading reading = Reading.of(
                save("Sample in Buffer,Sample in Window,TRIGGER,n[7:2]\n" + radixes + "0,0,0," + value + "\n"));
        assertThat(reading.names()).startsWith("n[2]").endsWith("n[7]");
        assertThat(reading.rows()).containsExactly("0:101101");
    }

    @Test
    void aWideProbeKeepsItsBitsAndOneOfNamesIsLeftOut() throws Exception {
        Reading reading = Reading.of(save("""
            Sample in Buffer,Sample in Window,TRIGGER,state[1:0],wide[71:0]
            Radix - UNSIGNED,UNSIGNED,UNSIGNED,HEX,HEX
            0,0,0,IDLE,800000000000000001
            1,1,0,SEND,2
            """), "wide[71]", "wide[1]", "wide[0]");
        assertThat(reading.rows()).containsExactly("0:101", "1:010");
        assertThat(reading.summary().notes()).singleElement().asString().contains("state[1:0]");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 20})
    void signalTapCountsSamplesWhateverItsUnit(int step) throws Exception {
        Reading reading = Reading.of(save("""
            Groups:
            g[1..0] =, g[1], g[0],  hex
            pair =, top:u0|p, top:u0|q,  hex

            Data:
            time unit: s, top:u0|scl, g[1..0], g[1], g[0], pair,\s
            0, X, X, X, X, X,\s
            %d, 1, 2, 1, 0, 1,\s
            %d, 0, 3, 1, 1, 2,\s
            """.formatted(step, 2 * step)));
        assertThat(reading.header().resolution().source()).isEqualTo(Resolution.Source.MISSING);
        assertThat(reading.names()).containsExactly("top:u0|scl", "g[1]", "g[0]", "top:u0|q", "top:u0|p");
        assertThat(reading.rows()).containsExactly("0:xxxxx", "1:11010", "2:01101");
    }

    @Test
    void signalTapsDumpIsToldFromASimulationByItsComments() throws Exception {
        String dump = """
            $version QUARTUS_VCD_EXPORT 1.0 $end $timescale 1 ps $end $var reg 1 ! a $end $enddefinitions $end
            #0 X!
            #500 $comment Sample -2 (Start) $end 1!
            #2500 $comment Sample 0 (Trigger) $end 0!
            """;
        Reading reading = Reading.of(save(dump));
        assertThat(reading.header().resolution().source()).isEqualTo(Resolution.Source.MISSING);
        assertThat(reading.rows()).containsExactly("0:x", "1:1", "3:0");
        assertThat(Reading.of(save(dump.replace("Sample", "Note"))).rows()).containsExactly("0:x", "500:1", "2500:0");
    }

    @Test
    void readsRealExportsOfSignalTap() throws Exception {
        Reading card = Reading.of(Outside.corpus("other/other-csv/signaltap_sd_card.csv"));
        assertThat(card.names()).hasSize(6);
        assertThat(card.summary().endTick()).isEqualTo(1025);
        // The first sample of cpu_addr[15..0] is 009E.
        assertThat(Reading.of(
                                Outside.corpus("other/other-csv/signaltap_hex_group.csv"),
                                "cpu_addr[7]",
                                "cpu_addr[6]",
                                "cpu_addr[1]",
                                "cpu_addr[0]")
                        .rows())
                .startsWith("0:xxxx", "1:1010");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"", ",", "a\"", "\"a", "a\"b"})
    void anAsciiProbeMayHoldQuotesAsTheyAre(String shown) throws Exception {
        String quoted = '"' + shown + '"';
        Path file = save("""
                Sample in Buffer,Sample in Window,TRIGGER,rx[23:0],scl,tx[23:0],sda
                Radix - UNSIGNED,UNSIGNED,UNSIGNED,ASCII,HEX,ASCII,HEX
                0,0,0,@,1,"A",1
                1,1,0,@,1,@,0
                2,2,1,"A",0,@,0
                """.replace("@", quoted));
        assertThat(Reading.of(file, "scl", "sda").rows()).containsExactly("0:11", "1:10", "2:00");
    }
}
