package dev.buslint.bus.detect.simulation;

import dev.buslint.bus.detect.names.ChannelNames;
import dev.buslint.bus.detect.names.NameWords;
import dev.buslint.bus.detect.names.Naming;
import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.Channel;
import dev.buslint.capture.Resolution;
import java.util.List;
import java.util.Set;

/** What the paths of channels say about a design: a simulation, or the nets that an FPGA's own analyzer recorded. */
public final class Nets {
    private static final Set<String> PIN_WORDS =
            Set.of("ch chan channel digital logic la probe pin pins pad io gpio port pmod ja jb jc jd ui uo uio mprj"
                    .split(" "));

    /** As the name of a vector, each of these is more likely a register. */
    private static final Set<String> SHORT_PIN_WORDS = Set.of("d", "p", "pa", "pb", "pc", "pd");

    private static final Set<String> PIN_AFFIXES = Set.of("i", "o", "in", "out", "w");

    private Nets() {}

    /** Whether the channels are the nets of a design, most of which are on no wire, and not an analyzer's probes. */
    public static boolean areOfADesign(CaptureHeader header) {
        boolean simulated = header.resolution().source() == Resolution.Source.SIMULATOR;
        for (Channel channel : header.channels()) {
            String name = channel.name();
            boolean net = simulated
                    || !channel.aliases().isEmpty()
                    || name.endsWith("]")
                    || name.indexOf('|') > 0
                    || Naming.PROBES.depth(name) > 1;
            if (net && !channel.analog() && !isPin(channel)) {
                return header.hints().isEmpty();
            }
        }
        return false;
    }

    /** Whether it is named as a numbered pin or probe, such as {@code D3}, {@code PIN_10} or {@code gpio[2]}. */
    static boolean isPin(Channel channel) {
        List<String> words = NameWords.of(NetNaming.PATHS.lastName(channel.name()));
        NameWords.remove(words, PIN_AFFIXES);
        boolean numbered = words.size() > 1 && NameWords.isNumber(words.get(words.size() - 1));
        for (String word : words) {
            numbered &= NameWords.isNumber(word)
                    || PIN_WORDS.contains(word)
                    || isPortName(word)
                    || (SHORT_PIN_WORDS.contains(word) && !ChannelNames.isVectorBit(channel));
        }
        return numbered;
    }

    public static Naming namingOf(CaptureHeader header) {
        return areOfADesign(header) ? NetNaming.PATHS : Naming.PROBES;
    }

    /** Such as the {@code PORTB} or {@code GPIOA} of a microcontroller. */
    private static boolean isPortName(String word) {
        return word.length() == "portb".length() && (word.startsWith("port") || word.startsWith("gpio"));
    }
}
