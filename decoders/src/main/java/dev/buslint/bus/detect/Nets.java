package dev.buslint.bus.detect;

import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.Channel;
import dev.buslint.capture.Resolution;
import java.util.List;

/** What the paths of channels say about a design: a simulation, or the nets that an FPGA's own analyzer recorded. */
final class Nets {
    private static final String PIN_WORDS =
            " ch chan channel digital logic la probe pin pins pad io gpio port pmod" + " ja jb jc jd ui uo uio mprj ";

    /** As the name of a vector, each of these is more likely a register. */
    private static final String SHORT_PIN_WORDS = " d p pa pb pc pd ";

    private static final String PIN_AFFIXES = " i o in out w ";

    private Nets() {}

    /** Whether the channels are the nets of a design, most of which are on no wire, and not an analyzer's probes. */
    static boolean areOfADesign(CaptureHeader header) {
        boolean simulated = header.resolution().source() == Resolution.Source.SIMULATOR;
        for (Channel channel : header.channels()) {
            String name = channel.name();
            boolean net = simulated
                    || !channel.aliases().isEmpty()
                    || name.endsWith("]")
                    || name.indexOf('|') > 0
                    || depthOf(name, false) > 1;
            if (net && !channel.analog() && !isPin(channel)) {
                return header.hints().isEmpty();
            }
        }
        return false;
    }

    /** Whether it is named as a numbered pin or probe, such as {@code D3}, {@code PIN_10} or {@code gpio[2]}. */
    static boolean isPin(Channel channel) {
        List<String> words = NameWords.of(lastName(channel.name(), true));
        NameWords.remove(words, PIN_AFFIXES);
        boolean numbered = words.size() > 1 && NameWords.isNumber(words.get(words.size() - 1));
        for (String word : words) {
            numbered &= NameWords.isNumber(word)
                    || NameWords.isIn(word, PIN_WORDS)
                    || (NameWords.isIn(word, SHORT_PIN_WORDS) && !isVectorBit(channel));
        }
        return numbered;
    }

    /** Whether it is one bit of several. A vector of one bit is also known by its plain name. */
    static boolean isVectorBit(Channel channel) {
        boolean bit = channel.name().endsWith("]");
        for (String alias : channel.aliases()) {
            bit &= alias.endsWith("]");
        }
        return bit;
    }

    /** The number of scopes around the outermost name of a design's net. */
    static int depthOf(Channel channel) {
        int depth = depthOf(channel.name(), true);
        for (String alias : channel.aliases()) {
            depth = Math.min(depth, depthOf(alias, true));
        }
        return depth;
    }

    static int depthOf(String path, boolean design) {
        int depth = 0;
        for (int i = 0; i < path.length(); i++) {
            depth += endsScope(path, i, design) ? 1 : 0;
        }
        return depth;
    }

    /** A path without its scopes. */
    static String lastName(String path, boolean design) {
        int start = path.length();
        while (start > 0 && !endsScope(path, start - 1, design)) {
            start--;
        }
        return path.substring(start);
    }

    /** On an analyzer, neither the dot of {@code SCL P0.5} nor the slash of {@code SCL/PB2} ends a scope. */
    private static boolean endsScope(String path, int at, boolean design) {
        char c = path.charAt(at);
        return (c == '.' || c == '|' || (design && c == '/'))
                && at + 1 < path.length()
                && !Character.isDigit(path.charAt(at + 1))
                && path.charAt(at + 1) != '.';
    }
}
