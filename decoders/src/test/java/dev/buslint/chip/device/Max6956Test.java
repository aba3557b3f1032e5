package dev.buslint.chip.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.buslint.model.Display;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Max6956Test {
    private final I2cSynth bus = new I2cSynth().write(0x40, 0x04, 0x01);

    private Trial run(String options) throws Exception {
        return Trial.onI2c("chip max6956@0x40" + options, "from-reset true").run(bus);
    }

    private static String portsAtOne(Trial trial) {
        return trial.display().ports().stream()
                .filter(port -> port.value() == 1)
                .map(Display.Port::name)
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "'', 2C, 01, P12",
        "'', 2C, FE, ''",
        "'', 22, 01, ''",
        "'', 4D, 83, P13 P14 P20",
        "'', 5E, FD, P30",
        "'', DF, 01, P31",
        "'', 40, F1, P4",
        "'', 43, C0, P10",
        "',low-windows=prose', 40, 1F, P4",
        "',low-windows=prose', 43, 81, P10"
    })
    void singlePortsAndWindowsReachTheSameBits(String options, String address, String value, String ports)
            throws Exception {
        bus.write(0x40, Integer.parseInt(address, 16), Integer.parseInt(value, 16));
        Trial trial = run(options);
        assertThat(portsAtOne(trial)).isEqualTo(ports);
        assertThat(trial.faults()).isEmpty();
        assertThat(trial.remarks().contains("register.note")).isEqualTo(address.equals("40") || address.equals("43"));
    }

    @Test
    void eachPortHasOneOfFourModes() throws Exception {
        bus.write(0x40, 0x0B, 0xE4).write(0x40, 0x4C, 0x0F);
        assertThat(run("").display().ports().subList(8, 12))
                .extracting(Display.Port::mode, Display.Port::pin)
                .containsExactly(
                        tuple("led", "lit"),
                        tuple("output", "high"),
                        tuple("input", "input"),
                        tuple("input-pullup", "input"));
    }

    @ParameterizedTest
    @CsvSource({"01, 00, 4, 4, off", "41, 00, 2, 16, off", "00, 01, 8, 8, lit"})
    void theCurrentInForceIsGlobalIndividualOrThatOfTheTest(
            String configuration, int test, int p12, int p13, String pin) throws Exception {
        bus.write(0x40, 0x0B, 0x00)
                .write(0x40, 0x02, 0x03)
                .write(0x40, 0x16, 0xF1)
                .write(0x40, 0x04, Integer.parseInt(configuration, 16))
                .write(0x40, 0x07, test);
        Trial trial = run("");
        assertThat(List.of(trial.port("P12").sixteenths(), trial.port("P13").sixteenths()))
                .containsExactly(p12, p13);
        assertThat(trial.port("P12").pin()).isEqualTo(pin);
        assertThat(trial.port("P20").sixteenths()).isNull();
    }

    @Test
    void inShutdownEveryPortIsAnInputAndKeepsItsBit() throws Exception {
        bus.write(0x40, 0x0B, 0x55).write(0x40, 0x2C, 1).write(0x40, 0x04, 0x00).readAt(0x40, 0x2C, 0);
        Trial trial = run("");
        assertThat(trial.port("P12")).isEqualTo(new Display.Port("P12", "output", 1, null, "read low"));
        assertThat(trial.faults()).isEmpty();
    }

    @Test
    void anInputReadsFreelyButAnOutputMustReadBack() throws Exception {
        bus.write(0x40, 0x0B, 0xA5).readAt(0x40, 0x4C, 0xFC);
        assertThat(run("").faults()).isEmpty();
        bus.readAt(0x40, 0x4C, 0xFD);
        assertThat(run("").faults()).containsExactly("register.readback");
    }

    @Test
    void aWatchedOutputThatChangesRaisesTheIrqUntilTheMaskIsRead() throws Exception {
        bus.write(0x40, 0x0E, 0x55, 0x55)
                .write(0x40, 0x06, 0x01)
                .write(0x40, 0x04, 0x81)
                .write(0x40, 0x39, 1);
        assertThat(run("").register(0x06)).isEqualTo(0x01);
        bus.write(0x40, 0x38, 1);
        assertThat(run("").register(0x06)).isEqualTo(0x81);
        assertThat(run("").port("P31").pin()).isEqualTo("irq");
        bus.readAt(0x40, 0x06, 0x81);
        assertThat(run("").register(0x06)).isEqualTo(0x01);
    }

    @Test
    void theSmallPackageWantsItsUnbondedPortsAsOutputs() throws Exception {
        assertThat(run(",ports=20").display().ports()).hasSize(20);
        assertThat(run(",ports=20").remarks()).containsExactly("ports.unbonded");
        assertThat(run("").remarks()).isEmpty();
        bus.write(0x40, 0x09, 0x55, 0x55);
        assertThat(run(",ports=20").remarks()).isEmpty();
    }
}
