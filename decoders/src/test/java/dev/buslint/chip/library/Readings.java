package dev.buslint.chip.library;

import dev.buslint.model.ChipCommand;
import dev.buslint.model.Event;
import dev.buslint.model.RegisterAccess;
import dev.buslint.run.analysis.Trial;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Picks decoded quantities out of a trial. */
final class Readings {
    private Readings() {}

    /** Each number that a field had, in registers and in commands. */
    static List<Double> of(Trial trial, String field) {
        return trial.events(Event.class).stream()
                .map(event -> fields(event).get(field))
                .filter(Objects::nonNull)
                .map(BigDecimal::doubleValue)
                .toList();
    }

    private static Map<String, BigDecimal> fields(Event event) {
        if (event instanceof RegisterAccess access) {
            return access.fields();
        }
        return event instanceof ChipCommand command ? command.fields() : Map.of();
    }
}
