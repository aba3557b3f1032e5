package dev.buslint.bus.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buslint.capture.BusHint;
import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChannelLookupTest {
    private static final List<Channel> CHANNELS = List.of(
            Channel.analog(0, 4, "SCL"),
            Channel.digital(1, 4, "SCL"),
            Channel.digital(2, 5, "cs"),
            Channel.digital(3, 6, "CS"),
            Channel.digital(4, 7, "6"),
            new Channel(5, 8, "tb.sck", List.of("tb.dut.sck", "tb.dut.pad.PIN_1"), false),
            Channel.digital(6, 9, "tb.a.sda"),
            Channel.digital(7, 10, "tb.b.sda"),
            Channel.digital(8, 11, "P1.5"),
            Channel.analog(9, 12, "in, volts"),
            Channel.digital(10, 13, "Bob's data"));
    private static final CaptureHeader HEADER = FakeCapture.headerOf(CHANNELS, List.of());

    @ParameterizedTest
    @CsvSource({
        "scl,1",
        "4,1",
        "cs,2",
        "CS,3",
        "6,4",
        "SCK,5",
        "dut.sck,5",
        "pin_1,5",
        "B.SDA,7",
        "5,2",
        "p1.5,8",
        "12,9"
    })
    void findsAChannel(String text, int index) throws InputException {
        assertThat(ChannelLookup.find(HEADER, text).index()).isEqualTo(index);
    }

    @ParameterizedTest
    @CsvSource({"CLK", "ck", "''", "99999999999999", "-1"})
    void namesTheTextAndThenTheChannels(String text) {
        assertThatThrownBy(() -> ChannelLookup.find(HEADER, text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("test.sr: there is no channel \"" + text + "\"")
                .hasMessageContaining("tb.a.sda (9)");
    }

    @Test
    void listsOnlyTheAmbiguousMatches() {
        assertThatThrownBy(() -> ChannelLookup.find(HEADER, "sda"))
                .hasMessageEndingWith(": tb.a.sda (9), tb.b.sda (10).");
    }

    @Test
    void listsTheNearestOfManyChannelsFirst() {
        List<Channel> many = new ArrayList<>();
        for (int i = 0; i < 3000; i++) {
            many.add(Channel.digital(i, i, i == 2500 ? "tb.dut.spi_sclk" : "tb.net" + i));
        }
        assertThatThrownBy(() -> ChannelLookup.find(FakeCapture.headerOf(many, List.of()), "spi_sck"))
                .hasMessageContaining("these: tb.dut.spi_sclk (2500), ")
                .hasMessageEndingWith("and 2980 more.");
    }

    @Test
    void anOptionLeavesOutDefaults() {
        assertThat(Tally.option(new BusHint.Spi(CHANNELS.get(5), CHANNELS.get(6), null, null, 0, 8, false, false)))
                .isEqualTo("--spi clk=tb.sck,mosi=tb.a.sda");
        assertThat(Tally.option(
                        new BusHint.Spi(CHANNELS.get(5), null, CHANNELS.get(6), CHANNELS.get(3), 3, 16, true, true)))
                .isEqualTo("--spi clk=tb.sck,miso=tb.a.sda,cs=CS,mode=3,bits=16,order=lsb,cs-active=high");
    }

    @Test
    void anOptionIsQuotedAndUsesNumbersForAwkwardNames() {
        assertThat(Tally.option(new BusHint.I2c(CHANNELS.get(9), CHANNELS.get(10))))
                .isEqualTo("--i2c 'scl=12,sda=Bob'\\''s data'");
        List<Channel> twins = List.of(Channel.digital(0, 3, "io"), Channel.digital(1, 4, "io"), CHANNELS.get(2));
        assertThat(BusText.value(new BusHint.I2c(twins.get(1), twins.get(2)), FakeCapture.headerOf(twins, List.of())))
                .isEqualTo("scl=4,sda=cs");
    }
}
