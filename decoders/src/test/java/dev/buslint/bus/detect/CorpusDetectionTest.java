package dev.buslint.bus.detect;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.edge.Capture;
import dev.buslint.edge.OpenOptions;
import dev.buslint.format.Captures;
import dev.buslint.model.BusKind;
import dev.buslint.samples.Outside;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Detection on outside captures. The truth is the bus option with which the acceptance cases decode each one. */
class CorpusDetectionTest {
    /** Buses that a capture holds besides the one that its case decodes. */
    private static final Map<String, String> SECOND_BUSES =
            Map.of("nrf24l01-communication.sr", "clk=uc_CLK,mosi=uc_MOSI,miso=uc_MISO,cs=uc_CSN");

    /** Real captures that no case decodes. */
    private static final Map<String, String> WITHOUT_A_CASE = Map.of(
            "i2c/rtc_dallas_ds1307/rtc_ds1307_200khz_no_samplerate.sr", "scl=SCL,sda=SDA",
            "i2c/trekstor_ebr30_a/trekstor_ebr30_a_i2c_120s.sr", "scl=SCL,sda=SDA",
            "spi/enc28j60/enc28j60-init-and-ping.sr", "clk=CLK,mosi=MOSI,miso=MISO,cs=CS",
            "spi/spiflash/winbond_w25q80d/chip_erase_and_writes.sr", "clk=CLK,mosi=MOSI,miso=MISO,cs=CS");

    @Test
    void realI2cWithNamesHidden() throws IOException, InputException {
        Tally tally = measure("real", "scl", true);
        assertThat(tally.wrong).isEmpty();
        assertThat(100 * tally.right.size()).isGreaterThanOrEqualTo(95 * tally.total());
    }

    @Test
    void realSpiWithNamesHidden() throws IOException, InputException {
        Tally tally = measure("real", "clk", true);
        assertThat(tally.wrong).isEmpty();
        assertThat(100 * (tally.right.size() + tally.offered.size())).isGreaterThanOrEqualTo(90 * tally.total());
    }

    @ParameterizedTest
    @ValueSource(strings = {"real", "chips", "protocol", "timing", "soundness"})
    void namedLinesAreAlwaysRight(String group) throws IOException, InputException {
        Tally tally = measure(group, "", false);
        assertThat(tally.wrong).isEmpty();
        assertThat(tally.missed).isEmpty();
        assertThat(tally.offered).isEmpty();
        assertThat(tally.right).isNotEmpty();
    }

    /** The lines are those of the corpus's notes; their mode 0 is mode 3 here where the clock idles high. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dsview-dsl/spi_wuxx.dsl            | clk=3,mosi=1,miso=2,cs=0
            saleae-bin/i2c_analog_cut          | scl=1,sda=0
            saleae-sal/v1_spi_nrf24.sal        | clk=4,mosi=2,miso=3,cs=1,mode=3
            saleae-sal/v1_spi_stale_analyzer.sal | clk=1,mosi=2,cs=0
            saleae-sal/v1_spi_xn297.sal        | clk=1,mosi=2,cs=0
            vcd/xcelium_i2c_malformed.vcd      | scl=i2c_tb.scl,sda=i2c_tb.sda[0]
            saleae-sal/v1_spi_trimmed.sal      | clk=3,mosi=4,cs=5
            other-csv/scanaplus_spi.csv        | clk=1,mosi=0,miso=3,cs=2,mode=3
            scope-csv/tek_mdo4104c_i2c_rtc.csv | scl=CH2,sda=CH1
            vcd/aldec_spi.vcd                  | clk=SPI_i.SCK,mosi=SPI_i.MOSI,miso=SPI_i.MISO,cs=SPI_i.SSEL,mode=3
            vcd/chronovu_la16_spi.vcd          | clk=Channel_0,mosi=Channel_1,cs=Channel_3,mode=3
            vcd/chronovu_la8_spi.vcd           | clk=Channel_3,mosi=Channel_1,cs=Channel_7,mode=3
            """)
    void vendorCapturesAsTheyWereSaved(String file, String bus) throws InputException {
        try (Capture capture = Captures.open(Outside.corpus("other/" + file), OpenOptions.DEFAULT)) {
            Detection detection = BusFinder.find(capture, Map.of());
            assertThat(detection.buses()).extracting(FoundBus::bus).containsExactly(parse(bus, capture, false));
            assertThat(detection.candidates()).isEmpty();
        }
    }

    @Test
    void twoUnnamedDataLinesAreOfferedInBothOrders() throws InputException {
        Path file = Outside.corpus("sigrok/spi/adxl345/adxl345_registers.sr");
        try (Capture capture = Captures.open(file, OpenOptions.DEFAULT)) {
            Detection detection = BusFinder.find(capture, Map.of(), new WantedBus(BusKind.SPI, true, true));
            assertThat(detection.buses()).isEmpty();
            assertThat(detection.candidates())
                    .extracting(FoundBus::bus)
                    .containsExactlyInAnyOrder(
                            parse("clk=0,mosi=1,miso=2,cs=3,mode=3", capture, false),
                            parse("clk=0,mosi=2,miso=1,cs=3,mode=3", capture, false));
        }
    }

    private static Tally measure(String group, String firstKey, boolean hidden) throws IOException, InputException {
        Tally tally = new Tally();
        for (Map.Entry<Path, String> entry : cases(group).entrySet()) {
            if (!entry.getValue().startsWith(firstKey)) {
                continue;
            }
            String name = entry.getKey().getFileName().toString();
            try (Capture real = Captures.open(entry.getKey(), OpenOptions.DEFAULT)) {
                List<BusHint> truth = new ArrayList<>(List.of(parse(entry.getValue(), real, hidden)));
                if (SECOND_BUSES.containsKey(name)) {
                    truth.add(parse(SECOND_BUSES.get(name), real, hidden));
                }
                tally.add(name, BusFinder.find(hidden ? new Unnamed(real) : real, Map.of()), truth);
            }
        }
        System.out.println(group + " " + firstKey + (hidden ? ", names hidden: " : ", named: ") + tally);
        return tally;
    }

    /** The bus of each capture that a group's cases decode. */
    private static Map<Path, String> cases(String group) throws IOException {
        Path folder = Outside.corpus("../cases");
        Map<Path, String> buses = new TreeMap<>();
        for (JsonNode test :
                new ObjectMapper().readTree(folder.resolve(group + ".json").toFile())) {
            List<String> args = new ArrayList<>();
            test.get("args").forEach(arg -> args.add(arg.asText()));
            int at = Math.max(args.indexOf("--i2c"), args.indexOf("--spi"));
            if (at > 0) {
                for (String file : args.subList(1, at)) {
                    buses.put(folder.resolve(file.replace("{dir}", ".").replace("{shared}", "..")), args.get(at + 1));
                }
            }
        }
        if (group.equals("real")) {
            WITHOUT_A_CASE.forEach((file, bus) -> buses.put(Outside.corpus("sigrok/" + file), bus));
        }
        // Its case gives mode 0, which samples on the same edge.
        buses.replaceAll((file, bus) -> file.endsWith("max6951-clock-idles-high.sr") ? bus + ",mode=3" : bus);
        return buses;
    }

    /** Word length and bit order stay at their defaults, as no signal shows them. */
    private static BusHint parse(String option, Capture capture, boolean hidden) throws InputException {
        Map<String, String> settings = new HashMap<>();
        for (String setting : option.split(",", -1)) {
            String[] parts = setting.split("=", 2);
            settings.put(parts[0], parts[1]);
        }
        if (settings.containsKey("scl")) {
            return new BusHint.I2c(
                    channel(capture, settings.getOrDefault("scl", ""), hidden),
                    channel(capture, settings.getOrDefault("sda", ""), hidden));
        }
        for (String data : hidden ? List.of("mosi", "miso") : List.<String>of()) {
            String name = settings.get(data);
            if (name != null && !carriesBits(capture, settings.getOrDefault("clk", ""), name)) {
                settings.remove(data);
            }
        }
        return new BusHint.Spi(
                channel(capture, settings.getOrDefault("clk", ""), hidden),
                optional(capture, settings.get("mosi"), hidden),
                optional(capture, settings.get("miso"), hidden),
                optional(capture, settings.get("cs"), hidden),
                Integer.parseInt(settings.getOrDefault("mode", "0")),
                8,
                false,
                "high".equals(settings.get("cs-active")));
    }

    private static Channel channel(Capture capture, String name, boolean hidden) throws InputException {
        Channel channel = ChannelLookup.find(capture.header(), name);
        return hidden ? Unnamed.hide(channel) : channel;
    }

    private static @Nullable Channel optional(Capture capture, @Nullable String name, boolean hidden)
            throws InputException {
        return name == null ? null : channel(capture, name, hidden);
    }

    /** Whether a data line is seen both low and high as the clock rises, without which only its name can find it. */
    private static boolean carriesBits(Capture capture, String clock, String data) throws InputException {
        BitSet seen = new BitSet();
        long[] last = {-1};
        capture.read(List.of(channel(capture, clock, false), channel(capture, data, false)), batch -> {
            for (int row = 0; row < batch.size; row++) {
                long state = batch.states[row];
                if (last[0] >= 0 && (state & ~last[0] & 1) == 1) {
                    seen.set((int) (state >> 1 & 1));
                }
                last[0] = state;
            }
            return seen.cardinality() < 2;
        });
        return seen.cardinality() == 2;
    }
}
