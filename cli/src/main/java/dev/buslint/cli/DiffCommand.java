package dev.buslint.cli;

import dev.buslint.capture.InputException;
import dev.buslint.check.diff.CaptureDiff;
import dev.buslint.config.Overrides;
import dev.buslint.config.ProjectFile;
import dev.buslint.json.DiffJson;
import dev.buslint.text.DiffText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code buslint diff}. */
final class DiffCommand extends Subcommand {
    private final Syntax.Given<Path> oldFile = syntax.parameter(Path.class, "OLD", "The capture to compare with.");

    private final Syntax.Given<Path> newFile =
            syntax.parameter(Path.class, "NEW", "The capture that may have changed.");

    private final CaptureOptions options = new CaptureOptions(syntax);

    private final Syntax.Given<String> format = syntax.option(11, "--format", String.class, "FORMAT", "text or json.")
            .or("text");

    DiffCommand(Console console) {
        super(
                console,
                new Syntax(
                        List.of(
                                "Show what changed between two captures, in registers and in timing margins.",
                                "Jitter, idle time and the sample rate are no difference. Exits with 1 when they differ."),
                        "  buslint diff v1.sr v2.sr --chip max7219",
                        "  buslint diff good.sal bad.sal --chip max6958@0x38 --format json",
                        "  buslint diff old.csv new.csv --spec i2c-fast   # no chip: compares the transfers"));
    }

    @Override
    int run() throws InputException, IOException {
        boolean json = oneOf("--format", format.get(), "text", "json").equals("json");
        boolean colour = colour();
        if (oldFile.get().toString().equals("-") && newFile.get().toString().equals("-")) {
            throw new InputException(
                    "standard input can be only one of the two captures", "Name a file for the other.");
        }
        ProjectFile project = options.project(console);
        Overrides overrides = options.overrides();
        CaptureDiff diff = CaptureDiff.of(
                oldFile.get(),
                overrides.settingsFor(entryOf(oldFile.get(), newFile.get(), project), project),
                newFile.get(),
                overrides.settingsFor(entryOf(newFile.get(), oldFile.get(), project), project),
                console::progress);
        Set<String> choices = new LinkedHashSet<>(diff.before().setup().choices());
        choices.addAll(diff.after().setup().choices());
        for (String choice : choices) {
            console.say(choice);
        }
        if (json) {
            console.print(out -> DiffJson.write(diff, out));
        } else {
            console.print(DiffText.of(diff, colour));
        }
        return diff.differs() ? Exit.FAILED : Exit.DONE;
    }

    /** Whose entry in the project file a capture takes: a fresh recording takes that of its baseline. */
    private static Path entryOf(Path capture, Path other, @Nullable ProjectFile project) {
        return project == null || project.hasEntryFor(capture) ? capture : other;
    }
}
