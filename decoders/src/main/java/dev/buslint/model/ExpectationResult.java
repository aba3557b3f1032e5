package dev.buslint.model;

import dev.buslint.common.image.PictureDifference;
import org.jspecify.annotations.Nullable;

/**
 * Whether the chip did what the user expects of it.
 *
 * @param expectation in words, such as {@code intensity ends as 0x07}
 * @param observed what the capture shows
 * @param waiver the reason for which a failed or inconclusive verdict does not count, or null
 * @param pictures for a picture that was not shown, what the HTML report draws; its type is not public
 */
@SuppressWarnings("exports") // One component is for the reports alone.
public record ExpectationResult(
        String device,
        String expectation,
        Verdict verdict,
        String observed,
        @Nullable String waiver,
        @Nullable PictureDifference pictures) {
    public ExpectationResult(
            String device, String expectation, Verdict verdict, String observed, @Nullable String waiver) {
        this(device, expectation, verdict, observed, waiver, null);
    }

    /** The rule by which a waiver names expectations. */
    public static final String RULE = "expectation";
}
