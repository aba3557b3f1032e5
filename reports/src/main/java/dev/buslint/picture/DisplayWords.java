package dev.buslint.picture;

import dev.buslint.common.panel.CharacterPanel;
import dev.buslint.common.panel.DigitPanel;
import dev.buslint.model.Display;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts displays into words. Each method takes the displays of a chain, with the one nearest the host first. */
public final class DisplayWords {
    private DisplayWords() {}

    /** In one line, such as {@code "21.5", on, intensity 15/32}. */
    public static String state(List<Display> chain) {
        StringBuilder text = new StringBuilder();
        Collection<String> settings = chain.size() == 1 ? new ArrayList<>() : new LinkedHashSet<>();
        for (Display each : chain) {
            Display display = each.drawn();
            text.insert(
                    display.farthestOnLeft() ? 0 : text.length(),
                    Objects.toString(display.panel().text(), ""));
            settings.add(
                    display.mode() == Display.Mode.UNKNOWN
                            ? "mode unknown"
                            : display.mode().label());
            settings.addAll(display.details());
        }
        return (text.length() == 0 ? "" : '"' + text.toString() + "\", ") + String.join(", ", settings);
    }

    /** The same below a drawing, which shows the lines of a character display well enough. */
    public static String caption(List<Display> chain) {
        String state = state(chain);
        return chain.get(0).panel() instanceof CharacterPanel ? state.substring(state.lastIndexOf("\", ") + 3) : state;
    }

    /** Whether one caption does for them all: it is one device, or modules with the same settings. */
    public static boolean areAlike(List<Display> chain) {
        return chain.size() == 1
                || (chain.get(0).isMatrix()
                        && chain.stream()
                                        .map(display -> state(List.of(display)))
                                        .distinct()
                                        .count()
                                == 1);
    }

    /** What a drawing takes for granted, as a clause; null for nothing. */
    public static @Nullable String assumption(List<Display> chain) {
        Set<String> names = new LinkedHashSet<>();
        for (Display display : chain) {
            Display.Assumed assumed = display.assumed();
            names.addAll(assumed == null ? List.of() : assumed.registers());
        }
        return names.isEmpty()
                ? null
                : "drawn with " + String.join(", ", names)
                        + " as after a reset; if the capture began at power-up, give --from-reset";
    }

    /** Which option may make the digits readable, as a clause; null for none. */
    public static @Nullable String hint(List<Display> chain) {
        String hint = null;
        for (Display display : chain) {
            if (display.drawn().panel() instanceof DigitPanel digits) {
                if (digits.hint() == DigitPanel.Hint.LAYOUT) {
                    return "this does not look like digits; for 8x8 modules give the chip layout=fc16, parola, generic or icstation";
                }
                if (digits.hint() == DigitPanel.Hint.ORDER) {
                    hint = "if it reads backwards, give the chip order="
                            + (digits.highestFirst() ? "lowest" : "highest") + "-first";
                }
            }
        }
        return hint;
    }

    /** The assumption and the hint, as far as there are any. */
    public static List<String> remarks(List<Display> chain) {
        return Stream.of(assumption(chain), hint(chain))
                .filter(Objects::nonNull)
                .toList();
    }
}
