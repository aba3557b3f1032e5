package dev.buslint.export;

import static dev.buslint.export.Fixtures.chip;
import static dev.buslint.export.Fixtures.export;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buslint.run.settings.Settings;
import dev.buslint.samples.I2cSynth;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PcapngTest {
    @TempDir
    Path folder;

    /** What tshark makes of each packet: the fields, joined by a bar. */
    private List<String> dissect(Path capture, Settings settings, String... fields) throws Exception {
        Path packets = export(capture, settings, folder.resolve("out.pcapng"));
        List<Object> arguments = new ArrayList<>(List.of("-n", "-r", packets, "-T", "fields", "-E", "separator=|"));
        for (String field : fields) {
            arguments.addAll(List.of("-e", field));
        }
        return Fixtures.run("tshark", arguments.toArray()).lines().toList();
    }

    @Test
    void messagesAreI2cPacketsWithTheirMeaning() throws Exception {
        I2cSynth bus = new I2cSynth().write(0x38, 0x02, 0x1F).readAt(0x38, 0x02, 0x1F);
        bus.start()
                .sendByte(0x50 << 1, false)
                .stop()
                .start()
                .send(0xF4, 0xA5, 0x07)
                .stop();
        bus.with(I2cSynth.Span.STOP_SETUP, 200).write(0x38, 0x05, 0x00);
        List<String> packets = dissect(
                Fixtures.record(bus.waveform(), folder),
                chip("max6959@0x38"),
                "i2c.addr",
                "i2c.flags",
                "data.data",
                "frame.comment");
        assertThat(packets)
                .hasSize(6)
                .startsWith(
                        "0x38|0x00000000|70021f|max6959@0x38 write intensity = 0x1F (32/64)",
                        "0x38|0x00000000|7002|ended: restart",
                        "0x38|0x00000001|711f|max6959@0x38 read intensity = 0x1F (32/64)");
        assertThat(packets.get(3)).startsWith("0x50|0x00000000|a0|NACK on the address");
        assertThat(packets.get(4)).contains("|0x00000010|f4a507|10-bit address 0x2A5");
        assertThat(packets.get(5)).contains("error timing.tSU;STO", "error register.reserved");
    }

    @Test
    void eachBusIsAnInterface() throws Exception {
        assertThat(dissect(Fixtures.threeBuses(folder), new Settings(), "frame.interface_name", "data.data"))
                .containsExactlyInAnyOrder("i2c@SCL1|70010203", "i2c@SCL1|7004", "i2c@SCL2|a109");
    }

    @Test
    void negativeTimesCountFromTheCapturesStart() throws Exception {
        assertThat(dissect(Fixtures.beforeTrigger(folder), new Settings(), "frame.time_epoch"))
                .containsExactly("0.000005000");
    }

    @Test
    void aLongMessageIsAPacketForEachPiece() throws Exception {
        assertThat(dissect(Fixtures.longMessage(folder), Fixtures.i2c(), "data.len", "frame.comment"))
                .containsExactly("32769|ended: continues", "4|continues a message after 32768 bytes");
    }

    @Test
    void aCaptureWithNoI2cIsRefused() {
        assertThatThrownBy(
                        () -> export(Fixtures.sample("max7219-clean"), chip("max7219"), folder.resolve("out.pcapng")))
                .hasMessageContaining("there is no I2C bus here");
        assertThat(folder).isEmptyDirectory();
    }
}
