package dev.buslint.export.timeline;

import dev.buslint.model.Display;
import dev.buslint.model.Finding;
import dev.buslint.model.Violation;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A labelled span in a lane. It may reach beyond the range.
 *
 * @param labels ways to say it, the fullest first, so that a drawing can take the first that fits
 */
public record Mark(
        Lane lane,
        long start,
        long end,
        Tone tone,
        List<String> labels,
        @Nullable Subject subject) {
    /** What sort of thing a mark is. Its labels say so too, so a colour is never all that tells it. */
    public enum Tone {
        PLAIN,
        /** An address, a START or a STOP. */
        CONTROL,
        WRITE,
        READ,
        SHOWN,
        INFO,
        INCONCLUSIVE,
        WARNING,
        ERROR;

        static Tone of(Finding finding) {
            return finding.inconclusive()
                    ? INCONCLUSIVE
                    : valueOf(finding.severity().name());
        }

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What a mark stands for, where its labels do not say all. */
    public sealed interface Subject permits Found, Shown, WordBits {}

    /** A finding. */
    public record Found(Finding finding) implements Subject {
        public @Nullable Violation violation() {
            return finding.violation();
        }
    }

    /** What a device shows. */
    public record Shown(Display display) implements Subject {}

    Mark(Lane lane, long start, long end, Tone tone, String... labels) {
        this(lane, start, end, tone, List.of(labels), null);
    }

    public String text() {
        return labels.get(0);
    }

    /** The fullest label, cut to a length. */
    public String text(int longest) {
        String text = text();
        return text.length() <= longest ? text : text.substring(0, text.offsetByCodePoints(longest, -3)) + "...";
    }
}
