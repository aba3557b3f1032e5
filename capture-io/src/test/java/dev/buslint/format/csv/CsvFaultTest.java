package dev.buslint.format.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buslint.capture.InputException;
import dev.buslint.edge.OpenOptions;
import dev.buslint.fixtures.Trace;
import dev.buslint.fixtures.Zips;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvFaultTest extends CsvFiles {
    private static final OpenOptions SALVAGE = new OpenOptions(null, null, true);

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            Remember the panel.~                                       => format is not recognised
            name,city~Ada,London~Alan,Wilmslow~                        => format is not recognised
            Time [s],A,B~                                              => empty
            name,type,start_time,duration~I2C,start,0.1,0.2~           => decoded
            Time [s],Address,Data~0.1,56,4~0.2,56,1~                   => decoded
            Time [s],Value,Parity Error~0.1,0x41,~0.2,0x42,~           => decoded
            0.1,0,0x0F,0x00~0.2,1,0x09,0xFF~                           => decoded
            0.1,0,56,2,Write,ACK~0.2,1,56,4,Write,NAK~                 => decoded
            0.234,I2C,0x00 + ACK~0.235,I2C,0x01 + ACK~                 => decoded
            I2C,start,0.1,2e-9~I2C,address,0.2,8e-5~I2C,stop,0.3,2e-9~ => decoded
            a,Sample in Buffer~1,0~0,1~                                => is not the first
            META samplerate: 9~Time,A,B~0,1,1~0,1,0~0,0,0~             => all times are 0
            Time [s],A,B~0,1,1~2e-6,1,0~1e-6,0,0~                      => line 4: the time "1e-6" is earlier
            Time [s],A,B~0,1,1~1e-6,1,0~2e-6,2,0~                      => line 4: column A holds "2"
            Time [s],A,B~0,1,1~1e-6,1,0~2e-6,,0~                       => line 4: column A holds ""
            Time [s],A,B~0,1,1~#REF!,1,0~2e-6,0,0~                     => line 3: "#REF!" is not a time
            Time [s],A,B~#N/A,1,1~1e-6,1,0~2e-6,0,0~                   => line 2: "#N/A" is not a time
            Time [s],A,B~0,1,1~1e-6,1~2e-6,0,0~                        => line 3: the row has 2 cells
            Time [s],A,B~0,000001,1,1~0,000002,1,0~                    => line 2: the row has 4 cells
            Time [s],A,B~0,1,1~1e-6,1,0~Time [s],A,B~0,1,1~            => line 4
            Time [s],A~0,3.3~1e-6,0.1~2e-6,over~                       => line 4: column A holds "over"
            Time [s],A~0,1~1E-03,0~1E-03,1~                            => line 4: a channel changes twice
            Time [s],A~0,1~0.001001,0~0.001001,1~                      => line 4: a channel changes twice
            Time [ns],A~0,1~1.2E+09,0~1.2E+09,1~                       => line 4: a channel changes twice
            Time [ns],A~0,1~12000,0~12000,1~12000,0~                   => line 5: a channel changes twice
            Time [s],A~1700000000.1,1~1700000000.2,0~                  => line 2: the time "1700000000.1" is past the limit
            Time [s],A~2026-02-28T00:00:00Z,1~2026-02-30T00:00:00Z,0~  => line 3
            Time [min],A~0.1,1~0.2,0~                                  => is not known
            Time,A~0.000,1~5.000,0~7.792,1~                            => has no unit
            Time [ns],A~0,1~"5,000",0~"7,792",1~                       => decimals or thousands
            Time [s],A,B~0,1,1~1e-6,1,0~2e-6,0,                        => line 4: the file is truncated
            """)
    void refusesWithTheCauseAndThePlace(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("capture.csv", message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void aFaultFarIntoALongFileHasItsLineNumber(String end) {
        String samples = "A,B" + end + ("1,0" + end).repeat(50_000) + ("0,0" + end).repeat(50_000) + "0,7" + end;
        assertThatThrownBy(() -> read(samples + ("0,0" + end).repeat(99)))
                .hasMessageContaining("line 100002: column B");
        StringBuilder changes = new StringBuilder("Time [us], A" + end);
        for (int row = 0; row < 40_000; row++) {
            changes.append(row == 30_000 ? 5 : row)
                    .append(".5, ")
                    .append(row / 3 % 2)
                    .append(end);
        }
        assertThatThrownBy(() -> read(changes.toString())).hasMessageContaining("line 30002: the time");
    }

    @Test
    void refusesPastItsLimits() throws Exception {
        String table = "Time [s],A~0,1~1e-6,0~";
        assertThat(read("A title~".repeat(1000) + table).rows()).containsExactly("0=1", "1000=0");
        for (int titles : new int[] {1001, 5000}) {
            assertThatThrownBy(() -> read("A title~".repeat(titles) + table))
                    .hasMessageContaining("limit of 1000 title lines");
        }
        assertThatThrownBy(() -> read("Time [s],A~0,1~" + "1".repeat(70_000)))
                .hasMessageContainingAll("line 3", "limit of 65536");
        assertThatThrownBy(() -> read("0.1" + ",1".repeat(2000))).hasMessageContaining("limit of 1024 columns");
    }

    @Test
    void aFolderOfSeveralCapturesIsNotJoined() throws Exception {
        for (String name : List.of("a.csv", "b.csv")) {
            Files.writeString(folder.resolve(name), "Time [s],SCL,SDA\n0,1,1\n1e-6,1,0\n");
        }
        assertThatThrownBy(() -> read(folder, OpenOptions.DEFAULT)).hasMessageContaining("Name one of the files");
    }

    @Test
    void salvageDropsOnlyTheCutRow() throws Exception {
        Trace trace = read("Time [s],A,B~0,1,1~1e-6,1,0~2e-6,0", SALVAGE);
        assertThat(trace.rows()).containsExactly("0=11", "1000=10");
        assertThat(trace.summary().salvaged()).contains("line 4");
    }

    @Test
    void salvageReadsThePartOfAGzipFileThatIsLeft() throws Exception {
        StringBuilder text = new StringBuilder("Time [us],A\n");
        for (int row = 0; row < 30_000; row++) {
            text.append(row).append(',').append(row % 2).append('\n');
        }
        byte[] whole = Zips.gzip(text.toString().getBytes(StandardCharsets.UTF_8));
        byte[] half = Arrays.copyOf(whole, whole.length / 2);
        assertThatThrownBy(() -> read(half, OpenOptions.DEFAULT)).hasMessageContaining("--salvage");
        Trace trace = read(half, SALVAGE);
        assertThat(trace.rows())
                .hasSizeGreaterThan(10_000)
                .isEqualTo(read(whole, SALVAGE).rows().subList(0, trace.rows().size()));
        assertThat(trace.summary().salvaged()).isNotNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time_ns,A,B~0,1,1~100,1,0~300,0,z~300,0,1~400,1,1~",
                "time_ns,A,B~0,1,1~100,1,0~300,0,1~300,0,1~350,0,0~350,0,1~400,1,1~",
                "Time [s],A,B~0.000000000,1,1~0.000000100,1,0~0.000000300,1,x~0.000000300,0,1~0.000000400,1,1~"
            })
    void aSimulatorsChangesAtOneTimeEndOnTheLastLevel(String text) throws Exception {
        assertThat(read(text).rows()).containsExactly("0=11", "100=10", "300=01", "400=11");
    }
}
