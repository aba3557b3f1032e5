package dev.buslint.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buslint.capture.Resolution;
import dev.buslint.fixtures.Reading;
import dev.buslint.samples.Outside;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FstWaveformTest {
    @TempDir
    Path folder;

    private Path waveform(String packing) throws Exception {
        Path dump = Files.writeString(folder.resolve("dump.vcd"), """
                $version
                Icarus Verilog
                $end
                $timescale 1ns $end
                $scope module tb $end
                $var wire 1 ! scl $end
                $var wire 1 " sda $end
                $upscope $end
                $enddefinitions $end
                #0
                1!
                1"
                #10
                0"
                #25
                0!
                z"
                #30
                """);
        Path waveform = folder.resolve("-no extension");
        Outside.tool("fst2vcd");
        Process packer = new ProcessBuilder(
                        Outside.tool("vcd2fst").toString(), packing, dump.toString(), waveform.toString())
                .start();
        assertThat(packer.waitFor()).isZero();
        return waveform;
    }

    @ParameterizedTest
    @ValueSource(strings = {"--fourpack", "--compress"})
    void itIsToldByContentAndItsTimesAreExact(String packing) throws Exception {
        Reading reading = Reading.of(waveform(packing));
        assertThat(reading.rows()).containsExactly("0:11", "10:10", "25:0z");
        assertThat(reading.header().resolution().source()).isEqualTo(Resolution.Source.SIMULATOR);
        assertThat(folder.toFile().list()).containsOnly("dump.vcd", "-no extension");
    }

    @Test
    void oneThatIsCutIsRefused() throws Exception {
        Path whole = waveform("--fourpack");
        Files.write(whole, Arrays.copyOf(Files.readAllBytes(whole), 340));
        assertThatThrownBy(() -> Reading.of(whole)).hasMessageContainingAll("damaged", "fst2vcd");
    }
}
