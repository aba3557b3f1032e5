package dev.buslint.common.wording;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Small pieces of English that messages share. */
public final class English {
    private static final int MOST_LISTED = 24;

    private English() {}

    /** Such as {@code 1 frame} or {@code 2 frames}. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** A remedy for a name that is none of the known ones: the nearest if it looks like a slip, then the choices. */
    public static String choices(String given, Collection<String> known) {
        List<String> listed = new ArrayList<>(known).subList(0, Math.min(known.size(), MOST_LISTED));
        return nearest(given, known) + "Choose from: " + String.join(", ", listed)
                + (listed.size() < known.size() ? " and " + (known.size() - listed.size()) + " more." : ".");
    }

    /** A question that offers the nearest known name, and a space; empty unless the given one looks like a slip. */
    public static String nearest(String given, Collection<String> known) {
        String nearest = null;
        int best = Math.max(1, given.length() / 3) + 1;
        for (String name : known) {
            int distance = distance(given.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT), best);
            if (distance < best) {
                best = distance;
                nearest = name;
            }
        }
        return nearest == null ? "" : "Did you mean " + nearest + "? ";
    }

    /** Edits between two words, where swapping neighbours is one edit. */
    private static int distance(String from, String to, int enough) {
        if (Math.abs(from.length() - to.length()) >= enough) {
            return enough;
        }
        int[][] edits = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[from.length()][to.length()];
    }

    /** Adds a part such as "2 limits passed", unless the count is zero. */
    public static void addCount(StringJoiner parts, long count, String noun, String suffix) {
        if (count > 0) {
            parts.add(count(count, noun) + suffix);
        }
    }
}
