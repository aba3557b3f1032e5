package dev.buslint.run.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buslint.capture.InputException;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Synthetic Linux traces. The events' fields are those of the kernel's include/trace/events. */
class FtraceTest {
    /** Takes events parted by {@code ~}, and dates them 100 µs apart. */
    private static Trial trace(String events, String... options) throws Exception {
        StringJoiner lines = new StringJoiner("~", "# tracer: nop~", "");
        int micros = 0;
        for (String event : events.split("~", -1)) {
            micros += 100;
            lines.add(
                    event.startsWith("CPU")
                            ? event
                            : "  kworker/0:1-12  [000] .....  7.%06d: %s".formatted(micros, event));
        }
        return TableTest.read(lines.toString(), options);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            i2c_write: i2c-1 #0 a=048 f=0000 l=1 [00]~i2c_read: i2c-1 #1 a=048 f=0001 l=2~i2c_reply: i2c-1 #1 a=048 f=0001 l=2 [19-80]~i2c_result: i2c-1 n=2 ret=2 => 48W+ 00+; 48R+ 19+ 80-
            i2c_write: i2c-1 #0 a=048 f=0000 l=1 [00]~i2c_read: i2c-1 #1 a=048 f=0001 l=2~i2c_result: i2c-1 n=2 ret=-121 => 48W-
            i2c_write: i2c-1 #0 a=03c f=0000 l=1 [40]~i2c_write: i2c-1 #1 a=03c f=4000 l=1 [ff]~i2c_result: i2c-1 n=2 ret=2 => 3CW+ 40+ FF+
            i2c_read: i2c-1 #0 a=134 f=0011 l=1~i2c_reply: i2c-1 #0 a=134 f=0011 l=1 [07]~i2c_result: i2c-1 n=1 ret=1 => 134W+; 134R+ 07-
            smbus_write: i2c-0 a=048 f=0000 c=0 QUICK l=0 []~smbus_result: i2c-0 a=048 f=0000 c=0 QUICK wr res=-6 => 48W-
            smbus_write: i2c-0 a=048 f=0000 c=3 BYTE l=0 []~smbus_result: i2c-0 a=048 f=0000 c=3 BYTE wr res=0 => 48W+ 03+
            smbus_read: i2c-0 a=048 f=0000 c=0 BYTE~smbus_reply: i2c-0 a=048 f=0000 c=0 BYTE l=1 [5a]~smbus_result: i2c-0 a=048 f=0000 c=0 BYTE rd res=0 => 48R+ 5A-
            smbus_write: i2c-0 a=048 f=0000 c=1a BLOCK_DATA l=2 [01-aa]~smbus_result: i2c-0 a=048 f=0000 c=1a BLOCK_DATA wr res=0 => 48W+ 1A+ 01+ AA+
            smbus_write: i2c-0 a=048 f=0000 c=1a I2C_BLOCK_DATA l=2 [01-aa]~smbus_result: i2c-0 a=048 f=0000 c=1a I2C_BLOCK_DATA wr res=0 => 48W+ 1A+ AA+
            smbus_write: i2c-1 a=048 f=0000 c=1 BYTE_DATA l=1 [02]~i2c_write: i2c-1 #0 a=048 f=0000 l=2 [01-02]~i2c_result: i2c-1 n=1 ret=1~smbus_result: i2c-1 a=048 f=0000 c=1 BYTE_DATA wr res=0 => 48W+ 01+ 02+
            spi_message_start: spi0.0 ab~spi_transfer_start: spi0.0 1 len=1 tx=[f5] rx=[f5]~spi_transfer_stop: spi0.0 1 len=1 tx=[0e] rx=[0e]~spi_transfer_start: spi0.0 2 len=1 tx=[] rx=[02]~spi_transfer_stop: spi0.0 2 len=1 tx=[] rx=[71]~spi_message_done: spi0.0 ab len=2/2 => F5/0E 00/71
            spi_set_cs: spi0.0 activate~spi_transfer_stop: spi0.0 1 len=1 tx=[06] rx=[]~spi_set_cs: spi0.0 deactivate~spi_set_cs: spi0.0 activate~spi_transfer_stop: spi0.0 2 len=1 tx=[c7] rx=[]~spi_set_cs: spi0.0 deactivate => 06/00; C7/00
            """)
    void eventsGiveWhatWasOnTheWire(String events, String expected) throws Exception {
        assertThat(TableTest.transfers(trace(events))).isEqualTo(expected);
    }

    /** The MLX90614's datasheet reads 0x3AD2 from 0x07 at address 0x5A, with the PEC 0x30. */
    @Test
    void theChecksumThatTheKernelVerifiedIsPutBack() throws Exception {
        String call = "i2c-0 a=05a f=0004 c=7 WORD_DATA";
        Trial trial = trace(
                "smbus_read: " + call + "~smbus_reply: " + call + " l=2 [d2-3a]~smbus_result: " + call + " rd res=0");
        assertThat(trial.messages()).containsExactly("5AW+ 07+", "5AR+ D2+ 3A+ 30-");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            sched_switch: prev_comm=sh                                           => register.readback
            CPU:0 [LOST 12 EVENTS]                                               => ''
            i2c_write: i2c-1 #0 a=038 f=0000 l=2 [02-22]~i2c_result: i2c-1 n=1 ret=-110 => i2c.transfer-failed
            """)
    void missingTrafficLeavesTheChipUnknown(String between, String outcome) throws Exception {
        Trial trial = trace(
                "i2c_write: i2c-1 #0 a=038 f=0000 l=2 [02-11]~i2c_result: i2c-1 n=1 ret=1~" + between
                        + "~i2c_write: i2c-1 #0 a=038 f=0000 l=1 [02]~i2c_read: i2c-1 #1 a=038 f=0001 l=1"
                        + "~i2c_reply: i2c-1 #1 a=038 f=0001 l=1 [22]~i2c_result: i2c-1 n=2 ret=2",
                "chip max6958@0x38");
        assertThat(trial.outcome()).isEqualTo(outcome);
    }

    @Test
    void aChipGoesOnTheAdapterWhereItAnswers() throws Exception {
        Trial trial = trace(
                "i2c_write: i2c-0 #0 a=038 f=0000 l=0 []~i2c_write: i2c-3 #0 a=038 f=0000 l=2 [02-11]"
                        + "~i2c_result: i2c-0 n=1 ret=-6~i2c_result: i2c-3 n=1 ret=1",
                "chip max6958@0x38");
        assertThat(trial.accesses()).containsExactly("W 02 11");
        assertThat(trial.outcome()).isEmpty();
    }

    @Test
    void anEventWithTooFewBytesIsRefusedWithItsLine() {
        assertThatThrownBy(() -> trace("i2c_write: i2c-1 #0 a=038 f=0000 l=2 [02]"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 2:");
    }
}
