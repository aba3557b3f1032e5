package dev.buslint.run.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.buslint.capture.InputException;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.SpiFrame;
import dev.buslint.model.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Synthetic tables of Saleae's software, sigrok and DSView. In the cases, {@code ~} ends a line. */
class TableTest {
    private static final String I2C = "Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK~";
    private static final String SPI = "Time [s],Packet ID,MOSI,MISO~";
    private static final String RESULTS = "Time [s], Analyzer Name, Decoded Protocol Result~";
    private static final String LOGIC2 = "name,type,start_time,duration,ack,address,read,data,mosi,miso~";

    static Trial read(String table, String... options) throws Exception {
        String text = table.replace("<I2C>", I2C)
                .replace("<SPI>", SPI)
                .replace("<RESULTS>", RESULTS)
                .replace("<LOGIC2>", LOGIC2);
        return new Trial(Stream.of(options).filter(option -> !option.isEmpty()).toArray(String[]::new))
                .runText(text.replace('~', '\n') + "\n");
    }

    /** The messages, or else the frames as {@code MOSI/MISO} words. */
    static String transfers(Trial trial) {
        List<String> all = new ArrayList<>(trial.messages());
        for (SpiFrame frame : trial.events(SpiFrame.class)) {
            StringJoiner words = new StringJoiner(" ");
            for (int i = 0; i < frame.words().size(); i++) {
                words.add("%02X/%02X"
                        .formatted(frame.words().value(i), frame.words().reply(i)));
            }
            all.add(words.toString());
        }
        return String.join("; ", all);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            <I2C>1e-3,0,0x90,0x01,Write,ACK~2e-3,1,0x90,0x02,Write,ACK~3e-3,2,0x91,0x19,Read,NAK => 48W+ 01+; 48W+ 02+; 48R+ 19-
            <I2C>1e-3,0,0x48,0x01,Write,ACK~1.09e-3,0,0x48,0x02,Write,ACK~1.28e-3,0,0x48,0x03,Write,ACK => 48W+ 01+ 02+; 48W+ 03+
            <I2C>-1e-3,,0xA0,,Write,NAK~2e-3,1,0xA0,0x02,Write,NAK                             => 50W-; 50W+ 02-
            <I2C>1e-3,0,0x27,0x08,Write,ACK~9e-3,0,0x27,0x0C,Write,ACK                         => 27W+ 08+; 27W+ 0C+
            <I2C>1,0,4,COMMA,Write,ACK~2,0,4,' ',Write,ACK~3,1,5,\\t,Read,ACK~4,1,5,",Read,ACK~5,1,5,'200',Read,NAK => 1AW+ 2C+ 20+; 1AR+ 09+ 22+ C8-
            <I2C>1,0,144,1,Write,ACK~2,1,145,25,Read,NAK                                       => 48W+ 01+; 48R+ 19-
            <I2C>1,0,0b 1001 0000,0b 0000 0011,Write,ACK~2,1,'145' (0x91),A (0x41),Read,NAK     => 48W+ 03+; 48R+ 41-
            <I2C>1,1,0xF2,0x34,Write,ACK~2,1,0xF2,0x07,Write,ACK                               => 134W+ 07+
            <RESULTS>1,I2C,Setup Write to ['160'] + ACK~2,Async Serial,b~3,I2C,+ + ACK~4,I2C,f + NAK => 50W+ 2B+ 66-
            <LOGIC2>a,start,1,0,,,,,,~a,address,2,0,true,H,true,,,~a,data,3,0,false,,,\\x01,,~a,stop,4,0,,,,,, => 48R+ 01-
            20-27 I²C: Address/data: Address write: 48~30-38 I²C: Address/data: Data write: 01~10-10 I²C: Address/data: Start~28-29 I²C: Address/data: ACK~38-39 I²C: Address/data: NACK~12-13 I²C: Bits: 1 => 48W+ 01-
            i2c-1: Address write: B2~i2c-1: Data write: 53~i2c-1: Address read: B3~i2c-1: Data read: 01~i2c-1: Data read: 02 => 59W+ 53+; 59R+ 01+ 02-
            Id,Time[ns],1:I²C: Address/Data~1,10.00,Start~2,20.00,Address write: 3C~3,30.00,Write~4,40.00,ACK~5,50.00,Stop => 3CW+
            <SPI>1,0,0x01,0x02~2,,0x03,0x04~3,0,0x05,0x06~9,1,0x07,0x08~20,,0x09,0x0A           => 01/02 03/04 05/06; 07/08; 09/0A
            <SPI>1,0,0x0A07,~2,1,0x0C01,                                                       => A07/00; C01/00
            <RESULTS>1,SPI,MOSI: 1;  MISO: 2~2,SPI,MOSI: 10;  MISO: 254~9,SPI,MOSI: 3;  MISO: 4 => 01/02 0A/FE; 03/04
            <LOGIC2>s,enable,1,0,,,,,,~s,result,2,0,,,,,0x01,0x3~s,result,3,0,,,,,0xA0,0x0~s,disable,4,0,,,,,, => 01/03 A0/00
            5-9 SPI: MISO transfer: 0E 00~15-19 SPI: MISO transfer: 0F~5-9 SPI: MOSI transfer: 20 0C~15-19 SPI: MOSI transfer: FF => 20/0E 0C/00; FF/0F
            5-13 spi-1: FF~5-13 spi-1: 09~2-15 spi-1: FF~2-15 spi-1: 09                        => 09/FF
            spi-1: 0A 07~spi-1: 05~spi-1: 0C 01                                                => 0A/00 07/00; 05/00; 0C/00 01/00
            Id,Time[ns],1:SPI: MOSI transfer~0,2149586100.00000000000000000000,30 70           => 30/00 70/00
            """)
    void eachLayoutGivesItsTransfers(String table, String expected) throws Exception {
        assertThat(transfers(read(table))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            <I2C>1,0,0x48,0x01,Write,ACK                                   => addresses=7 => addresses=8 => 24W+ 01+
            <I2C>1,0,0x27,0x08,Write,ACK~1.00023,0,0x27,0x0C,Write,ACK     => gap=        => gap=100us   => 27W+ 08+; 27W+ 0C+
            <SPI>1,0,1,2~2,1,3,4                                           => radix=      => radix=ascii => 31/32; 33/34
            <SPI>1,0,0x01,~2,0,0x02,~3.2,0,0x03,~4.2,0,0x04,               => words=      => words=2     => 01/00 02/00; 03/00 04/00
            <SPI>1,0,0x01,~2,0,0x02,~3.2,0,0x03,~4.2,0,0x04,               => gap=1.1s    => gap=1.1s    => 01/00 02/00; 03/00 04/00
            spi-1: 0A~spi-1: 07                                            => words=      => words=1,lines=both => 07/0A
            """)
    void evenEvidenceIsRefusedWithAnOptionThatSettlesIt(String table, String advice, String option, String expected)
            throws Exception {
        assertThatThrownBy(() -> read(table)).isInstanceOf(InputException.class).hasMessageContaining(advice);
        assertThat(transfers(read(table, "table " + option))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            <I2C>1,1,0x4E,0x08,Write,ACK => ''                => 27W+ 08+ => 8 bits, since Logic 1
            <I2C>1,1,0x4E,0x08,Write,ACK => chip lm75@0x4E    => 4EW+ 08+ => 7 bits, since a named chip
            <I2C>1,,0x4E,,Write,NAK~2,1,0x40,0x00,Write,ACK => chip lm75@0x4E => 27W-; 20W+ 00+ => 8 bits, since Logic 1
            <I2C>1,0,0x78,0x00,Write,ACK => ''                => 3CW+ 00+ => 8 bits, since 0x78 would be a reserved
            """)
    void whatWasTakenIsSaid(String table, String option, String expected, String choice) throws Exception {
        Trial trial = read(table, option);
        assertThat(transfers(trial)).isEqualTo(expected);
        assertThat(trial.result().setup().choices())
                .anyMatch(each -> each.contains(choice) && each.contains("--table"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            <I2C>1,0,0x90,0x01,Write,ACK~2,1,0x90,0x0G,Write,ACK           => line 3 => '0x0G' is no byte
            <I2C>1,0,0x90,0x01,Write,ACK~2,1,0x90,0x102,Write,ACK          => line 3 => is no byte
            <I2C>1,0,0x90,0x01,Write,ACK~2,1,0x90,12,Write,ACK             => line 3 => '12' is no byte
            <I2C>1,0,0x90,0x01,Write,ACK~2,1,0x90,0x02                     => line 3 => 4 cells
            <I2C>1,0,0x90,0x01,Write,ACK~2x,1,0x90,0x02,Write,ACK          => line 3 => is no time
            <I2C>1,0,0x90,0x01,Write,ACK~0x90,0x02,Write,ACK               => line 3 => 4 cells
            <I2C>2,0,0x90,0x01,Write,ACK~1,1,0x90,0x02,Write,ACK           => line 3 => earlier
            <I2C>1,0,0x90,0x01,Write,ACK~#VALUE!,1,0x90,0x02,Write,ACK     => line 3 => is no time
            <LOGIC2>a,address,2,0,true,0x48,true,,,~b,data,3,0,true,,,0x01,, => line 3 => no address
            <SPI>1,0,0x01,0x02~2,1,0x103,0x04                              => line 3 => is no byte
            <SPI>1,0,0x01,0x02~2,1,0x03,                                   => line 3 => no MISO
            <RESULTS>1,I2C,Setup Write to [0x90] + ACK~2,I2C,0x01 + AC     => line 3 => is no ACK or NAK
            <LOGIC2>a,address,2,0,true,0x48,true,,,~a,dta,3,0,true,,,0x01,, => line 3 => is no type
            i2c-1: Address write: 48~i2c-1: Data wri                       => line 2 => no annotation
            i2c-1: Address write: 48~i2c-1: Data write: 1                  => line 2 => is no byte
            i2c-1: Address write: 48~i2c-1: Data read: 01                  => line 2 => follows the address of a write
            """)
    void aDamagedRowIsRefusedWithItsLine(String table, String line, String problem) {
        assertThatThrownBy(() -> read(table))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(line + ":")
                .hasMessageContaining(problem);
    }

    @Test
    void aFrameThatMayBeTwoIsInDoubt() throws Exception {
        Trial trial = read("<SPI>1,0,0x0A,~2,0,0x07,~9,0,0x0C,~10,0,0x01,~11.4,0,0x0B,~12.4,0,0x07,");
        assertThat(trial.events(SpiFrame.class))
                .extracting(SpiFrame::bits, SpiFrame::doubtful)
                .containsExactly(tuple(16L, false), tuple(32L, true));
    }

    @Test
    void aWriteThatMayOnlyHavePausedAfterItsPointerIsInDoubt() throws Exception {
        Trial trial = read(
                "<I2C>1e-3,0,0x21,0x14,Write,ACK~1.09e-3,0,0x21,0x01,Write,ACK~9e-3,0,0x21,0x14,Write,ACK~9.22e-3,0,0x21,0x44,Write,ACK");
        assertThat(trial.events(I2cMessage.class))
                .extracting(I2cMessage::doubtful)
                .containsExactly(false, false, true);
    }

    @Test
    void aTableThatEndsInsideAReadBlamesNoMaster() throws Exception {
        Trial trial = read("<I2C>1,1,0xA1,0xA5,Read,ACK");
        assertThat(trial.faults()).isEmpty();
        assertThat(trial.remarks()).contains("capture.truncated");
    }

    @Test
    void notesAreSkippedAndCounted() throws Exception {
        Trial trial = read(
                "My board~<I2C>1,0,0x90,0x01,Write,ACK // pointer~~pause 20 ms~20 ms later, read~2,1,0x91,0x19,Read,NAK");
        assertThat(transfers(trial)).isEqualTo("48W+ 01+; 48R+ 19-");
        assertThat(trial.result().notes()).anyMatch(note -> note.contains("3 lines") && note.contains("line 1."));
    }

    @Test
    void limitsOnEdgesAreNotMeasurableAndTheReportSaysSo() throws Exception {
        CaptureResult result = read("<I2C>1,0,0x90,0x01,Write,ACK~1.0001,0,0x90,0x02,Write,ACK", "chip lm75@0x48")
                .result();
        assertThat(result.timing()).isNotEmpty().allMatch(row -> row.verdict() == Verdict.NOT_MEASURABLE);
        assertThat(result.notes()).anyMatch(note -> note.contains("timing was not checked"));
        assertThat(result.rules()).contains("device.no-ack").doesNotContain("signal.runt", "i2c.sda-stuck");
    }

    /** An EEPROM may refuse its address for 5 ms after a write, which only a table with times can rule out. */
    @ParameterizedTest
    @CsvSource({"sample-rate 1MHz, 1000, ''", "sample-rate 1MHz, 50000, device.no-ack", "'', 50000, ''"})
    void waitsAreCheckedAsFarAsTheTimesAllow(String option, long later, String outcome) throws Exception {
        StringJoiner table = new StringJoiner("~");
        long sample = 0;
        for (String text :
                "Start|Address write: 50|ACK|Data write: 00|ACK|Data write: 11|ACK|Stop|Start|Address write: 50|NACK|Stop"
                        .split("\\|", -1)) {
            sample += text.equals("Start") ? later : 45;
            table.add(sample + "-" + (sample + 45) + " i2c-1: " + text);
        }
        assertThat(read(table.toString(), option, "chip 24c02@0x50").outcome()).isEqualTo(outcome);
    }

    @Test
    void aChainsLengthComesFromTheFrames() throws Exception {
        Trial trial = read("spi-1: 0A 07 0A 03~spi-1: 0C 01 0C 01~spi-1: 0B 07 00 00", "chip max7219");
        assertThat(trial.accesses("[0]")).startsWith("W 0A 03", "W 0C 01");
        assertThat(trial.accesses("[1]")).containsExactly("W 0A 07", "W 0C 01", "W 0B 07");
    }
}
