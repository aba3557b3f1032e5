package dev.buslint.cli;

import dev.buslint.capture.InputException;
import dev.buslint.chip.file.ChipFiles;
import dev.buslint.common.listen.Listener;
import dev.buslint.config.Overrides;
import dev.buslint.config.ProjectFile;
import dev.buslint.config.ProposedExpectations;
import dev.buslint.config.StarterFile;
import dev.buslint.model.CaptureResult;
import dev.buslint.output.AtomicFile;
import dev.buslint.output.OutputGuard;
import dev.buslint.run.analysis.Analysis;
import dev.buslint.run.settings.Settings;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** {@code buslint init}. */
final class InitCommand extends Subcommand {
    private final Syntax.Given<List<Path>> captures =
            syntax.files("CAPTURE", "Captures like those that CI will check.");

    private final CaptureOptions options = new CaptureOptions(syntax);

    private final Syntax.Given<Path> output = syntax.option(
                    10, "-o --output", Path.class, "FILE", "Where to write it. Default: ./buslint.yaml.")
            .or(Path.of(ProjectFile.USUAL_NAME));

    private final Syntax.Given<Boolean> force = syntax.flag(11, "--force", "Replace the file if it exists.");

    InitCommand(Console console) {
        super(
                console,
                new Syntax(
                        List.of("Write a buslint.yaml from what captures show, so that CI only runs 'buslint check'."),
                        "  buslint init captures/boot.sr",
                        "  buslint init captures/*.sr --chip max7219 --from-reset"));
    }

    @Override
    int run() throws InputException, IOException {
        if (Files.exists(output.get()) && !force.get()) {
            throw new InputException(
                    output.get().toString(), null, "the file exists already", "Edit it, or replace it with --force.");
        }
        if (captures.get().isEmpty()) {
            throw new InputException("a capture is needed", "'buslint init --help' has examples.");
        }
        OutputGuard guard = new OutputGuard(force.get());
        for (Path capture : captures.get()) {
            if (capture.toString().equals("-")) {
                throw new InputException(
                        "a project file cannot name standard input", "Save the capture, and name that file.");
            }
            guard.protect(capture, options.overrides().settingsFor(capture, null));
        }
        guard.check(output.get());
        List<StarterFile.Seen> seen = new ArrayList<>();
        for (Path capture : captures.get()) {
            seen.add(look(capture));
        }
        List<String> chips = new ArrayList<>();
        for (String chip : options.chips()) {
            chips.add(ChipFiles.isPath(chip.split(",", 2)[0]) ? fromOutput(Path.of(chip)) : chip);
        }
        try (AtomicFile file = AtomicFile.create(output.get())) {
            file.stream().write(StarterFile.of(seen, chips, options.given()).getBytes(StandardCharsets.UTF_8));
            file.commit();
        }
        String next = "'buslint check"
                + (output.get().equals(Path.of(ProjectFile.USUAL_NAME)) ? "" : " --config " + output.get()) + "'.";
        console.say("wrote " + output.get() + ". " + (chips.isEmpty() ? "Name your chips in it, then run " : "Now run ")
                + next);
        return Exit.DONE;
    }

    /** With no chip named, the proposals are those for the best suggestion. */
    private StarterFile.Seen look(Path capture) throws InputException, IOException {
        Overrides overrides = options.overrides();
        CaptureResult result = Analysis.decode(capture, overrides.settingsFor(capture, null), new Listener() {
            @Override
            public boolean wants(Detail detail) {
                return detail == Detail.SUGGESTIONS;
            }
        });
        if (options.chips().isEmpty() && !result.suggestions().isEmpty()) {
            overrides.addChip(result.suggestions().get(0));
        }
        Settings settings = overrides.settingsFor(capture, null);
        return new StarterFile.Seen(
                fromOutput(capture),
                result,
                settings.chips().isEmpty() ? List.of() : ProposedExpectations.of(capture, settings));
    }

    private String fromOutput(Path path) {
        Path folder =
                Objects.requireNonNull(output.get().toAbsolutePath().normalize().getParent());
        Path whole = path.toAbsolutePath().normalize();
        return (Objects.equals(folder.getRoot(), whole.getRoot()) ? folder.relativize(whole) : whole)
                .toString()
                .replace(File.separatorChar, '/');
    }
}
