package dev.buslint.check.policy;

import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.InputException;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.DeviceDisplay;
import dev.buslint.common.panel.CharacterPanel;
import dev.buslint.common.panel.Panel;
import dev.buslint.model.Display;
import dev.buslint.model.DisplayChange;
import dev.buslint.model.Event;
import dev.buslint.model.ExpectationResult;
import dev.buslint.model.Verdict;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The expectation that lines of a character display read as a text. Blanks around each line do not matter. */
final class LinesWatch extends Watch {
    private final Expectation.Shows claim;
    private final Device chip;
    private final DeviceDisplay display;
    private final List<String> wanted;
    private @Nullable Long shownAt;
    private boolean mayHaveBeenShown;

    LinesWatch(Expectation.Shows claim, Device chip, DeviceDisplay display, CaptureHeader header)
            throws InputException {
        super(chip.name(), header);
        this.claim = claim;
        this.chip = chip;
        this.display = display;
        wanted = claim.text().isBlank()
                ? List.of("")
                : claim.text().strip().lines().map(String::strip).toList();
        List<String> lines = display.snapshot().lines();
        int columns = lines.get(0).length();
        if (wanted.size() > lines.size() || wanted.stream().anyMatch(line -> line.length() > columns)) {
            throw new InputException(
                    device + " has " + columns + "x" + lines.size() + " characters, too few to show " + quoted(wanted),
                    "Shorten the text, or give the display's size, such as size=20x4.");
        }
    }

    @Override
    public void event(Event event) {
        if (claim.atAnyTime()
                && shownAt == null
                && event instanceof DisplayChange change
                && change.device().equals(device)) {
            shownAt = verdictNow() == Verdict.PASS ? change.end() : null;
            mayHaveBeenShown |= isLit(change.display()) && holds(change.display(), String::equals);
        }
    }

    private static boolean isLit(Display shown) {
        return shown.mode() == Display.Mode.ON || shown.mode() == Display.Mode.UNKNOWN;
    }

    private Verdict verdictNow() {
        Display certain = display.certain();
        if (!isLit(certain)) {
            return Verdict.FAIL;
        }
        boolean settled = display.unseenSettings().isEmpty();
        if (settled && certain.mode() == Display.Mode.ON && holds(certain, String::equals)) {
            return Verdict.PASS;
        }
        return !settled || holds(certain, LinesWatch::mayRead) ? Verdict.INCONCLUSIVE : Verdict.FAIL;
    }

    /** Whether the wanted lines stand one below the other, each at some place on an otherwise blank line. */
    private boolean holds(Display shown, BiPredicate<String, String> reads) {
        CharacterPanel panel = (CharacterPanel) shown.panel();
        for (int top = 0; top + wanted.size() <= panel.lines().size(); top++) {
            boolean all = true;
            for (int line = 0; all && line < wanted.size(); line++) {
                String cells = cells(panel, top + line);
                String text = wanted.get(line);
                int spare = cells.length() - text.length();
                all = IntStream.rangeClosed(0, spare)
                        .anyMatch(left -> reads.test(cells, " ".repeat(left) + text + " ".repeat(spare - left)));
            }
            if (all) {
                return true;
            }
        }
        return false;
    }

    /** A line with a NUL for each unknown cell, which is thus told from a question mark. */
    private static String cells(CharacterPanel panel, int line) {
        char[] cells = panel.lines().get(line).toCharArray();
        for (int column = 0; column < cells.length; column++) {
            cells[column] = cells[column] == '?' && panel.shape(line, column) == Panel.UNKNOWN ? 0 : cells[column];
        }
        return new String(cells);
    }

    private static boolean mayRead(String cells, String text) {
        return IntStream.range(0, cells.length())
                .allMatch(at -> cells.charAt(at) == 0 || cells.charAt(at) == text.charAt(at));
    }

    private static String quoted(List<String> lines) {
        return '"' + String.join("\" \"", lines) + '"';
    }

    @Override
    public ExpectationResult result(long startTick, long endTick) {
        String wording = "the display shows " + quoted(wanted) + (claim.atAnyTime() ? " at some time" : " at the end");
        if (shownAt != null) {
            return conclude(wording, Verdict.PASS, "shown at " + time(shownAt));
        }
        Display last = display.snapshot();
        Verdict verdict = verdictNow();
        boolean open = claim.atAnyTime() && verdict == Verdict.FAIL && (mayHaveBeenShown || chip.mayHaveMissedWrites());
        return conclude(
                wording,
                open ? Verdict.INCONCLUSIVE : verdict,
                "it ends as " + quoted(last.lines())
                        + (last.mode() == Display.Mode.ON
                                ? ""
                                : " (mode " + last.mode().label() + ")")
                        + (open ? ", and may have shown the text while a setting was unknown" : ""));
    }
}
