package dev.buslint.picture;

import dev.buslint.capture.Time;
import dev.buslint.common.panel.CharacterPanel;
import dev.buslint.common.panel.DigitPanel;
import dev.buslint.common.panel.RasterPanel;
import dev.buslint.model.Display;
import dev.buslint.model.DisplayChange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gathers the changes of a display, or of a chain of them, into refreshes. A driver sends a picture in many pieces, and
 * only the whole is worth drawing. A refresh ends with a pause, or when the driver goes back over what it has drawn.
 */
public final class Refreshes {
    /** About what the eye can tell apart. */
    private static final Time PAUSE = Time.ofNanos(20_000_000);

    private final long pause;
    private final List<Display> before;
    private final List<Display> now;

    /** For each device of digits: the one that changed last in this refresh, or -1, and which way the driver is going. */
    private final int[] lastDigit;

    private final int[] direction;
    private boolean open;
    private long start;
    private long end;

    /** Takes the displays as the capture finds them, with the one nearest the host first, and the length of a tick. */
    public Refreshes(List<Display> chain, Time tick) {
        pause = PAUSE.ceilDiv(tick);
        before = new ArrayList<>(chain);
        now = new ArrayList<>(chain);
        lastDigit = new int[chain.size()];
        direction = new int[chain.size()];
        Arrays.fill(lastDigit, -1);
    }

    public boolean isOpen() {
        return open;
    }

    /** When the last change ended. */
    public long end() {
        return end;
    }

    public boolean isOverBy(long tick) {
        return open && tick - end >= pause;
    }

    /** Whether a change of the device at this place in the chain belongs to the next refresh. */
    public boolean isEndedBy(int place, DisplayChange change) {
        if (!open || change.end() == end) {
            return false;
        }
        Display first = before.get(place).drawn();
        Display last = now.get(place).drawn();
        Display next = change.display().drawn();
        if (isOverBy(change.start())
                || (first.mode() != last.mode()
                        && last.mode() != next.mode()
                        && first.mode() != Display.Mode.UNKNOWN)) {
            return true;
        }
        if (next.panel() instanceof DigitPanel) {
            int digit = changedDigit(last, next);
            int way = Integer.signum(digit - lastDigit[place]);
            return digit >= 0 && lastDigit[place] >= 0 && (way == 0 || way == -direction[place]);
        }
        if (first.panel() instanceof RasterPanel one
                && last.panel() instanceof RasterPanel two
                && next.panel() instanceof RasterPanel three) {
            // Drivers build a picture in layers, such as text on a fill, so one that is too brief to see does not
            // count.
            return change.end() - start >= pause && two.memory().isRedrawn(one.memory(), three.memory());
        }
        if (next.panel() instanceof CharacterPanel) {
            String one = String.join("", first.lines());
            String two = String.join("", last.lines());
            String three = String.join("", next.lines());
            return IntStream.range(0, one.length())
                    .anyMatch(at -> two.charAt(at) != ' '
                            && one.charAt(at) != two.charAt(at)
                            && two.charAt(at) != three.charAt(at));
        }
        return true;
    }

    /** The only digit that differs; -1 if none does, or a setting has changed several. */
    private static int changedDigit(Display last, Display next) {
        List<DigitPanel.Digit> old = ((DigitPanel) last.panel()).digits();
        List<DigitPanel.Digit> recent = ((DigitPanel) next.panel()).digits();
        int[] changed = IntStream.range(0, Math.min(old.size(), recent.size()))
                .filter(digit -> !old.get(digit).equals(recent.get(digit)))
                .toArray();
        return changed.length == 1 ? changed[0] : -1;
    }

    public void add(int place, DisplayChange change) {
        int digit = change.display().panel() instanceof DigitPanel
                ? changedDigit(now.get(place).drawn(), change.display().drawn())
                : -1;
        if (digit >= 0) {
            direction[place] = lastDigit[place] < 0 ? 0 : Integer.signum(digit - lastDigit[place]);
            lastDigit[place] = digit;
        }
        now.set(place, change.display());
        start = open ? start : change.start();
        end = change.end();
        open = true;
    }

    /** Ends the refresh, and gives what the chain shows after it. */
    public List<Display> take() {
        open = false;
        Collections.copy(before, now);
        Arrays.fill(lastDigit, -1);
        return List.copyOf(now);
    }
}
