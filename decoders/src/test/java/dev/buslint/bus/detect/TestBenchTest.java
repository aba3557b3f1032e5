package dev.buslint.bus.detect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.edge.Capture;
import dev.buslint.edge.OpenOptions;
import dev.buslint.format.Captures;
import dev.buslint.model.BusKind;
import dev.buslint.samples.Outside;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole dumps of Verilog test benches. Each expected bus is the wires that the bench connects. */
class TestBenchTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            loopback                   | clk=w_SPI_Clk,mosi=w_SPI_MOSI,cs=w_SPI_CS_n
            master_and_slave           | clk=sclk,mosi=mosi,miso=miso,cs=cs_n
            late_start                 | clk=clk_out,mosi=d_out,cs=cs
            pins_left_open             | clk=m.o_SPI_Clk,mosi=m.o_SPI_MOSI,miso=m.i_SPI_MISO,cs=m.o_SPI_CS_n
            wishbone                   | clk=sclk_pad_o,mosi=mosi_pad_o,miso=miso_pad_i,cs=ss_pad_o[2]
            two_masters                | clk=lcd_sck,mosi=lcd_mosi,cs=lcd_cs clk=adc_sck,mosi=adc_mosi,miso=adc_miso,cs=adc_cs
            instances                  | clk=one.sck,mosi=one.mosi,miso=one.miso,cs=one.csn clk=two.sck,mosi=two.mosi,miso=two.miso,cs=two.csn
            two_slaves                 | clk=sck,mosi=mosi,miso=miso0,cs=cs0_n clk=sck,mosi=mosi,miso=miso1,cs=cs1_n
            daisy_chain                | clk=max_clk,mosi=max_din,cs=max_load
            masters_pins               | clk=spi_clk_o,mosi=spi_sdo_o,miso=spi_sdi_i,cs=spi_csn_o
            sclk_is_the_system_clock   | clk=spi_clk,mosi=spi_mosi,cs=spi_cs_n
            dac                        | clk=o_sclk,mosi=o_sdo,cs=o_sync_n
            no_select                  | clk=led_clk,mosi=led_data
            flash                      | clk=flash_clk,mosi=flash_io0,miso=flash_io1,cs=flash_csb
            display_with_i2c_names     | clk=lcd_scl,mosi=lcd_sda,cs=lcd_cs
            data_unnamed               | clk=sck,mosi=tx,cs=cs_n
            numbered_pins              | clk=uo_out[1],mosi=uo_out[0],cs=uo_out[2]
            registers_named_as_lines   | clk=spi_sclk,mosi=spi_data,cs=spi_cs_l
            no_wires_at_the_top        | clk=m.sck,mosi=m.mosi,cs=m.cs_n
            short_frames               | clk=clk_out,mosi=d_out,cs=load
            select_stuck               | clk=sclk,mosi=mosi,cs=cs_n
            clock_stuck                | clk=sclk,mosi=mosi,cs=cs_n
            crossed                    | clk=mosi,mosi=sck,cs=cs_n
            no_time_to_spare           | clk=sck,mosi=mosi,cs=cs_n
            shifts_on_the_system_clock | clk=clk,mosi=mosi,cs=cs_n,mode=3
            clock_never_pauses         | clk=clk_out,mosi=d_out,cs=load,mode=3
            uart                       | ''
            spi_clock_not_dumped       | ''
            nameless                   | ''
            no_bus                     | ''
            """)
    void spi(String bench, String buses) throws Exception {
        assertThat(busesOf("spi", bench, WantedBus.ANY)).isEqualTo(buses);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wishbone             | scl=scl,sda=sda
            nobody_answers       | scl=scl,sda=sda
            no_acknowledge_clock | scl=i2c_scl,sda=i2c_sda
            split_ports          | scl=scl_i,sda=sda_i
            inputs_tied_off      | scl=scl_out,sda=sda_out
            two_buses            | scl=scl[0],sda=sda[0] scl=scl[1],sda=sda[1]
            second_bus_inside    | scl=scl,sda=sda scl=b.pmic_scl,sda=b.pmic_sda
            not_connected        | scl=scl,sda=sda
            crossed              | scl=sda,sda=scl
            sda_held_low         | scl=I2C_SCLK,sda=I2C_SDAT
            """)
    void i2c(String bench, String buses) throws Exception {
        assertThat(busesOf("i2c", bench, WantedBus.ANY)).isEqualTo(buses);
    }

    @Test
    void aChipThatNeedsASelectGetsOneWithAnyName() throws Exception {
        assertThat(busesOf("spi", "no_select", new WantedBus(BusKind.SPI, true, true)))
                .isEqualTo("clk=led_clk,mosi=led_data,cs=idle");
    }

    @Test
    void namelessNetsAreListedWithNoMiso() throws Exception {
        try (Capture capture = simulate("spi", "nameless")) {
            assertThat(values(BusFinder.find(capture, Map.of()).candidates(), capture, "nameless"))
                    .contains("clk=strobe,mosi=serial,cs=idle")
                    .doesNotContain("miso");
        }
    }

    private String busesOf(String kind, String bench, WantedBus wanted) throws Exception {
        try (Capture capture = simulate(kind, bench)) {
            return values(BusFinder.find(capture, Map.of(), wanted).buses(), capture, bench);
        }
    }

    private static String values(List<FoundBus> found, Capture capture, String bench) {
        return found.stream()
                .map(bus -> BusText.value(bus.bus(), capture.header()).replace("tb_" + bench + ".", ""))
                .collect(Collectors.joining(" "));
    }

    private Capture simulate(String kind, String bench) throws Exception {
        Path source =
                Path.of(TestBenchTest.class.getResource(kind + "_benches.v").toURI());
        run(Outside.tool("iverilog").toString(), "-s", "tb_" + bench, source.toString());
        run(Outside.tool("vvp").toString(), "a.out");
        return Captures.open(folder.resolve("dump.vcd"), OpenOptions.DEFAULT);
    }

    private void run(String... command) throws Exception {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        assertThat(process.waitFor()).isZero();
    }
}
