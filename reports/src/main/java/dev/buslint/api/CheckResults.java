package dev.buslint.api;

import dev.buslint.batch.CheckRun;
import dev.buslint.capture.InputException;
import dev.buslint.config.Overrides;
import dev.buslint.config.ProjectFile;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.Outcome;
import dev.buslint.model.RunResult;
import dev.buslint.model.Verdict;
import dev.buslint.output.RunSummary;
import dev.buslint.text.CheckText;
import dev.buslint.text.Verbosity;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Runs a check, and keeps all of its results for the caller. */
final class CheckResults {
    private final List<Outcome> outcomes = new ArrayList<>();
    private final RunSummary summary;
    private @Nullable InputException lastFault;

    CheckResults(@Nullable Path projectFile, List<Path> captures, List<Path> reports, Overrides overrides)
            throws InputException {
        CheckRun run = new CheckRun(projectFile, captures, reports, false);
        try {
            summary =
                    run.run(projectFile == null ? null : new ProjectFile(projectFile), overrides, (outcome, fault) -> {
                        outcomes.add(outcome);
                        lastFault = fault;
                    });
        } catch (InputException | RuntimeException failure) {
            run.reportFailure(String.valueOf(failure.getMessage()));
            throw failure;
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    static CheckResults ofProject(Path projectFile) throws InputException {
        return new CheckResults(projectFile, List.of(), List.of(), new Overrides());
    }

    RunResult all() {
        return new RunResult(outcomes, summary.unusedWaivers());
    }

    /** The result of a check of one capture, or why it could not be read. */
    CaptureResult only() throws InputException {
        if (lastFault != null) {
            throw lastFault;
        }
        return (CaptureResult) outcomes.get(0);
    }

    CheckResults assertPasses() {
        if (summary.passes()) {
            return this;
        }
        StringJoiner text = new StringJoiner("\n\n");
        for (Outcome outcome : outcomes) {
            if (outcome instanceof Outcome.Unreadable unreadable) {
                text.add(unreadable.message() + "\n");
            } else if (outcome instanceof CaptureResult result && result.verdict() != Verdict.PASS) {
                text.add(CheckText.of(result, false));
            }
        }
        throw new AssertionError(text + CheckText.closing(summary, Verbosity.NORMAL, false));
    }
}
