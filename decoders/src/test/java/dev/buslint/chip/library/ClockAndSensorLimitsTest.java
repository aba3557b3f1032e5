package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.chip.file.ChipFiles;
import dev.buslint.model.Limit;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The limits in which each clock and sensor differs most from the usual, in nanoseconds from its datasheet. */
class ClockAndSensorLimitsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ds1307   | i2c | false | fSCL>10000 tSU;STO>4700
            ds3231   | i2c | false | fSCL>2500 tLOW>1300
            pcf8563  | i2c | false | fSCL>2500 tR<1000 tMSG<1000000000
            lm75     | i2c | false | fSCL>2500 tHD;STA>100 tSU;STO>100 tLOW(SDA)<75000000
            sht3x    | i2c | false | fSCL>1000 tLOW>530 tHD;STA>240
            mlx90614 | i2c | false | fSCL>10000 tHIGH<45000 tLOW<27000000 fSCL<100000
            adxl345  | i2c | false | fSCL>2500 tHD;DAT<3450 tR<1000
            adxl345  | spi | false | fCLK>200 tCSW>150 tV<40
            bme280   | i2c | false | tSU;DAT>160 tHD;DAT>80
            bme280   | i2c | true  | tLOW>160 tSU;DAT>30
            bme280   | spi | false | fCLK>100 tDS>20 tV<30
            mpu6050  | i2c | false | fSCL>2500 tBUF>1300
            ina219   | i2c | true  | fSCL>390.625 tLOW>250
            ads1115  | i2c | false | fSCL>2500 tBUF>600 tLOW<25000000
            mcp23017 | i2c | true  | tLOW>320 tR<160 tF<80 tHD;DAT<150
            tca6408a | i2c | false | tHD;DAT>0 tR<1000 tF<300
            max7301  | spi | false | tCP>38.4 tCH>19 tCSS>9.5 tDS>9.5 tCSW>19 tV<21
            ads1115  | i2c | true  | tLOW>160 tHIGH>60
            """)
    void aChipHasItsDatasheetsLimits(String chip, String bus, boolean highSpeed, String expected) throws Exception {
        Map<String, String> options = List.of("adxl345", "bme280").contains(chip) ? Map.of("bus", bus) : Map.of();
        List<Limit> limits = ChipFiles.open(chip, Path.of(""), options).chip().limits(null, highSpeed);
        assertThat(limits)
                .map(limit -> limit.parameter().symbol()
                        + (limit.isLowerBound() ? ">" : "<")
                        + limit.time().nanos())
                .contains(expected.split(" "));
        assertThat(limits).noneMatch(limit -> limit.source().equals("chip file"));
    }
}
