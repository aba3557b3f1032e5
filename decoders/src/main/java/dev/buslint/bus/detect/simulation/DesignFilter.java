package dev.buslint.bus.detect.simulation;

import dev.buslint.bus.detect.names.ChannelNames;
import dev.buslint.bus.detect.names.LineName;
import dev.buslint.bus.detect.names.LineName.Role;
import dev.buslint.bus.detect.probes.BusCandidate;
import dev.buslint.bus.detect.signals.Buses;
import dev.buslint.bus.detect.signals.EdgeCollector;
import dev.buslint.capture.BusHint;
import dev.buslint.capture.Channel;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * Limits the search by behaviour in a design. Its counters, strobes and state bits all keep time with one another, so
 * that behaviour alone would make a bus of almost any three of them.
 */
final class DesignFilter {
    private DesignFilter() {}

    /** The single nets and the pins, down to the outermost scope that has a serial bus's name; named ones first. */
    static List<Channel> searchable(Iterator<Channel> channels, ChannelNames names, List<BusCandidate> stated) {
        int depth = names.lineNames.stream()
                .filter(LineName::isSerial)
                .mapToInt(name -> name.netDepth)
                .min()
                .orElse(names.outermost);
        List<Channel> statedLines = new ArrayList<>();
        stated.forEach(bus -> statedLines.addAll(Buses.channels(bus.bus())));
        List<Channel> named = new ArrayList<>();
        List<Channel> others = new ArrayList<>();
        while (channels.hasNext()) {
            Channel net = channels.next();
            boolean hasName = names.saysClock(net) || names.saysData(net) || names.says(net, Role.CS);
            List<Channel> list = hasName ? named : others;
            if (statedLines.contains(net)) {
                named.add(0, net);
            } else if (list.size() < EdgeCollector.MAX_CHANNELS
                    && names.naming.netDepth(net) <= depth
                    && (!ChannelNames.isVectorBit(net) || isPort(net, names))) {
                list.add(net);
            }
        }
        named.addAll(others);
        return named;
    }

    private static boolean isPort(Channel channel, ChannelNames names) {
        return Nets.isPin(channel) || (names.isHinted(channel) && names.saysData(channel));
    }

    static boolean isSelect(Channel channel, ChannelNames names) {
        return names.says(channel, Role.CS) || Nets.isPin(channel);
    }

    static boolean isData(Channel channel, ChannelNames names) {
        return names.saysData(channel) || Nets.isPin(channel);
    }

    /**
     * Whether names support an SPI bus that behaviour shows: a serial bus's name on its clock or on two lines, or with
     * whole bytes, any fitting name on two.
     */
    static boolean hasNames(BusHint.Spi bus, ChannelNames names, boolean wholeBytes) {
        Channel cs = bus.cs();
        int named = (names.saysClock(bus.clk()) || Nets.isPin(bus.clk()) ? 1 : 0)
                + (isData(Buses.data(bus), names) ? 1 : 0)
                + (cs != null && isSelect(cs, names) ? 1 : 0);
        return (named >= 2 && wholeBytes)
                || (names.saysClock(bus.clk()) && names.isSerial(bus.clk()))
                || Buses.channels(bus).stream().filter(names::isSerial).count() >= 2;
    }
}
