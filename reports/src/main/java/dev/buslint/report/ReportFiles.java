package dev.buslint.report;

import dev.buslint.capture.InputException;
import dev.buslint.common.listen.Listener;
import dev.buslint.json.JsonReport;
import dev.buslint.model.Outcome;
import dev.buslint.model.RunResult;
import dev.buslint.output.AtomicFile;
import dev.buslint.output.RunSummary;
import dev.buslint.output.RunWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The report files of one check. It takes the captures one by one, and keeps none of their results. */
public final class ReportFiles implements AutoCloseable {
    private enum Format {
        HTML(".html"),
        JUNIT(".xml"),
        MARKDOWN(".md"),
        JSON(".json");

        private final String extension;

        Format(String extension) {
            this.extension = extension;
        }

        boolean isOf(Path report) {
            return report.toString().toLowerCase(Locale.ROOT).endsWith(extension);
        }
    }

    private final Map<Path, RunWriter> writers = new LinkedHashMap<>();

    /** Takes the number of captures that will be added. No file is touched yet. */
    public ReportFiles(List<Path> reports, int captures) throws InputException {
        for (Path report : reports) {
            try {
                writers.put(
                        report,
                        switch (formatOf(report)) {
                            case HTML -> new HtmlReport(captures);
                            case JUNIT -> new JunitReport();
                            case MARKDOWN -> new MarkdownReport();
                            case JSON -> new JsonReport();
                        });
            } catch (IOException failure) {
                throw AtomicFile.unwritable(report, failure);
            }
        }
    }

    /** Refuses a report that has no known extension or is a folder, before any work is done. */
    public static void validate(Path report) throws InputException {
        formatOf(report);
        AtomicFile.refuseFolder(report);
    }

    /** Whether any of the reports needs this detail of the analysis. */
    public static boolean need(List<Path> reports, Listener.Detail detail) {
        for (Path report : reports) {
            if (detail == Listener.Detail.DIGEST || (detail == Listener.Detail.SNIPPETS && Format.HTML.isOf(report))) {
                return true;
            }
        }
        return false;
    }

    /** Writes the reports of results that are all at hand. */
    public static void write(List<Path> reports, RunResult run) throws InputException {
        try (ReportFiles files = new ReportFiles(reports, run.outcomes().size())) {
            for (Outcome outcome : run.outcomes()) {
                files.add(outcome);
            }
            files.commit(
                    reports,
                    new RunSummary(
                            run.outcomes().stream().map(RunSummary.Entry::of).toList(), run.unusedWaivers()));
        }
    }

    public void add(Outcome outcome) throws InputException {
        for (Map.Entry<Path, RunWriter> report : writers.entrySet()) {
            try {
                report.getValue().add(outcome);
            } catch (IOException failure) {
                throw new InputException(
                        report.getKey().toString(),
                        null,
                        "its draft cannot be kept in a temporary file (" + failure.getMessage() + ")",
                        "Free some space, or name another folder with BUSLINT_OPTS=-Djava.io.tmpdir=FOLDER.");
            }
        }
    }

    /** Writes some of the reports, each only once. None replaces its file until all have been drafted. */
    public void commit(List<Path> reports, RunSummary run) throws InputException {
        if (reports.isEmpty()) {
            return;
        }
        Path report = reports.get(0);
        // Each draft stays open while the rest are written, so a failure in any discards them all.
        try (RunWriter writer = Objects.requireNonNull(writers.remove(report));
                AtomicFile file = AtomicFile.create(report)) {
            writer.finish(run, file.stream());
            file.stream().flush();
            commit(reports.stream().filter(writers::containsKey).toList(), run);
            file.commit();
        } catch (IOException failure) {
            throw AtomicFile.unwritable(report, failure);
        }
    }

    @Override
    public void close() {
        writers.values().forEach(RunWriter::close);
    }

    private static Format formatOf(Path report) throws InputException {
        for (Format format : Format.values()) {
            if (format.isOf(report)) {
                return format;
            }
        }
        throw new InputException(
                report.toString(),
                null,
                "the extension names no report format",
                "Use .html, .xml (JUnit), .md or .json.");
    }
}
