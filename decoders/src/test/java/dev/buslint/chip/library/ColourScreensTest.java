package dev.buslint.chip.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.buslint.capture.InputException;
import dev.buslint.check.policy.Expectation;
import dev.buslint.chip.display.Screenshot;
import dev.buslint.common.image.Bitmap;
import dev.buslint.common.image.PngWriter;
import dev.buslint.common.panel.RasterPanel;
import dev.buslint.model.Display;
import dev.buslint.model.DisplayChange;
import dev.buslint.model.Verdict;
import dev.buslint.run.analysis.Script;
import dev.buslint.run.analysis.Trial;
import dev.buslint.samples.Outside;
import dev.buslint.samples.Waveform;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ST7735, ST7789 and ILI9341. Pixel formats and the window's order are those of their data sheets. */
class ColourScreensTest {
    private static final String ON = "11; 130ms; 29; ";
    private static final String SIXTEEN_BITS = "3A *55; ";

    private static Trial play(String chip, String script) throws Exception {
        return RuleCheck.of(chip, "from-reset true").play(script);
    }

    /** Such as {@code 2,5=FF0000}: the row and the column of each pixel that is known, as it looks. */
    private static String known(Display display) {
        RasterPanel panel = (RasterPanel) display.panel();
        StringJoiner known = new StringJoiner(" ");
        for (int at = 0; at < panel.width() * panel.height(); at++) {
            int colour = panel.shown(at / panel.width(), at % panel.width());
            if (colour >= 0) {
                known.add("%d,%d=%06X".formatted(at / panel.width(), at % panel.width(), colour));
            }
        }
        return known.toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            st7735  | 3A *05 2C *F8 *00 *07 *E0 *00 *1F         | 0,0=FF0000 0,1=00FF00 0,2=0000FF
            st7735  | 3A; *05; 2C; *84; *10                     | 0,0=848284
            ili9341 | 2C *FC *80 *07                            | 0,0=FF8204
            st7789  | 3A *53 2C *F0 *81 *23                     | 0,0=FF0088 0,1=112233
            st7789  | 3A *55 B0 *00 *F8 2C *00 *F8              | 0,0=FF0000
            ili9341 | 3A *55 2C *F8 *00 00 3C *00 *1F           | 0,0=FF0000 0,1=0000FF
            ili9341 | 3A *55 2C *F8 *00 *12 2C *00 *1F          | 0,0=0000FF
            ili9341 | 3A *55 21 2C *F8 *00                      | 0,0=00FFFF
            st7789  | 3A *55 21 2C *F8 *00                      | 0,0=FF0000
            st7789  | 3A *55 21 2C *F8 *00 20                   | 0,0=00FFFF
            ili9341 | 3A *55 2C *F8 *00 37 *00 *01              | 319,0=FF0000
            ili9341 | 3A *55 36 *48 2C *F8 *00 36 *88 2C *00 *1F | 0,0=0000FF 319,239=FF0000
            ili9341 | 3A *55 2C *F8 *00 36 *60 2C *00 *1F       | 0,0=0000FF 239,0=FF0000
            ili9341 | 3A *55 2C *F8 *00 36 *A0 2C *00 *1F       | 0,0=0000FF 0,319=FF0000
            """)
    void pixelsLookAsTheDriverMeansThem(String chip, String script, String expected) throws Exception {
        Trial trial = play(chip, ON + script);
        assertThat(known(trial.display())).isEqualTo(expected);
        assertThat(trial.outcome()).isEmpty();
    }

    @Test
    void aFullWindowStartsAgainAndEachFillIsAChange() throws Exception {
        Trial trial = play(
                "st7789",
                ON + SIXTEEN_BITS + "2A *00 *05 *00 *05 2B *01 *00 *01 *01 2C *FF *FF *00 *00 *00 *00 *FF *FF *F8 *00");
        assertThat(trial.events(DisplayChange.class).stream().map(change -> known(change.display())))
                .endsWith("256,5=FFFFFF 257,5=000000", "256,5=000000 257,5=FFFFFF", "256,5=FF0000 257,5=FFFFFF");
    }

    @Test
    void anUnknownCommandDoesNotLoseThePlace() throws Exception {
        Trial trial = play("st7735", ON + SIXTEEN_BITS + "EC *2C *28 2C *F8 *00");
        assertThat(trial.outcome()).isEqualTo("command.unknown");
        assertThat(known(trial.display())).isEqualTo("0,0=FF0000");
        assertThat(trial.display().mode()).isEqualTo(Display.Mode.ON);
    }

    /** The first is a module of 135 x 240, which its drivers address from column 52 and row 40. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            size=135x240       | 2A *00 *34 *00 *BA 2B *00 *28 *01 *17 | 135x240 | 0,0=FFFFFF
            size=240x135       | 36 *60 2A *00 *28 *01 *17 2B *00 *35 *00 *BB | 240x135 | 0,0=FFFFFF
            size=135x240       | 2A *00 *34 *00 *BA 2B *00 *28 *00 *2A | 135x240 | 0,0=FFFFFF
            size=240x240       | 2A *00 *03 *00 *09                    | 240x240 | 0,3=FFFFFF
            size=240x280+0+20  | 2B *00 *15 *00 *20                    | 240x280 | 1,0=FFFFFF
            """)
    void aSmallerGlassLiesWhereTheDriverDraws(String size, String window, String shown, String expected)
            throws Exception {
        Display display = play("st7789," + size, ON + SIXTEEN_BITS + window + " 2C *FF *FF")
                .display();
        assertThat(Screenshot.of(display).size()).isEqualTo(shown);
        assertThat(known(display)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"241x320", "240x320+0+1", "0x10", "big"})
    void aSizeThatCannotBeIsRefused(String size) {
        assertThatThrownBy(() -> new Trial("chip st7789,size=" + size)).isInstanceOf(InputException.class);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " : ", textBlock = """
            st7735  : command.too-soon         : 01; [100ms|121ms]; 11
            st7735  : command.too-soon         : 11; [100ms|121ms]; 29
            st7735  : command.too-soon         : 11; 121ms; 10; [6ms|121ms]; 28
            st7789  : command.too-soon         : 11; [4ms|6ms]; 29
            ili9341 : command.too-soon         : 01; [4ms|6ms]; 11
            ili9341 : command.too-soon         : 11; [6ms|121ms]; 10
            ili9341 : command.too-soon         : 11; [6ms|121ms]; 01
            ili9341 : command.too-soon         : 11; 121ms; 01; [6ms|121ms]; 11
            ili9341 : command.too-soon         : RST=1; 1ms; RST=0; 20us; RST=1; [4ms|6ms]; 28
            ili9341 : command.too-soon         : RST=1; 11; 121ms; RST=0; 20us; RST=1; [6ms|121ms]; 11
            ili9341 : register.no-effect       : RST=1; 1ms; RST=0; [2us|20us]; RST=1; 6ms; 28
            st7789  : register.no-effect       : RST=[0|1]; 28
            st7735  : register.no-effect       : 2A *00 *00 *00 *[84|83] 2C
            st7789  : register.forbidden-value : 2A *00 *05 *00 *[04|05]
            ili9341 : register.forbidden-value : 3A *[53|55]
            ili9341 : register.forbidden-value : 33 *00 *00 *01 *[00|40] *00 *00
            ili9341 : command.incomplete       : 2A *00 *00 [|*00 *09] 00; 37 *00 00
            ili9341 : display.left-in-shutdown : [00|11]; 6ms; 29 2C *FF *FF *FF
            """)
    void eachRuleTellsAFaultyDriverFromAMendedOne(String chip, String rule, String script) throws Exception {
        RuleCheck.of(chip, "from-reset true").finds(rule, script);
    }

    @Test
    void switchingOnBeforeTheMemoryIsWrittenIsRemarkedOn() throws Exception {
        RuleCheck.of("st7789,size=1x2+0+0")
                .finds(
                        "display.unwritten",
                        "11; 6ms; 3A *55 2A *00 *00 *00 *00 2B *00 *00 *00 *01 2C *00 *00 [|*00 *00]; 29");
    }

    @ParameterizedTest
    @CsvSource({"870307, PASS", "800000, PASS", "880000, FAIL", "800400, FAIL"})
    void aSavedPictureIsComparedAtTheDepthThatWasSent(String colour, Verdict verdict, @TempDir Path folder)
            throws Exception {
        Path file = Files.write(folder.resolve("dot.png"), PngWriter.bytes(Bitmap.of(1, new int[] {
            Integer.parseInt(colour, 16)
        })));
        Trial trial = Trial.onSpi("chip st7789,size=1x1+0+0", "from-reset true")
                .expecting(new Expectation.ShowsPicture(file, false))
                .runExactly(Script.spi(ON + SIXTEEN_BITS + "2C *80 *00").waveform());
        assertThat(trial.result().expectations().get(0).verdict()).isEqualTo(verdict);
    }

    /** A set-up and some red pixels on the channels D0 to D3: the clock, the data, the data/command line and a reset. */
    private static Waveform withNoSelect(int strayClocks, double restNanos) {
        Waveform waveform = new Waveform();
        Waveform.Line clock = waveform.line("D0", false);
        Waveform.Line data = waveform.line("D1", false);
        Waveform.Line dataCommand = waveform.line("D2", true);
        waveform.line("D3", true).spike(Waveform.picos(restNanos / 4), Waveform.picos(restNanos / 4));
        waveform.line("D4", false);
        long now = Waveform.picos(restNanos);
        String bytes = "*00 *00 3A *55 2A *00 *00 *00 *00 2B *00 *00 *00 *00 2C" + " *F8 *00".repeat(20);
        int bits = Byte.SIZE + strayClocks;
        for (String word : bytes.split(" ", -1)) {
            dataCommand.set(now, word.startsWith("*"));
            now += 2_000_000;
            for (int bit = bits - 1; bit >= 0; bit--, now += 1_000_000) {
                data.set(now, (Integer.parseInt(word.replace("*", ""), 16) >> bit & 1) != 0);
                clock.spike(now + 400_000, 500_000);
            }
            bits = Byte.SIZE;
        }
        return waveform.endAt(now + 5_000_000);
    }

    @ParameterizedTest
    @CsvSource({"0, 1000000", "0, 1000", "3, 1000"})
    void aSelectThatIsLowThroughoutLosesNoCommand(int strayClocks, double restNanos) throws Exception {
        Trial trial = new Trial("spi clk=D0,mosi=D1,cs=D4", "chip ili9341,dc=D2")
                .runExactly(withNoSelect(strayClocks, restNanos));
        assertThat(known(trial.display())).isEqualTo("0,0=FF0000");
        assertThat(trial.faults()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"st7735,dc=D2", "ili9341,dc=D2,reset=D3", "st7789,dc=D2"})
    void neitherTheDataCommandLineNorAResetIsTakenForALineOfTheBus(String chip) throws Exception {
        Trial trial = new Trial("chip " + chip).runExactly(withNoSelect(0, 40_000_000));
        assertThat(known(trial.display())).isEqualTo("0,0=FF0000");
    }

    @Test
    void aDataCommandLineWithNoNameIsAskedForFirst() {
        assertThatThrownBy(() -> new Trial("chip st7789").runExactly(withNoSelect(0, 40_000_000)))
                .hasMessageContaining("needs its data/command line");
    }

    @Test
    void aNamedDataCommandLineLetsAScreenBeSuggested() throws Exception {
        Trial trial = Trial.onSpi()
                .play(ON + SIXTEEN_BITS + "B2 *0C *0C; BB *28; C6 *0F; D0 *A4 *A1; 36 *00; 21; 2C *F8 *00");
        assertThat(trial.result().suggestions()).first().isEqualTo("st7789");
    }

    @Test
    void theRecordingFillsATurnedGlassWithGreen() throws Exception {
        Display display = new Trial("chip st7735,size=128x160")
                .run(Outside.corpus("sigrok/display/st7735/st7735_unknown_command.sr"))
                .display();
        assertThat(Screenshot.of(display).size()).isEqualTo("160x128");
        assertThat(Screenshot.of(display).toArray()).containsOnly(0x00FF00);
    }
}
