package dev.buslint.check.policy;

import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.InputException;
import dev.buslint.chip.device.Device;
import dev.buslint.chip.device.DeviceDisplay;
import dev.buslint.chip.display.Screenshot;
import dev.buslint.common.image.Bitmap;
import dev.buslint.common.image.PictureDifference;
import dev.buslint.common.image.PngReader;
import dev.buslint.common.panel.PortPanel;
import dev.buslint.common.panel.Raster;
import dev.buslint.common.panel.RasterPanel;
import dev.buslint.common.wording.English;
import dev.buslint.model.Display;
import dev.buslint.model.DisplayChange;
import dev.buslint.model.Event;
import dev.buslint.model.ExpectationResult;
import dev.buslint.model.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The expectation that a matrix or a screen, or a chain of them, shows a saved picture. */
final class PictureWatch extends Watch {
    private static final int DIFFERS = 0xFF2D95;
    private static final int UNSEEN = 0xFFC400;

    private final Expectation.ShowsPicture claim;
    private final Bitmap expected;
    private final List<Device> chain;
    private final Map<String, Integer> places = new HashMap<>();

    /** What each device is drawn as, and what it is certain to show. */
    private final List<Display> drawn = new ArrayList<>();

    private final List<Display> certain = new ArrayList<>();
    private final Set<String> unseenSettings = new LinkedHashSet<>();

    /** A pixel that differed when last looked at. Most changes leave it so, which saves a look at all the others. */
    private int witness;

    private long changedAt;
    private @Nullable Long shownAt;
    private boolean mayHaveBeenShown;

    PictureWatch(Expectation.ShowsPicture claim, List<Device> chain, CaptureHeader header) throws InputException {
        super(chain.size() == 1 ? chain.get(0).name() : chain.get(0).placement().name(), header);
        this.claim = claim;
        this.chain = chain;
        for (Device each : chain) {
            Display display = each.display() == null ? null : each.display().snapshot();
            if (display == null || display.panel() instanceof PortPanel || display.layout() == Display.Layout.DIGITS) {
                throw new InputException(
                        each.name() + " has no matrix or screen to show a picture",
                        display != null && display.layout() == Display.Layout.DIGITS
                                ? "Give it a layout such as layout=fc16, or expect its digits with 'display'."
                                : "Expect register values in its place.");
            }
            places.put(each.name(), drawn.size());
            drawn.add(display);
            certain.add(display);
        }
        expected = PngReader.read(claim.file());
        updateAll();
    }

    @Override
    public void event(Event event) {
        if (claim.atAnyTime()
                && shownAt == null
                && event instanceof DisplayChange change
                && places.containsKey(change.device())) {
            // The devices of a chain latch together, so what they show between two of these events never was.
            if (change.end() != changedAt) {
                noteIfShown();
            }
            update(places.getOrDefault(change.device(), 0));
            changedAt = change.end();
            if (chain.size() == 1) {
                noteIfShown();
            }
        }
    }

    private void updateAll() {
        for (int place = 0; place < chain.size(); place++) {
            update(place);
        }
    }

    private void update(int place) {
        DeviceDisplay display = Objects.requireNonNull(chain.get(place).display());
        drawn.set(place, display.snapshot().drawn());
        certain.set(place, display.certain());
        unseenSettings.clear();
        for (Device each : chain) {
            unseenSettings.addAll(Objects.requireNonNull(each.display()).unseenSettings());
        }
    }

    /** A picture with an unknown pixel does not count: what stood there before is not the capture's doing. */
    private void noteIfShown() {
        Bitmap shown = Screenshot.ofChain(drawn);
        if (shownAt != null || !hasItsSize(shown)) {
            return;
        }
        int count = expected.width() * expected.height();
        for (int step = 0; step < count; step++, witness = (witness + 1) % count) {
            if (mark(shown, witness / expected.width(), witness % expected.width()) != 0) {
                return;
            }
        }
        mayHaveBeenShown = true;
        shownAt = verdictNow() == Verdict.PASS ? changedAt : null;
    }

    private boolean hasItsSize(Bitmap shown) {
        return shown.width() == expected.width() && shown.height() == expected.height();
    }

    /** {@link #DIFFERS}, {@link #UNSEEN}, or 0 for a pixel that matches or does not count. */
    private int mark(Bitmap shown, int row, int column) {
        int wanted = expected.at(row, column);
        int got = wanted == Bitmap.TRANSPARENT ? wanted : shown.at(row, column);
        if (got == Bitmap.TRANSPARENT) {
            return wanted == got ? 0 : UNSEEN;
        }
        return depth().matches(wanted, got) ? 0 : DIFFERS;
    }

    private RasterPanel.Depth depth() {
        return drawn.get(0).panel() instanceof RasterPanel raster ? raster.depth() : RasterPanel.Depth.LIT_OR_DARK;
    }

    private int count(Bitmap shown, int kind) {
        int count = 0;
        for (int row = 0; row < expected.height(); row++) {
            for (int column = 0; column < expected.width(); column++) {
                count += mark(shown, row, column) == kind ? 1 : 0;
            }
        }
        return count;
    }

    private boolean isModeOpen() {
        return certain.stream().anyMatch(display -> display.mode() == Display.Mode.UNKNOWN);
    }

    private Verdict verdictNow() {
        Bitmap sure = Screenshot.ofChain(certain);
        if (!unseenSettings.isEmpty() || (isModeOpen() && isPlain())) {
            return Verdict.INCONCLUSIVE;
        }
        if (!hasItsSize(sure) || count(sure, DIFFERS) > 0) {
            return Verdict.FAIL;
        }
        return isModeOpen() || count(sure, UNSEEN) > 0 ? Verdict.INCONCLUSIVE : Verdict.PASS;
    }

    /** Whether the saved picture is all dark or all lit, as a display is in shutdown or in test. */
    private boolean isPlain() {
        return count(new Bitmap(expected.width(), expected.height(), (row, column) -> 0), DIFFERS) == 0
                || count(new Bitmap(expected.width(), expected.height(), (row, column) -> Raster.WHITE), DIFFERS) == 0;
    }

    @Override
    public ExpectationResult result(long startTick, long endTick) {
        String wording = "the display shows " + claim.file().getFileName()
                + (claim.atAnyTime() ? " at some time" : " at the end");
        if (claim.atAnyTime()) {
            noteIfShown();
        }
        if (shownAt != null) {
            return conclude(wording, Verdict.PASS, "shown at " + time(shownAt));
        }
        updateAll();
        Verdict verdict = verdictNow();
        if (verdict == Verdict.PASS) {
            return conclude(wording, verdict, "it ends as that picture");
        }
        Bitmap shown = Screenshot.ofChain(drawn);
        String observed = describe(shown, verdict);
        if (claim.atAnyTime()
                && verdict == Verdict.FAIL
                && (mayHaveBeenShown || chain.stream().anyMatch(Device::mayHaveMissedWrites))) {
            verdict = Verdict.INCONCLUSIVE;
            observed += "; it may have shown the picture while a register was unknown";
        }
        return new ExpectationResult(
                device,
                wording,
                verdict,
                observed,
                null,
                new PictureDifference(expected, shown, hasItsSize(shown) ? difference(shown) : null));
    }

    private String describe(Bitmap shown, Verdict verdict) {
        StringJoiner clauses = new StringJoiner("; ");
        int differing = hasItsSize(shown) ? count(shown, DIFFERS) : 0;
        int unseen = hasItsSize(shown) ? count(shown, UNSEEN) : 0;
        if (!hasItsSize(shown)) {
            clauses.add("the display has " + shown.size() + " pixels and the picture " + expected.size());
        } else if (differing > 0) {
            int first = 0;
            while (mark(shown, first / shown.width(), first % shown.width()) != DIFFERS) {
                first++;
            }
            clauses.add("it ends with " + English.count(differing, "wrong pixel") + ", the first at x="
                    + first % shown.width() + " y=" + first / shown.width());
        } else if (unseen == 0) {
            clauses.add("it ends as that picture");
        }
        if (unseen > 0) {
            clauses.add("the capture does not show " + unseen + " of its pixels");
        }
        Display.Mode mode = drawn.get(0).mode();
        if (mode == Display.Mode.SHUTDOWN || mode == Display.Mode.TEST) {
            clauses.add("mode " + mode.label());
        }
        if (verdict == Verdict.INCONCLUSIVE && (isModeOpen() || !unseenSettings.isEmpty())) {
            clauses.add("the capture leaves open "
                    + (unseenSettings.isEmpty() ? "the mode" : String.join(", ", unseenSettings))
                    + ", which --from-reset may settle");
        } else if (verdict == Verdict.INCONCLUSIVE && unseen == 0) {
            clauses.add("some pixels are in doubt");
        }
        return clauses.toString();
    }

    /** The marked pixels, over a faint grey copy of those that match. */
    private Bitmap difference(Bitmap shown) {
        return Bitmap.of(
                shown.width(),
                new Bitmap(shown.width(), shown.height(), (row, column) -> {
                            int wanted = expected.at(row, column);
                            int mark = mark(shown, row, column);
                            return mark != 0
                                    ? mark
                                    : wanted == Bitmap.TRANSPARENT ? wanted : Bitmap.brightness(wanted) / 4 * 0x010101;
                        })
                        .toArray());
    }
}
