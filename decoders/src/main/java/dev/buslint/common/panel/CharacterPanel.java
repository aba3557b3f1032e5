package dev.buslint.common.panel;

import java.util.List;

/** The lines of a character display, each padded to its width. */
public record CharacterPanel(List<String> lines) implements Panel {
    @Override
    public String parts() {
        return "characters";
    }

    @Override
    public String text() {
        return String.join("|", lines);
    }
}
