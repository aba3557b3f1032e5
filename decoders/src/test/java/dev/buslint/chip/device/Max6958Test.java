package dev.buslint.chip.device;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.model.Finding;
import dev.buslint.model.RegisterAccess;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.I2cSynth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Max6958Test {
    private final I2cSynth bus = new I2cSynth();

    private Trial run(String chip) throws Exception {
        return Trial.onI2c("chip " + chip + "@0x38", "from-reset true").run(bus);
    }

    @Test
    void thePointerMovesOnSurvivesStopAndStaysAtTheTop() throws Exception {
        bus.write(0x38, 0x02, 0x10).read(0x38, 0x03, 0x00).write(0x38, 0x7E, 1, 2, 3);
        assertThat(run("max6958").accesses())
                .containsExactly("W 02 10", "R 03 03", "R 04 00", "W 7E 01", "W 7F 02", "W 7F 03");
    }

    @Test
    void accessesReadLikeTheDatasheet() throws Exception {
        bus.write(0x38, 0x02, 0x1F).write(0x38, 0x20, 0x30, 0x49, 0x00, 0x00, 0x11);
        Trial trial = run("max6958");
        assertThat(trial.events(RegisterAccess.class).get(0).describe()).isEqualTo("write intensity = 0x1F (32/64)");
        assertThat(trial.meanings()).endsWith("\"1\"", "segments a d g", "blank", "blank", "SEG0, SEG4");
        assertThat(trial.display().text()).isEqualTo("1?  ");
    }

    @Test
    void theClearBitEmptiesDigitsAndSegments() throws Exception {
        bus.write(0x38, 0x20, 1, 2, 3, 4, 5).write(0x38, 0x04, 0x21).readAt(0x38, 0x04, 0x01);
        Trial trial = run("max6958");
        assertThat(List.of(trial.register(0x20), trial.register(0x23), trial.register(0x24)))
                .containsOnly(0L);
        assertThat(trial.faults()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "max6958, 03, 03,",
        "max6958, 03, FF,",
        "max6958, 03, 02, register.readback",
        "max6958, 02, 03,",
        "max6958, 02, 04,",
        "max6958, 02, 10, register.readback",
        "max6958, 04, 02, device.wrong-part",
        "max6959, 04, 02,",
        "max6959, 04, 01, device.wrong-part",
        "max6958, 08, 00, register.unknown",
        "max6959, 06, 87,",
        "max6959, 06, 07, register.readback",
        "max6959, 0C, A5,"
    })
    void aReadIsHeldAgainstTheBitsThatAreKnown(String chip, String address, String value, String rule)
            throws Exception {
        bus.readAt(0x38, Integer.parseInt(address, 16), Integer.parseInt(value, 16));
        assertThat(run(chip).faults()).isEqualTo(rule == null ? List.of() : List.of(rule));
    }

    @Test
    void aReadMakesARegisterKnownButNotWithoutAPointer() throws Exception {
        Trial trial = Trial.onI2c("chip max6958@0x38")
                .run(bus.read(0x38, 0x55).readAt(0x38, 0x02, 0x10).readAt(0x38, 0x02, 0x11));
        assertThat(trial.accesses()).containsExactly("R 02 10", "R 02 11");
        assertThat(trial.faults()).containsExactly("register.readback");
        assertThat(trial.remarks()).containsExactly("register.pointer-unknown");
    }

    @Test
    void keysAreNamedAndAReadClearsThemAndTheIrq() throws Exception {
        bus.readAt(0x38, 0x06, 0x81)
                .readAt(0x38, 0x08, 0x21)
                .readAt(0x38, 0x0C, 0x20)
                .write(0x38, 0x08, 0xFF);
        Trial trial = run("max6959");
        assertThat(trial.meanings()).containsSequence("KEY0, KEY5", "KEY5");
        assertThat(List.of(trial.register(0x06), trial.register(0x08), trial.register(0x0C)))
                .containsExactly(0x80L, 0L, 0x20L);
        assertThat(trial.faults()).containsExactly("register.read-only");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void clocksThatRecoverTheBusAreNoRead(int bitsBeforeTheStall) throws Exception {
        bus.write(0x38, 0x02, 0x20)
                .start()
                .send(0x70, 0x02)
                .start()
                .send(0x71)
                .bits(0, bitsBeforeTheStall)
                .pause(500_000)
                .bits(0, 9)
                .stop();
        Trial trial = run("max6958");
        assertThat(trial.accesses()).containsExactly("W 02 20");
        assertThat(trial.faults()).isEmpty();
    }

    @Test
    void aBurstIntoTheReservedAddressFails() throws Exception {
        bus.write(0x38, 0x04, 0x01, 0x00);
        assertThat(run("max6958").faults()).containsExactly("register.reserved");
    }

    @Test
    void aByteThatIsNotAcknowledgedIsNotStored() throws Exception {
        bus.start().send(0x70, 0x01).sendByte(0x0F, false).stop();
        Trial trial = run("max6958");
        assertThat(trial.faults()).containsExactly("device.no-ack");
        assertThat(trial.register(0x01)).isZero();
    }

    @Test
    void aDeviceThatIsNeverAddressedIsToldWhichAre() throws Exception {
        bus.write(0x39, 0x04, 0x01);
        Finding finding = run("max6958").result().findings().get(0).first();
        assertThat(finding.rule()).isEqualTo("device.no-traffic");
        assertThat(finding.message()).endsWith("0x39");
    }

    @Test
    void whatRealDriversSendRaisesNothing() throws Exception {
        for (int address = 0x36; address < 0x3A; address++) {
            bus.start().sendByte(address << 1, address == 0x38).stop();
        }
        bus.write(0x38, 0x20, 0xFF)
                .write(0x38, 0x04, 0x21)
                .write(0x38, 0x03, 0xFF)
                .write(0x38, 0x04)
                .read(0x38, 0x03)
                .write(0x38, 0x04, 0x03);
        bus.readAt(0x38, 0x06, 0x87)
                .write(0x38, 0x06, 0x9F)
                .readAt(0x38, 0x06, 0x98)
                .write(0x38, 0x00, 0x00);
        assertThat(run("max6959").faults()).isEmpty();
    }
}
