package dev.buslint.bus.detect;

import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Finds the channel that a user means by a name or a number. */
public final class ChannelLookup {
    private static final int MAX_LISTED = 20;
    private static final int MAX_NUMBER_DIGITS = 9;

    private ChannelLookup() {}

    /**
     * Tries the text as a whole name or alias, then as the tail of a dotted path, then as a channel number. Letter case
     * decides only between names that differ in nothing else, and a digital channel goes before an analog one.
     *
     * @throws InputException if no channel fits, or several do
     */
    public static Channel find(CaptureHeader header, String text) throws InputException {
        List<Channel> matches = matches(header.channels(), text.strip());
        if (matches.size() == 1) {
            return matches.get(0);
        }
        if (matches.isEmpty()) {
            throw new InputException(
                    header.file(),
                    null,
                    "there is no channel \"" + text + "\"",
                    header.channels().isEmpty()
                            ? "The capture has no channels: record it again with some enabled."
                            : "Give the name or number of one of these: "
                                    + listed(nearestFirst(header.channels(), text)) + ".");
        }
        throw new InputException(
                header.file(),
                null,
                "\"" + text + "\" fits " + matches.size() + " channels",
                "Give the whole name or the number of one of these: " + listed(matches) + ".");
    }

    /** The channels that fit the text under the first rule that any fits. */
    static List<Channel> matches(List<Channel> channels, String text) {
        List<Channel> matches = new ArrayList<>();
        for (int rule = 0; rule < 4 && matches.isEmpty(); rule++) {
            for (Channel channel : channels) {
                if (isCalled(channel, text, /* byTail= */ rule >= 2, /* anyCase= */ rule % 2 == 1)) {
                    matches.add(channel);
                }
            }
        }
        // GHDL leaves the top scope out of an FST, so a path may have one more than the file does.
        String inner = text.substring(text.indexOf('.') + 1);
        if (matches.isEmpty() && !isNumber(inner)) {
            for (Channel channel : channels) {
                if (isCalled(channel, inner, /* byTail= */ false, /* anyCase= */ true)) {
                    matches.add(channel);
                }
            }
        }
        if (matches.isEmpty() && isNumber(text)) {
            int number = Integer.parseInt(text);
            for (Channel channel : channels) {
                if (channel.number() == number) {
                    matches.add(channel);
                }
            }
        }
        return preferDigital(matches);
    }

    /** The digital ones, if there are any. */
    private static List<Channel> preferDigital(List<Channel> channels) {
        List<Channel> digital = new ArrayList<>();
        for (Channel channel : channels) {
            if (!channel.analog()) {
                digital.add(channel);
            }
        }
        return digital.isEmpty() ? channels : digital;
    }

    private static boolean isCalled(Channel channel, String text, boolean byTail, boolean anyCase) {
        boolean called = fits(channel.name(), text, byTail, anyCase);
        for (String alias : channel.aliases()) {
            called |= fits(alias, text, byTail, anyCase);
        }
        return called;
    }

    private static boolean fits(String name, String text, boolean byTail, boolean anyCase) {
        int start = name.length() - text.length();
        // The 3 of a channel called "P1.3" is no path's tail: it would hide channel number 3.
        boolean aligned = byTail ? start > 0 && name.charAt(start - 1) == '.' && !isNumber(text) : start == 0;
        return aligned && !text.isEmpty() && name.regionMatches(anyCase, start, text, 0, text.length());
    }

    private static boolean isNumber(String text) {
        boolean digits = !text.isEmpty() && text.length() <= MAX_NUMBER_DIGITS;
        for (int i = 0; digits && i < text.length(); i++) {
            digits = text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        return digits;
    }

    private static List<Channel> nearestFirst(List<Channel> channels, String text) {
        if (channels.size() <= MAX_LISTED) {
            return channels;
        }
        String wanted = text.toLowerCase(Locale.ROOT);
        int[] distances = new int[channels.size()];
        for (Channel channel : channels) {
            int nearest = distance(wanted, channel.name());
            for (String alias : channel.aliases()) {
                nearest = Math.min(nearest, distance(wanted, alias));
            }
            distances[channel.index()] = nearest;
        }
        List<Channel> sorted = new ArrayList<>(channels);
        sorted.sort(Comparator.comparingInt(channel -> distances[channel.index()]));
        return sorted;
    }

    /** The edit distance from the text to the nearest tail of a dotted path. */
    private static int distance(String text, String path) {
        String name = path.toLowerCase(Locale.ROOT);
        int[] costs = new int[name.length() + 1];
        for (int j = 1; j < costs.length; j++) {
            costs[j] = name.charAt(j - 1) == '.' ? 0 : costs[j - 1] + 1;
        }
        for (int i = 0; i < text.length(); i++) {
            int diagonal = costs[0]++;
            for (int j = 1; j < costs.length; j++) {
                int replaced = diagonal + (text.charAt(i) == name.charAt(j - 1) ? 0 : 1);
                diagonal = costs[j];
                costs[j] = Math.min(replaced, Math.min(costs[j], costs[j - 1]) + 1);
            }
        }
        return costs[name.length()];
    }

    private static String listed(List<Channel> channels) {
        List<String> shown = new ArrayList<>();
        for (Channel channel : channels.subList(0, Math.min(channels.size(), MAX_LISTED))) {
            String number = Integer.toString(channel.number());
            boolean plain = channel.name().equals(number) && !channel.analog();
            shown.add(plain ? number : channel.name() + " (" + (channel.analog() ? "analog " : "") + number + ")");
        }
        int rest = channels.size() - shown.size();
        return String.join(", ", shown) + (rest > 0 ? " and " + rest + " more" : "");
    }
}
