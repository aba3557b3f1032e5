package dev.buslint.output;

import dev.buslint.model.CaptureResult;
import java.util.ArrayList;
import java.util.List;

/** The sentences with which every report of a capture closes. */
public final class CaptureNotes {
    private CaptureNotes() {}

    /** The result's own notes, and then what could be checked next. */
    public static List<String> of(CaptureResult result) {
        List<String> notes = new ArrayList<>(result.notes());
        if (!result.suggestions().isEmpty()) {
            notes.add(ValueText.suggestion(result.suggestions()));
        }
        PartVerdict timing = PartVerdict.timing(result);
        if (timing.verdict() == null
                && result.transfers() > 0
                && !result.setup().header().resolution().isTable()) {
            notes.add("Timing was not checked: " + timing.text() + ".");
        }
        return notes;
    }
}
