package dev.buslint.run.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.samples.Outside;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** sigrok-cli's annotations of real recordings must give the chips what the recordings themselves do. */
class SigrokAnnotationsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            i2c/rtc_dallas_ds1307/rtc_ds1307_200khz.sr                                            | ds1307        | i2c scl=SCL,sda=SDA
            i2c/rtc_dallas_ds3231/ds3231_ex1.sr                                                   | ds3231        | i2c scl=SCL,sda=SDA
            i2c/microchip_mcp23017/mcp23017_counter_a_write.sr                                    | mcp23017@0x20 | i2c scl=SCL,sda=SDA
            i2c/rohm_bh1750/bh1750_hresolutionmode.sr                                             | bh1750@0x23   | i2c scl=SCL,sda=SDA
            i2c/sensirion_sht2x/i2c-sht21-100khz-read-serial-hold.sr                              | sht2x         | i2c scl=SCL,sda=SDA
            i2c/eeprom_24xx/onsemi_cat24c256/glasgow-firmware-flash_snippet.sr                    | 24c256@0x51   | i2c scl=SCL,sda=SDA
            spi/max7219/max7219_4x_cascaded_chips.sr                                              | max7219       | spi clk=CLK,mosi=MOSI,cs=CS#
            spi/nrf24l01/nrf24l01-communication.sr | nrf24l01 | spi clk=uc_CLK,mosi=uc_MOSI,miso=uc_MISO,cs=uc_CSN
            """)
    void annotationsGiveTheSameEventsAsTheirCapture(String name, String chip, String bus, @TempDir Path folder)
            throws Exception {
        Path capture = Outside.corpus("sigrok/" + name);
        Trial fromEdges = new Trial(bus, "chip " + chip).run(capture);
        assertThat(events(fromEdges)).isNotEmpty();
        for (boolean withSamples : List.of(true, false)) {
            List<String> command = new ArrayList<>(List.of(
                    Outside.tool("sigrok-cli").toString(),
                    "-i",
                    capture.toString(),
                    "-P",
                    bus.replace(' ', ':').replace(',', ':')));
            if (withSamples) {
                command.add("--protocol-decoder-samplenum");
            }
            Path table = folder.resolve("annotations.txt");
            Process sigrok = new ProcessBuilder(command)
                    .redirectOutput(table.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            assertThat(sigrok.waitFor()).isZero();
            assertThat(events(new Trial("chip " + chip).run(table))).isEqualTo(events(fromEdges));
        }
    }

    private static List<String> events(Trial trial) {
        return Stream.of(trial.accesses(), trial.commands(), trial.memory())
                .flatMap(List::stream)
                .toList();
    }
}
