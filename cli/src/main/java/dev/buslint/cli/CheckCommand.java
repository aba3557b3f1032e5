package dev.buslint.cli;

import dev.buslint.batch.CheckRun;
import dev.buslint.capture.InputException;
import dev.buslint.config.Overrides;
import dev.buslint.config.ProjectFile;
import dev.buslint.json.JsonReport;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.Finding;
import dev.buslint.model.Outcome;
import dev.buslint.model.Setup;
import dev.buslint.output.RunSummary;
import dev.buslint.output.TickFormat;
import dev.buslint.text.CheckText;
import dev.buslint.text.Verbosity;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code buslint check}. */
final class CheckCommand extends Subcommand {
    private final Syntax.Given<List<Path>> captures = syntax.files(
            "CAPTURE", "Files, folders of per-channel files, or - for standard input. Default: those of buslint.yaml.");

    private final CaptureOptions options = new CaptureOptions(syntax);

    private final Syntax.Given<Boolean> strict =
            syntax.negatable(10, "--strict", "Warnings fail too, and an inconclusive verdict exits with 3.");

    private final Syntax.Given<String> format = syntax.option(11, "--format", String.class, "FORMAT", "text or json.")
            .or("text");

    private final Syntax.Given<List<Path>> reports = syntax.repeatable(
            12, "--report", Path.class, "FILE", "Also write a report: .html, .xml (JUnit), .md or .json. Repeatable.");

    private final Syntax.Given<Boolean> force = syntax.flag(
            13, "--force", "Let a report replace a file that could be a capture. An input is never replaced.");

    private final Syntax.Given<Boolean> failFast =
            syntax.flag(14, "--fail-fast", "Stop at the first fault that fails the check.");

    private final Syntax.Given<Boolean> quiet =
            syntax.flag(11, "--quiet", "Only a line for each error and warning rule, and the verdict.");
    private final Syntax.Given<Boolean> verbose = syntax.flag(11, "--verbose", "Everything that was measured.");
    private @Nullable CheckRun check;

    CheckCommand(Console console) {
        super(
                console,
                new Syntax(
                        List.of("Check captures against a datasheet's rules and timing."),
                        "  buslint check panel.sr --chip max7219",
                        "  buslint check *.sal --chip max6958@0x38 --spec i2c-fast --strict",
                        "  buslint check boot.csv --chip ./mychip.yaml@0x68 --report report.html",
                        "  sigrok-cli ... --time 3600s -O vcd | buslint check - --fail-fast",
                        "  buslint check        # everything comes from ./buslint.yaml"));
    }

    private CheckRun check() {
        check = check == null ? new CheckRun(options.projectPath(), captures.get(), reports.get(), force.get()) : check;
        return check;
    }

    @Override
    int run() throws InputException, IOException {
        boolean isJson = oneOf("--format", format.get(), "text", "json").equals("json");
        boolean colour = colour();
        if (quiet.get() && verbose.get()) {
            throw new InputException("--quiet and --verbose contradict each other", "Give one of them.");
        }
        ProjectFile project = options.project(console);
        Overrides overrides = options.overrides();
        if (strict.find() != null) {
            overrides.set("strict", strict.get().toString());
        }
        try (JsonReport json = isJson ? new JsonReport() : null) {
            return Exit.of(check().run(project, overrides, new Printer(json, colour)));
        }
    }

    private Verbosity verbosity() {
        return quiet.get() ? Verbosity.QUIET : verbose.get() ? Verbosity.VERBOSE : Verbosity.NORMAL;
    }

    @Override
    void failed(String message) {
        check().reportFailure(message);
    }

    /** Prints each outcome as it arrives, or the JSON at the end. */
    private final class Printer implements CheckRun.Observer {
        private final @Nullable JsonReport json;
        private final boolean colour;
        private final Set<String> said = new HashSet<>();
        private boolean anyReadable;

        Printer(@Nullable JsonReport json, boolean colour) {
            this.json = json;
            this.colour = colour;
        }

        @Override
        public void checked(Outcome outcome, @Nullable InputException fault) throws IOException {
            if (json != null) {
                json.add(outcome);
            }
            if (!(outcome instanceof CaptureResult result)) {
                console.say(((Outcome.Unreadable) outcome).message());
                return;
            }
            sayChoices(result.setup());
            if (json == null) {
                console.print((anyReadable && !quiet.get() ? "\n\n" : "") + CheckText.of(result, verbosity(), colour));
            }
            anyReadable = true;
        }

        private synchronized void sayChoices(Setup setup) {
            for (String choice : setup.choices()) {
                if (said.add(choice)) {
                    console.say(choice);
                }
            }
        }

        @Override
        public boolean stopsAtFirstFault() {
            return failFast.get();
        }

        @Override
        public void watching(Setup setup) {
            sayChoices(setup);
            console.say("watching the pipe; Ctrl-C ends it and gives the verdict");
        }

        @Override
        public void found(Setup setup, Finding finding) {
            console.say("at " + new TickFormat(setup.header()).instant(finding.start()) + ": " + finding.label() + " "
                    + finding.rule() + ": " + finding.message());
        }

        @Override
        public void finished(RunSummary run) throws IOException {
            // A single capture that cannot be read gets its error and no more, as with the other commands.
            if (captures.get().size() == 1 && !anyReadable && !check().hasProjectReports()) {
                return;
            }
            if (json == null) {
                console.print(CheckText.closing(run, verbosity(), colour));
            } else {
                console.print(out -> json.finish(run, out));
            }
        }

        @Override
        public void progress(double fraction) {
            console.progress(fraction);
        }
    }
}
