package dev.buslint.fuzz;

import java.util.List;
import java.util.stream.Stream;

/** Tables of decoded transfers, in every layout. */
public final class TableFuzzer {
    private TableFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        Harness.read(input, "table");
    }

    public static List<byte[]> seeds() {
        return Stream.of(
                        """
                        Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK
                        -1e-3,0,0x90,0x01,Write,ACK
                        pause
                        0.0011,,0x92,,Write,NAK
                        0.002,1,0x91,0x19,Read,ACK
                        0.00209,1,0x91,0x80,Read,Missing ACK/NAK
                        """,
                        """
                        Time [s];Packet ID;Address;Data;Read/Write;ACK/NAK
                        0,001;0;H;'1';Write;ACK
                        0,00109;0;H;COMMA;Write;ACK
                        0,005;0;H;\\x80;Read;NAK
                        """,
                        """
                        Time [s],Packet ID,MOSI,MISO
                        0.1,0,0b 0000 0001,0x0E
                        0.2,,0x0A07,0x00
                        0.3,1,A (0x41),0x00
                        0.4,,0x00,0x00
                        """,
                        """
                        name,type,start_time,duration,"ack","address","read","data","mosi","miso"
                        "I2C","start",0.001,5e-08,,,,,,
                        "I2C","address",0.00101,9e-05,true,0x48,false,,,
                        "I2C","data",0.0011,9e-05,true,,,0x01,,
                        "I2C","stop",0.00128,5e-08,,,,,,
                        "SPI","error",0.2,1e-6,,,,,,
                        "SPI","enable",0.3,1e-8,,,,,,
                        "SPI","result",0.31,3e-6,,,,,0xBA,0x91
                        "SPI","disable",0.32,1e-8,,,,,,
                        """,
                        """
                        Time [s], Analyzer Name, Decoded Protocol Result
                        0.001,I2C,Setup Write to [144] + ACK
                        0.0011,I2C,17 + NAK
                        0.1,SPI,MOSI: 1;  MISO: 2
                        0.11,SPI,MOSI: 12;  MISO: 254
                        0.2,SPI,MOSI: 1;  MISO: 2
                        """,
                        """
                        20-27 I\262C: Address/data: Address write: 48
                        10-10 I\262C: Address/data: Start
                        28-29 I\262C: Address/data: ACK
                        30-38 I\262C: Address/data: Data write: 01
                        40-48 SPI: MOSI data: 0A
                        39-60 SPI: MOSI transfer: 0A 07
                        39-60 SPI: MISO transfer: 00 FF
                        """,
                        """
                        i2c-1: Start
                        i2c-1: Address read: 48
                        i2c-1: Data read: 19
                        i2c-1: Stop
                        spi-1: 00 00
                        spi-1: 0A 07
                        """,
                        "5-6 spi-1: 1\n5-13 spi-1: FF\n5-13 spi-1: 09\n2-15 spi-1: FF\n2-15 spi-1: 09\n",
                        "Id,Time[ns],1:SPI: MOSI transfer,0:I2C: Address/Data\n0,10.00,30 70,\n1,20.00,,Address write: 50\n",
                        """
                        # tracer: nop
                        a-1 [001] ..... 12.000100: i2c_write: i2c-1 #0 a=148 f=0010 l=2 [01-02]
                        a-1 [001] ..... 12.000100: i2c_read: i2c-1 #1 a=048 f=0001 l=1
                        a-1 [001] ..... 12.000600: i2c_reply: i2c-1 #1 a=048 f=0001 l=1 [19]
                        a-1 [001] ..... 12.000600: i2c_result: i2c-1 n=2 ret=2
                        CPU:0 [LOST 3 EVENTS]
                        13.1: smbus_read: i2c-0 a=05a f=0004 c=7 WORD_DATA
                        13.2: smbus_reply: i2c-0 a=05a f=0004 c=7 WORD_DATA l=2 [d2-3a]
                        13.3: smbus_result: i2c-0 a=05a f=0004 c=7 WORD_DATA rd res=0
                        14.1: spi_set_cs: spi0.0 activate
                        14.2: spi_transfer_start: spi0.0 1a len=1 tx=[f5] rx=[]
                        14.3: spi_transfer_stop: spi0.0 1a len=1 tx=[f5] rx=[71]
                        14.4: spi_set_cs: spi0.0 deactivate
                        """)
                .map(Harness::bytes)
                .toList();
    }
}
