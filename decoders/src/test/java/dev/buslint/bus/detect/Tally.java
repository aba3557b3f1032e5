package dev.buslint.bus.detect;

import dev.buslint.bus.detect.signals.Buses;
import dev.buslint.capture.BusHint;
import java.util.ArrayList;
import java.util.List;

/** Sorts detections by how they compare with the truth. */
final class Tally {
    /** Every bus is certain, and nothing else is offered. */
    final List<String> right = new ArrayList<>();

    /** Refused, with every true bus among those listed. */
    final List<String> offered = new ArrayList<>();

    /** A true bus is not listed, but nothing false is called certain. */
    final List<String> missed = new ArrayList<>();

    /** Something false is called certain. */
    final List<String> wrong = new ArrayList<>();

    void add(String name, Detection detection, List<BusHint> truth) {
        List<BusHint> listed =
                new ArrayList<>(detection.buses().stream().map(FoundBus::bus).toList());
        boolean sound = truth.containsAll(listed);
        detection.candidates().forEach(found -> listed.add(found.bus()));
        List<String> outcome = !sound
                ? wrong
                : !listed.containsAll(truth) ? missed : detection.candidates().isEmpty() ? right : offered;
        outcome.add(name + ": " + describe(detection.buses()) + " or " + describe(detection.candidates()) + " for "
                + truth.stream().map(Tally::option).toList());
    }

    /** The bus as an option, in a capture that has no other channels. */
    static String option(BusHint bus) {
        return BusText.option(bus, FakeCapture.headerOf(Buses.channels(bus), List.of()));
    }

    int total() {
        return right.size() + offered.size() + missed.size() + wrong.size();
    }

    private static List<String> describe(List<FoundBus> found) {
        return found.stream()
                .map(bus -> option(bus.bus()) + " (" + bus.evidence() + ")")
                .toList();
    }

    @Override
    public String toString() {
        return right.size() + " right, " + offered.size() + " among the candidates, " + missed.size() + " missed, "
                + wrong.size() + " wrong";
    }
}
