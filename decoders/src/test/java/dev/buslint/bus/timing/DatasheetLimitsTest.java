package dev.buslint.bus.timing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.bus.i2c.I2cSpec;
import dev.buslint.chip.file.ChipFiles;
import dev.buslint.model.Limit;
import dev.buslint.model.Verdict;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.SpiSynth;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each limit as its datasheet states it, and the product's verdict right on it and a picosecond short of it. */
class DatasheetLimitsTest {
    private static final double PICOSECOND = 0.001;

    private static String limits(List<Limit> limits) {
        return limits.stream()
                .map(limit -> limit.parameter().symbol()
                        + (limit.isLowerBound() ? ">" : "<")
                        + limit.time().nanos())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max7219 |     | tCP>100 tCH>50 tCL>50 tCSH>0 tDS>25 tDH>0 tCSW>50 tLDCK>50
            max7221 |     | tCP>100 tCH>50 tCL>50 tCSH>0 tDS>25 tDH>0 tCSW>50 tCSS>25
            max6950 |     | tCP>38.4 tCH>19 tCL>19 tCSS>9.5 tCSH>3 tDS>9.5 tDH>0 tCSW>19
            max6951 | 3.0 | tCP>38.4 tCH>19 tCL>19 tCSS>9.5 tCSH>3 tDS>9.5 tDH>0 tCSW>19
            max6951 | 2.9 | tCP>50 tCH>24 tCL>24 tCSS>12 tCSH>4 tDS>12 tDH>4 tCSW>24
            max6958 |     | fSCL>2500 tLOW>1300 tHIGH>600 tHD;STA>600 tSU;STA>600 tSU;STO>600 tBUF>1300 \
            tSU;DAT>100 tHD;DAT<900 tHD;DAT(master)>300 tR<300 tF<300 tF(tx)<250
            max6956 |     | fSCL>2500 tLOW>1300 tHIGH>700 tHD;STA>600 tSU;STA>600 tSU;STO>600 tBUF>1300 \
            tSU;DAT>100 tHD;DAT>15 tHD;DAT<900 tHD;DAT(master)>300 tR<300 tF<300 tF(tx)<250
            """)
    void chipsHaveTheirDatasheetsLimits(String chip, Double supply, String expected) throws Exception {
        List<Limit> limits = ChipFiles.load(chip).limits(supply);
        assertThat(limits(limits)).isEqualTo(expected);
        assertThat(limits).allMatch(limit -> limit.source().startsWith("Timing Characteristics"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            i2c-standard  | 10000 4700 4000 4000 4700 4000 4700 250 0 3450 1000 300
            i2c-fast      | 2500 1300 600 600 600 600 1300 100 0 900 300 300
            i2c-fast-plus | 1000 500 260 260 260 260 500 50 0 450 120 120
            """)
    void theSpecificationHasItsTablesLimits(String mode, String nanos) throws Exception {
        String form =
                "fSCL>%s tLOW>%s tHIGH>%s tHD;STA>%s tSU;STA>%s tSU;STO>%s tBUF>%s tSU;DAT>%s tHD;DAT>%s tVD;DAT<%s tR<%s tF<%s";
        assertThat(limits(I2cSpec.named(mode).limits())).isEqualTo(form.formatted((Object[]) nanos.split(" ")));
    }

    /** {@code step} is the change of the span that shortens the interval. */
    @ParameterizedTest
    @CsvSource({
        "fSCL max, HIGH, 700, -1",
        "tLOW min, LOW, 1300, -1",
        "tHIGH min, HIGH, 700, -1",
        "tHD;STA min, START_HOLD, 600, -1",
        "tSU;STA min, START_SETUP, 600, -1",
        "tSU;STO min, STOP_SETUP, 600, -1",
        "tBUF min, BUS_FREE, 1300, -1",
        "tSU;DAT min, DATA_HOLD, 1700, 1",
        "tHD;DAT min, DATA_HOLD, 15, -1",
        "tHD;DAT max, DATA_HOLD, 900, 1",
        "tHD;DAT(master) min, DATA_HOLD, 300, -1"
    })
    void anExactI2cValueOnTheLimitPasses(String row, I2cSynth.Span span, double nanos, int step) throws Exception {
        for (int beyond = 0; beyond <= 1; beyond++) {
            I2cSynth bus = new I2cSynth()
                    .with(span, nanos + beyond * step * PICOSECOND)
                    .write(0x40, 0x02, 0x05)
                    .readAt(0x40, 0x02, 0x05);
            assertThat(Trial.onI2c("chip max6956@0x40")
                            .runExactly(bus.waveform())
                            .row(row)
                            .verdict())
                    .isEqualTo(beyond == 0 ? Verdict.PASS : Verdict.FAIL);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "max6951, tCP, HIGH, 19.4, -1",
        "max6951, tCH, HIGH, 19, -1",
        "max6951, tCL, LOW, 19, -1",
        "max6951, tCSS, CS_SETUP, 9.5, -1",
        "max6951, tCSH, CS_HOLD, 3, -1",
        "max6951, tDS, DATA_SETUP, 9.5, -1",
        "max6951, tCSW, CS_IDLE, 19, -1",
        "'max6951,supply=2.7V', tDH, DATA_SETUP, 35, 1",
        "max7219, tLDCK, CS_IDLE, 30, -1"
    })
    void anExactSpiValueOnTheLimitPasses(String chip, String row, SpiSynth.Span span, double nanos, int step)
            throws Exception {
        for (int beyond = 0; beyond <= 1; beyond++) {
            SpiSynth bus = new SpiSynth()
                    .with(SpiSynth.Span.HIGH, 20)
                    .with(SpiSynth.Span.LOW, 19)
                    .with(SpiSynth.Span.DATA_SETUP, 12)
                    .with(SpiSynth.Span.CS_SETUP, 20);
            bus.with(span, nanos + beyond * step * PICOSECOND).words(0x0205, 0x0106);
            assertThat(Trial.onSpi("chip " + chip)
                            .runExactly(bus.waveform())
                            .row(row + " min")
                            .verdict())
                    .isEqualTo(beyond == 0 ? Verdict.PASS : Verdict.FAIL);
        }
    }
}
