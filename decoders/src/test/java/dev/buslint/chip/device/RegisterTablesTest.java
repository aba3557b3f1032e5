package dev.buslint.chip.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.buslint.chip.description.Field;
import dev.buslint.chip.description.Register;
import dev.buslint.chip.file.ChipFiles;
import dev.buslint.model.Display;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.SpiSynth;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The register maps, power-up values, fonts and brightness tables of the datasheets. */
class RegisterTablesTest {
    /** Each entry is address:stored bits:reset, an address range standing for like registers and ? for no reset value. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max7219 | 01-08:FF:? 09:FF:00 0A:0F:00 0B:07:00 0C:01:00 0F:01:00 | 00
            max7221 | 01-08:FF:? 09:FF:00 0A:0F:00 0B:07:00 0C:01:00 0F:01:00 | 00
            max6950 | 01:FF:00 02:0F:00 03:07:04 04:0D:00 07:01:00 20-27:FF:00 40-47:FF:00 | 00 06 60-67
            max6951 | 01:FF:00 02:0F:00 03:07:04 04:0D:00 07:01:00 20-27:FF:00 40-47:FF:00 | 00 06 60-67
            max6958 | 01:0F:00 02:3F:? 03:03:03 04:01:00 07:01:00 20-23:7F:00 24:FF:00 | 00 05
            max6959 | 01:0F:00 02:3F:? 03:03:03 04:01:00 06:F8:80 07:01:00 08:00:00 0C:00:00 20-23:7F:00 24:FF:00 | 00 05
            max6956 | 02:0F:00 04:C1:00 06:7F:00 07:01:00 09-0F:FF:AA 12-1F:FF:00 24-3F:01:00 | 00 20-23 40-5F
            """)
    void mapsAreThoseOfTheDatasheets(String chip, String holding, String stateless) throws Exception {
        Map<Integer, String> expected = new TreeMap<>();
        for (String entry : (holding + " " + stateless).split(" ")) {
            String[] parts = entry.split(":", 2);
            String[] range = parts[0].split("-");
            for (int address = Integer.parseInt(range[0], 16);
                    address <= Integer.parseInt(range[range.length - 1], 16);
                    address++) {
                expected.put(address, parts.length == 1 ? "" : parts[1]);
            }
        }
        Map<Integer, String> actual = new TreeMap<>();
        for (Register register : ChipFiles.load(chip).registers().all()) {
            if (register.address() < 0) {
                // It only keeps state for the chip's rules.
                continue;
            }
            String reset = register.resets().size() == 1
                    ? "%02X".formatted(register.resets().get(0))
                    : "?";
            actual.put(
                    register.address(),
                    register.role().holdsState() ? "%02X:%s".formatted(register.mask(Field.Kind.STORED), reset) : "");
        }
        assertThat(actual).isEqualTo(expected);
    }

    /** The segments a to g of each code, as the font tables print them. */
    @ParameterizedTest
    @CsvSource({
        "0, 0, 1111110, 0, 1111110",
        "1, 1, 0110000, 1, 0110000",
        "2, 2, 1101101, 2, 1101101",
        "3, 3, 1111001, 3, 1111001",
        "4, 4, 0110011, 4, 0110011",
        "5, 5, 1011011, 5, 1011011",
        "6, 6, 1011111, 6, 1011111",
        "7, 7, 1110000, 7, 1110000",
        "8, 8, 1111111, 8, 1111111",
        "9, 9, 1111011, 9, 1111011",
        "10, -, 0000001, A, 1110111",
        "11, E, 1001111, b, 0011111",
        "12, H, 0110111, C, 1001110",
        "13, L, 0001110, d, 0111101",
        "14, P, 1100111, E, 1001111",
        "15, ' ', 0000000, F, 1000111"
    })
    void fontsAreThoseOfTheDatasheets(int code, String codeB, String codeBSegments, String hex, String hexSegments)
            throws Exception {
        int raw = Integer.parseInt(codeBSegments, 2);
        Trial max7219 = Trial.onSpi("chip max7219")
                .run(new SpiSynth().words(0x0903, 0x0B02, 0x0170 | code, 0x0280 | code, 0x0300 | raw));
        assertThat(max7219.display().digits())
                .containsExactly(
                        new Display.Digit(codeB, raw, 0),
                        new Display.Digit(codeB + ".", raw | 0x80, 0),
                        new Display.Digit(codeB, raw, 0));

        Display.Digit expected = new Display.Digit(hex, Integer.parseInt(hexSegments, 2), 0);
        Trial max6951 = Trial.onSpi("chip max6951").run(new SpiSynth().words(0x0101, 0x0300, 0x2070 | code));
        assertThat(max6951.display().digits()).containsExactly(expected);
        Trial max6958 = Trial.onI2c("chip max6958@0x38")
                .run(new I2cSynth().write(0x38, 0x01, 0x01, 0x00, 0x00).write(0x38, 0x20, 0xF0 | code));
        assertThat(max6958.display().digits()).containsExactly(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max7219 | 0x0A | 0=1/32 1=3/32 7=15/32 8=17/32 14=29/32 15=31/32 244=9/32
            max7221 | 0x0A | 0=1/16 1=2/16 7=8/16 13=14/16 14=15/16 15=15/16
            max6951 | 0x02 | 0=1/16 6=7/16 14=15/16 15=15/16
            max6958 | 0x02 | 0=1/64 3=4/64 31=32/64 59=60/64 62=63/64 63=63/64
            max6956 | 0x02 | 0=1/16 7=8/16 14=15/16 15=16/16
            """)
    void brightnessIsThatOfTheDatasheets(String chip, String address, String table) throws Exception {
        Register register = ChipFiles.load(chip).registers().at(Integer.decode(address));
        for (String row : table.split(" ")) {
            assertThat(register.meaning(Long.parseLong(row.split("=")[0]), true))
                    .isEqualTo(row.split("=")[1]);
        }
    }

    @Test
    void theMax6956HasSixteenWiredAddresses() throws Exception {
        assertThat(ChipFiles.load("max6956").addresses())
                .hasSize(16)
                .contains(
                        entry(0x40, "AD1=GND AD0=GND"),
                        entry(0x43, "AD1=GND AD0=SCL"),
                        entry(0x46, "AD1=V+ AD0=SDA"),
                        entry(0x49, "AD1=SDA AD0=V+"),
                        entry(0x4F, "AD1=SCL AD0=SCL"));
    }
}
