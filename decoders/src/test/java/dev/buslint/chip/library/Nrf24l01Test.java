package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.model.ChipCommand;
import dev.buslint.model.Payload;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.Outside;
import dev.buslint.samples.SpiSynth;
import java.util.List;
import org.junit.jupiter.api.Test;

class Nrf24l01Test {
    private static final String PAIR = "sigrok/spi/nrf24l01/nrf24l01-communication.sr";
    private static final String EXTRA_CLOCK = "other/saleae-sal/v1_spi_nrf24.sal";

    private final SpiSynth bus = new SpiSynth();

    private void send(int status, int opcode, int... data) {
        bus.select().exchange(opcode, status, Byte.SIZE);
        for (int value : data) {
            bus.exchange(opcode < 0x20 ? 0xFF : value, opcode < 0x20 ? value : 0, Byte.SIZE);
        }
        bus.release();
    }

    private void write(int address, int... data) {
        send(0x0E, 0x20 | address, data);
    }

    private void read(int address, int... data) {
        send(0x0E, address, data);
    }

    private Trial run() throws Exception {
        return new Trial("spi clk=CLK,mosi=DIN,miso=MISO,cs=CS", "chip nrf24l01").run(bus);
    }

    private static Trial recorded(String side) throws Exception {
        return new Trial("spi clk=X_CLK,mosi=X_MOSI,miso=X_MISO,cs=X_CSN".replace("X", side), "chip nrf24l01")
                .run(Outside.corpus(PAIR));
    }

    private static List<Payload> payloads(Trial trial, String name) {
        return trial.events(ChipCommand.class).stream()
                .filter(command -> name.equals(command.name()))
                .map(ChipCommand::data)
                .toList();
    }

    @Test
    void oneRecordedRadioReceivesWhatTheOtherSends() throws Exception {
        Trial sender = recorded("uc");
        Trial receiver = recorded("rpi");
        assertThat(payloads(receiver, "r_rx_payload"))
                .hasSize(6)
                .isEqualTo(payloads(sender, "w_tx_payload").subList(0, 6));
        assertThat(receiver.register(0x0A)).isEqualTo(sender.register(0x10)).isEqualTo(0x376774367EL);
        assertThat(receiver.faults()).isEmpty();
        assertThat(sender.faults()).isEmpty();
    }

    @Test
    void theRecordedDriverWhoseClockRisesOnceMoreHasNoShortFrame() throws Exception {
        Trial trial = new Trial("chip nrf24l01").run(Outside.corpus(EXTRA_CLOCK));
        assertThat(trial.faults()).isEmpty();
        assertThat(trial.remarks()).containsExactly("spi.partial-word");
        assertThat(trial.meanings()).contains("2476 MHz");
    }

    @Test
    void itsRecordingsSuggestItAndThoseOfOtherChipsDoNot() throws Exception {
        for (String own : List.of(PAIR, EXTRA_CLOCK)) {
            assertThat(new Trial().run(Outside.corpus(own)).result().suggestions())
                    .isNotEmpty()
                    .allMatch(chip -> chip.startsWith("nrf24l01"));
        }
        for (String other : List.of("max7219/max7219.sr", "spiflash/fidelix_fm25q32/cmd/0x03_64bytes.sr")) {
            assertThat(new Trial()
                            .run(Outside.corpus("sigrok/spi/" + other))
                            .result()
                            .suggestions())
                    .doesNotContain("nrf24l01");
        }
    }

    @Test
    void aByteThatIsCutShortIsStillAShortFrame() throws Exception {
        bus.select().exchange(0xA012, 0x0E00, 16).bits(0, 4).release();
        assertThat(run().faults()).containsExactly("frame.short");
    }

    @Test
    void aShortWriteLeavesTheHighBytesOfAnAddress() throws Exception {
        write(0x0A, 1, 2, 3, 4, 5);
        write(0x0A, 6, 7, 8);
        read(0x0A, 6, 7, 8);
        read(0x0A, 6, 7, 8, 4, 5);
        assertThat(run().result().findings()).isEmpty();
        assertThat(run().register(0x0A)).isEqualTo(0x0504080706L);
        read(0x0A, 6, 9);
        assertThat(run().faults()).containsExactly("register.readback");
    }

    @Test
    void aOneClearsAStatusFlagAndAZeroLeavesIt() throws Exception {
        send(0x70, 0x27, 0x20);
        assertThat(run().register(0x07)).isEqualTo(0x50);
        write(0x07, 0xFF);
        read(0x07, 0x40);
        assertThat(run().faults()).isEmpty();
    }

    @Test
    void aDriverMayProbeForThePlusPart() throws Exception {
        write(0x06, 0x27);
        read(0x06, 0x07);
        write(0x1D, 0x04);
        read(0x1D, 0x00);
        send(0x0E, 0x50, 0x73);
        write(0x00, 0x02);
        read(0x00, 0x0A);
        assertThat(run().faults()).isEmpty();
    }

    @Test
    void bytesBeyondARegisterAreNotStored() throws Exception {
        write(0x0C, 1, 2, 3, 4, 5);
        assertThat(run().accesses()).containsExactly("W 0C 01");
        assertThat(run().finding("command.excess").message()).contains("4 bytes");
    }

    @Test
    void aRadioThatDoesNotAnswerReadsBackWrong() throws Exception {
        send(0, 0x25, 0x4C);
        send(0, 0x05, 0x00);
        assertThat(run().faults()).containsExactly("register.readback");
    }
}
