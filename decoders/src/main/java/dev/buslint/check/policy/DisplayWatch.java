package dev.buslint.check.policy;

import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.InputException;
import dev.buslint.chip.description.DisplayWiring;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.display.SegmentText;
import dev.buslint.common.wording.English;
import dev.buslint.model.Display;
import dev.buslint.model.DisplayChange;
import dev.buslint.model.Event;
import dev.buslint.model.ExpectationResult;
import dev.buslint.model.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The expectation that a display, or a chain of them, shows a text. */
final class DisplayWatch extends Watch {
    private final Expectation.Shows claim;
    private final SegmentText text;
    private final Map<String, Device> devices = new LinkedHashMap<>();

    /** What each device is certain to show. */
    private final Map<String, Display> displays = new LinkedHashMap<>();

    private boolean wasShown;
    private boolean mayHaveBeenShown;
    private long shownAt;

    DisplayWatch(Expectation.Shows claim, List<Device> chain, CaptureHeader header) throws InputException {
        super(chain.size() == 1 ? chain.get(0).name() : chain.get(0).placement().name(), header);
        this.claim = claim;
        int digits = 0;
        boolean points = false;
        for (Device each : chain) {
            Display display = each.display() == null ? null : certain(each);
            if (display == null
                    || display.panel().text() == null
                    || !(each.placement().chip().display() instanceof DisplayWiring.SevenSegment wiring)) {
                throw new InputException(
                        each.name() + " has no digits to show a text",
                        "Expect a picture or register values in its place.");
            }
            digits += wiring.digits().size();
            points |= wiring.hasPoints();
            devices.put(each.name(), each);
            displays.put(each.name(), display);
        }
        text = new SegmentText(claim.text().strip(), points);
        if (text.length() > digits) {
            throw new InputException(
                    device + " has " + English.count(digits, "digit") + ", too few to show \"" + claim.text() + '"',
                    "Shorten the text, or give the chain's length with chain=N.");
        }
    }

    @Override
    public void event(Event event) {
        if (event instanceof DisplayChange change && devices.containsKey(change.device())) {
            // The devices of a chain latch together, so what they show between two of these events never was.
            if (change.end() != shownAt) {
                noteIfShown();
            }
            update(change.device());
            shownAt = wasShown ? shownAt : change.end();
        }
    }

    private void update(String name) {
        displays.put(name, certain(Objects.requireNonNull(devices.get(name))));
    }

    private static Display certain(Device device) {
        return Objects.requireNonNull(device.display()).certain();
    }

    private void noteIfShown() {
        Verdict now = claim.atAnyTime() && !wasShown ? verdictNow(true) : Verdict.FAIL;
        wasShown |= now == Verdict.PASS;
        mayHaveBeenShown |= now == Verdict.INCONCLUSIVE;
    }

    @Override
    public ExpectationResult result(long startTick, long endTick) {
        noteIfShown();
        boolean missedWrites = false;
        for (Device each : devices.values()) {
            update(each.name());
            missedWrites |= each.mayHaveMissedWrites();
        }
        noteIfShown();
        String wording =
                "the display shows \"" + claim.text() + (claim.atAnyTime() ? "\" at some time" : "\" at the end");
        if (wasShown) {
            return conclude(wording, Verdict.PASS, "shown at " + time(shownAt));
        }
        StringBuilder shown = new StringBuilder();
        Set<String> conditions = new LinkedHashSet<>();
        for (Display display : leftToRight()) {
            shown.append(display.panel().text());
            if (display.mode() != Display.Mode.ON) {
                conditions.add("mode " + display.mode().label());
            }
            if (!display.scanKnown()) {
                conditions.add("scan limit unknown");
            }
        }
        String observed = "it ends as \"" + shown + '"'
                + (conditions.isEmpty() ? "" : " (" + String.join(", ", conditions) + ")");
        return claim.atAnyTime() && (mayHaveBeenShown || missedWrites)
                ? conclude(
                        wording,
                        Verdict.INCONCLUSIVE,
                        observed + ", and may have shown the text while a register was unknown")
                : conclude(wording, verdictNow(false), observed);
    }

    private List<Display> leftToRight() {
        List<Display> ordered = new ArrayList<>(displays.values());
        if (ordered.get(0).farthestOnLeft()) {
            Collections.reverse(ordered);
        }
        return ordered;
    }

    /** With {@code written}, a text with an unknown digit does not count: what stood there before is not the capture's doing. */
    private Verdict verdictNow(boolean written) {
        List<Display.Digit> digits = new ArrayList<>();
        boolean certain = true;
        boolean scanKnown = true;
        for (Display display : leftToRight()) {
            if (display.mode() == Display.Mode.SHUTDOWN || display.mode() == Display.Mode.TEST) {
                return Verdict.FAIL;
            }
            certain &= display.mode() == Display.Mode.ON;
            scanKnown &= display.scanKnown();
            for (Display.Digit digit : display.leftToRight()) {
                certain &= digit.segments() != Display.Digit.UNKNOWN;
                digits.add(digit);
            }
        }
        for (int first = 0; first + text.length() <= digits.size(); first++) {
            boolean unknown = digits.subList(first, first + text.length()).stream()
                    .anyMatch(digit -> digit.segments() == Display.Digit.UNKNOWN);
            if (mayShow(digits, first, scanKnown) && !(written && unknown)) {
                return certain && scanKnown ? Verdict.PASS : Verdict.INCONCLUSIVE;
            }
        }
        return Verdict.FAIL;
    }

    private boolean mayShow(List<Display.Digit> digits, int first, boolean scanKnown) {
        for (int at = 0; at < digits.size(); at++) {
            boolean inText = at >= first && at < first + text.length();
            int segments = digits.get(at).segments();
            boolean open = segments == Display.Digit.UNKNOWN || (!inText && !scanKnown);
            if (!open && !(inText ? text.matches(at - first, segments) : segments == 0)) {
                return false;
            }
        }
        return true;
    }
}
