package dev.buslint.batch;

import dev.buslint.common.listen.Listener;
import dev.buslint.model.Event;
import dev.buslint.model.Finding;
import dev.buslint.model.Setup;
import dev.buslint.model.Severity;
import dev.buslint.report.ReportFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Follows the check of one capture. It asks for what the reports need, and on a pipe tells of faults as they come. */
final class CheckListener implements Listener {
    private final List<Path> reports;
    private final CheckRun.Observer observer;
    private final DoubleConsumer advance;
    private final Set<String> rules = new HashSet<>();
    private final List<Finding> untold = new ArrayList<>();
    private @Nullable Setup setup;
    private boolean watching;
    private double reached;

    /** {@code advance} is told each further share of the capture that has been read. */
    CheckListener(List<Path> reports, CheckRun.Observer observer, DoubleConsumer advance) {
        this.reports = reports;
        this.observer = observer;
        this.advance = advance;
    }

    @Override
    public boolean wants(Detail detail) {
        return detail == Detail.FIRST_FAULT_ONLY
                ? observer.stopsAtFirstFault()
                : detail == Detail.SUGGESTIONS || detail == Detail.TRIALS || ReportFiles.need(reports, detail);
    }

    @Override
    public void begin(Setup settled) {
        setup = settled;
    }

    @Override
    public void event(Event event) {
        if (event instanceof Finding finding && finding.severity() != Severity.INFO && rules.add(finding.rule())) {
            untold.add(finding);
        }
    }

    @Override
    public void caughtUp() {
        if (!watching) {
            watching = true;
            observer.watching(Objects.requireNonNull(setup));
        }
        for (Finding finding : untold) {
            observer.found(Objects.requireNonNull(setup), finding);
        }
        untold.clear();
    }

    @Override
    public void progress(double fraction) {
        advance.accept(fraction - reached);
        reached = fraction;
    }
}
