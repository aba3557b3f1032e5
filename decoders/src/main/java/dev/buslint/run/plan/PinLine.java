package dev.buslint.run.plan;

import dev.buslint.bus.detect.ChannelLookup;
import dev.buslint.bus.detect.simulation.Nets;
import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.Channel;
import dev.buslint.capture.InputException;
import dev.buslint.chip.description.RuleSet;
import dev.buslint.run.settings.ChipRequest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/**
 * The channel that records a pin of a chip, such as its reset.
 *
 * @param pin its place among the chip's pins
 */
public record PinLine(ChipRequest chip, int pin, Channel channel) {
    /** A reset with one of these words in its name is the host's. */
    private static final List<String> OF_THE_HOST = List.of("MCU", "CPU", "SYS", "HOST", "ESP", "FPGA");

    /** Takes the pins that the user gave, and those that one free channel is named after and only one chip has. */
    static List<PinLine> find(
            CaptureHeader header, List<ChipRequest> chips, Collection<Channel> taken, List<String> choices)
            throws InputException {
        List<PinLine> given = new ArrayList<>();
        List<PinLine> named = new ArrayList<>();
        for (ChipRequest chip : chips) {
            List<RuleSet.Pin> pins = chip.chip().behaviour().rules().pins();
            for (int pin = 0; pin < pins.size(); pin++) {
                String text =
                        chip.connection().pins().get(pins.get(pin).register().name());
                List<Channel> fitting = text == null ? namedAfter(pins.get(pin), header) : new ArrayList<>();
                fitting.removeAll(taken);
                if (text != null && !text.equalsIgnoreCase("none")) {
                    given.add(new PinLine(chip, pin, ChannelLookup.find(header, text)));
                } else if (fitting.size() == 1) {
                    named.add(new PinLine(chip, pin, fitting.get(0)));
                }
            }
        }
        List<PinLine> found = new ArrayList<>(given);
        for (PinLine line : named) {
            if (line.uses(given) + line.uses(named) == 1) {
                found.add(line);
                choices.add("taking " + line.channel.name() + " as the " + line.name() + " pin of "
                        + line.chip.chip().name() + ", by its name; " + line.name() + "=none says that it is not");
            }
        }
        return found;
    }

    private String name() {
        return chip.chip().behaviour().rules().pins().get(pin).register().name();
    }

    private int uses(List<PinLine> lines) {
        int uses = 0;
        for (PinLine line : lines) {
            uses += line.channel.equals(channel) ? 1 : 0;
        }
        return uses;
    }

    private static List<Channel> namedAfter(RuleSet.Pin pin, CaptureHeader header) {
        // A simulated design has a reset and a clock enable of its own, so there a name must say whose it is.
        int leastWords = Nets.areOfADesign(header) ? 2 : 1;
        List<Channel> fitting = new ArrayList<>();
        for (Channel channel : header.channels()) {
            String tail = channel.name().substring(channel.name().lastIndexOf('.') + 1);
            List<String> words =
                    new ArrayList<>(List.of(tail.toUpperCase(Locale.ROOT).split("[^A-Z0-9]+", -1)));
            words.removeIf(word -> word.length() < 2);
            boolean fits = false;
            for (String name : pin.names()) {
                String word = name.toUpperCase(Locale.ROOT);
                fits |= words.contains(word) || words.contains("N" + word) || words.contains(word + "N");
            }
            if (fits && !channel.analog() && words.size() >= leastWords && !words.removeAll(OF_THE_HOST)) {
                fitting.add(channel);
            }
        }
        return fitting;
    }
}
