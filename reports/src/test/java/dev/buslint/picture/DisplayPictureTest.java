package dev.buslint.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.buslint.model.Display;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisplayPictureTest {
    /** Of the known digit, g is steady and lit, f lit and blinking, e dark and blinking, and d dark. */
    @ParameterizedTest
    @CsvSource({
        "ON, '[LIT, BLINKS_LIT, BLINKS_DARK, DARK]', UNKNOWN, true",
        "TEST, '[LIT, LIT, LIT, LIT]', LIT, true",
        "SHUTDOWN, '[HELD, HELD, DARK, DARK]', UNKNOWN, false",
        "UNKNOWN, '[HELD, HELD, DARK, DARK]', UNKNOWN, false"
    })
    void theModeDecidesWhatEachSegmentDoes(Display.Mode mode, String known, Light unknown, boolean powered) {
        List<Display.Digit> digits =
                List.of(new Display.Digit("?", 0b0011, 0b0110), new Display.Digit("?", Display.Digit.UNKNOWN, 0));
        DisplayPicture.Segments picture = (DisplayPicture.Segments)
                DisplayPicture.of(new Display(mode, digits, true, true, Display.Layout.DIGITS, List.of(), List.of()));
        assertThat(picture.digits().get(0)).containsOnly(unknown);
        assertThat(picture.digits().get(1).subList(0, 4)).hasToString(known);
        assertThat(picture.powered()).isEqualTo(powered).isNotEqualTo(picture.has(Light.HELD));
    }
}
