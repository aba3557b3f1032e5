package dev.buslint.batch;

import dev.buslint.capture.InputException;
import dev.buslint.check.policy.Waiver;
import dev.buslint.config.Overrides;
import dev.buslint.config.ProjectFile;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.Finding;
import dev.buslint.model.Outcome;
import dev.buslint.model.RunResult;
import dev.buslint.model.Setup;
import dev.buslint.model.Verdict;
import dev.buslint.output.AtomicFile;
import dev.buslint.output.OutputGuard;
import dev.buslint.output.RunSummary;
import dev.buslint.report.ReportFiles;
import dev.buslint.run.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.DoubleAdder;
import org.jspecify.annotations.Nullable;

/** One {@code buslint check}. If {@link #run} throws or is never reached, its owner calls {@link #reportFailure}. */
public final class CheckRun {
    private static final String UNFINISHED =
            "the check was started and has not finished. If it was stopped, run it again.";

    private final @Nullable Path projectPath;
    private final List<Path> namedCaptures;
    private final List<Path> namedReports;
    private final OutputGuard guard;

    /** Once all inputs are known and none is a report: the reports that can still be written. */
    private @Nullable List<Path> cleared;

    /** Follows the run. Outcomes come on the thread that runs it, in the captures' order, and the rest on any. */
    public interface Observer {
        /** With the fault, if the capture could not be read. */
        void checked(Outcome outcome, @Nullable InputException fault) throws IOException;

        /** Comes before the reports are written, so that they can tell if it fails. */
        default void finished(RunSummary run) throws IOException {}

        /** Whether the first fault ends the capture, and the first capture that fails ends the run. */
        default boolean stopsAtFirstFault() {
            return false;
        }

        /** A capture turns out to be a pipe that stays open. */
        default void watching(Setup setup) {}

        /** On such a pipe, a rule has given its first error or warning. */
        default void found(Setup setup, Finding finding) {}

        /** From 0 to 1. */
        default void progress(double fraction) {}
    }

    /**
     * Opens nothing yet.
     *
     * @param captures none for those of the project file
     * @param reports none for those of the project file
     * @param force whether a report may replace a file that could be a capture
     */
    public CheckRun(@Nullable Path projectPath, List<Path> captures, List<Path> reports, boolean force) {
        this.projectPath = projectPath;
        namedCaptures = List.copyOf(captures);
        namedReports = List.copyOf(reports);
        guard = new OutputGuard(force).protect(captures);
    }

    /** Whether the run writes the reports that the project file names. */
    public boolean hasProjectReports() {
        return namedReports.isEmpty() && cleared != null && !cleared.isEmpty();
    }

    /**
     * Checks every capture, also after one that cannot be read. Only the observer throws {@link IOException}.
     *
     * @param project as read from the path that this run was given
     */
    public RunSummary run(@Nullable ProjectFile project, Overrides overrides, Observer observer)
            throws InputException, IOException {
        List<Path> captures = namedCaptures.isEmpty() && project != null ? project.captures() : namedCaptures;
        if (captures.isEmpty()) {
            throw new InputException(
                    "no capture is named",
                    "Name one, or list them in a buslint.yaml, which 'buslint init CAPTURE' writes.");
        }
        List<Path> reports = (namedReports.isEmpty() && project != null ? project.reports() : namedReports)
                .stream().distinct().toList();
        guard.protect(project == null ? List.of() : project.files());
        for (Path capture : captures) {
            guard.protect(capture, overrides.settingsFor(capture, project));
        }
        for (Path report : reports) {
            ReportFiles.validate(report);
            guard.check(report);
        }
        List<Path> unsent = new ArrayList<>(reports);
        cleared = unsent;
        // A run that is killed can write nothing more, and must not leave an earlier pass behind.
        writeFailure(reports.stream().filter(Files::isRegularFile).toList(), UNFINISHED);
        try (ReportFiles files = new ReportFiles(reports, captures.size())) {
            RunSummary summary =
                    checkAll(captures, capture -> overrides.settingsFor(capture, project), reports, files, observer);
            observer.finished(summary);
            // What a FIFO has taken cannot be corrected, so it comes last, and only once.
            files.commit(
                    reports.stream()
                            .filter(report -> !AtomicFile.isStream(report))
                            .toList(),
                    summary);
            for (Path stream : reports.stream().filter(AtomicFile::isStream).toList()) {
                unsent.remove(stream);
                files.commit(List.of(stream), summary);
            }
            return summary;
        }
    }

    private interface SettingsSource {
        Settings of(Path capture) throws InputException;
    }

    private RunSummary checkAll(
            List<Path> captures, SettingsSource source, List<Path> reports, ReportFiles files, Observer observer)
            throws InputException, IOException {
        List<RunSummary.Entry> entries = new ArrayList<>();
        Set<Waiver> waivers = new LinkedHashSet<>();
        DoubleAdder done = new DoubleAdder();
        try (Batch batch = new Batch(captures.size())) {
            for (Iterator<Path> rest = captures.iterator(); entries.size() < captures.size(); ) {
                while (rest.hasNext() && batch.hasRoom()) {
                    Path capture = rest.next();
                    Settings settings = source.of(capture);
                    waivers.addAll(settings.policy().waivers());
                    batch.add(capture, settings, new CheckListener(reports, observer, share -> {
                        done.add(share / captures.size());
                        observer.progress(done.sum());
                    }));
                }
                Batch.Result result = batch.take();
                entries.add(RunSummary.Entry.of(result.outcome()));
                files.add(result.outcome());
                observer.checked(result.outcome(), result.fault());
                if (observer.stopsAtFirstFault()
                        && result.outcome() instanceof CaptureResult checked
                        && checked.verdict() == Verdict.FAIL) {
                    return new RunSummary(entries, List.of());
                }
            }
        }
        return new RunSummary(entries, unused(waivers));
    }

    /** When captures are named by hand, a waiver for another capture cannot be expected to match. */
    private List<String> unused(Set<Waiver> waivers) {
        List<String> unused = new ArrayList<>();
        for (Waiver waiver : waivers) {
            if (!waiver.wasUsed()
                    && (namedCaptures.isEmpty() || namedCaptures.stream().anyMatch(waiver::covers))) {
                unused.add(waiver.toString());
            }
        }
        return unused;
    }

    /** Puts an error in every report that is known and can be written, so that CI cannot publish an earlier pass. */
    public void reportFailure(String message) {
        List<Path> known =
                namedReports.isEmpty() && projectPath != null ? ProjectFile.reportsNamedIn(projectPath) : namedReports;
        for (Path report : cleared != null ? cleared : known.stream().distinct().toList()) {
            try {
                guard.check(report);
                // Until the settings are read, any file that is not an earlier report may be an input.
                if (cleared != null || !Files.isRegularFile(report) || OutputGuard.isOurs(report)) {
                    replaceOrRemove(report, message);
                }
            } catch (InputException | IOException unwritable) {
                // The user gets the first error, and the other reports are still written.
            }
        }
    }

    /** On a full disk there is no room for the draft. Removing the earlier report may make some, and needs none. */
    private void replaceOrRemove(Path report, String message) throws InputException, IOException {
        try {
            writeFailure(List.of(report), message);
        } catch (InputException unwritable) {
            if (Files.isRegularFile(report) && Files.isWritable(report) && OutputGuard.isOurs(report)) {
                Files.delete(report.toRealPath());
                writeFailure(List.of(report), message);
            }
        }
    }

    private void writeFailure(List<Path> reports, String message) throws InputException {
        String subject = namedCaptures.size() == 1
                ? namedCaptures.get(0).toString()
                : Objects.toString(projectPath, "buslint check");
        ReportFiles.write(reports, new RunResult(List.of(new Outcome.Unreadable(subject, message)), List.of()));
    }
}
