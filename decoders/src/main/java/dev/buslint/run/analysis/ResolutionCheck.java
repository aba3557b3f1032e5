package dev.buslint.run.analysis;

import dev.buslint.capture.CaptureHeader;
import dev.buslint.capture.InputException;
import dev.buslint.capture.Resolution;
import dev.buslint.capture.Time;
import dev.buslint.common.listen.Listener;
import dev.buslint.edge.Capture;
import dev.buslint.edge.CaptureView;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.FindingGroup;
import dev.buslint.model.Interval;
import dev.buslint.model.Setup;
import dev.buslint.model.TimingRow;
import dev.buslint.model.Verdict;
import java.util.ArrayList;
import java.util.List;

/** Keeps verdicts from resting on an estimated resolution that the capture turns out to contradict. */
final class ResolutionCheck {
    private static final String NOTE =
            "It was measured at the resolution first estimated, which later edges contradict. Give --sample-rate.";

    /** One analysis of a capture. */
    interface Check {
        CaptureResult of(Capture capture, Listener listener) throws InputException;
    }

    private ResolutionCheck() {}

    /** Only a contradiction costs a second pass. The listener hears one pass, and the result is that of the last. */
    static CaptureResult run(Capture capture, Listener listener, Check check) throws InputException {
        boolean estimated = capture.header().resolution().source() == Resolution.Source.ESTIMATED;
        if (estimated && listener.wants(Listener.Detail.FINAL_FINDINGS) && !capture.live()) {
            // An export writes each finding as it comes, and cannot take one back.
            check.of(capture, Listener.NONE);
            Resolution coarser = capture.coarserResolution();
            return check.of(coarser == null ? capture : under(capture, coarser), listener);
        }
        CaptureResult result = check.of(capture, listener);
        Resolution coarser = capture.coarserResolution();
        if (coarser == null) {
            return result;
        }
        if (capture.live()) {
            return widened(result, under(capture, coarser).header());
        }
        return check.of(under(capture, coarser), new Listener() {
            @Override
            public boolean wants(Detail detail) {
                return listener.wants(detail);
            }
        });
    }

    private static Capture under(Capture capture, Resolution resolution) {
        return new CaptureView(capture, capture.header().tick(), resolution);
    }

    /** A pipe cannot be read again, so a limit keeps its verdict only if its worst interval still proves it. */
    private static CaptureResult widened(CaptureResult result, CaptureHeader header) {
        Time doubt = header.resolution().period().plus(header.resolution().rounding());
        List<TimingRow> rows = new ArrayList<>();
        List<FindingGroup> findings = new ArrayList<>(result.findings());
        for (TimingRow row : result.timing()) {
            Time margin = row.margin();
            Interval worst = row.worst();
            if (margin == null || worst == null) {
                rows.add(row);
                continue;
            }
            boolean stands =
                    margin.times(row.verdict() == Verdict.FAIL ? -1 : 1).compareTo(doubt) >= 0
                            && row.verdict() != Verdict.INCONCLUSIVE;
            if (!stands) {
                findings.removeIf(group -> group.isTiming()
                        && row.violations().contains(group.first().violation()));
            }
            rows.add(new TimingRow(
                    row.device(),
                    row.bus(),
                    row.datasheet(),
                    row.limit(),
                    stands ? row.verdict() : Verdict.INCONCLUSIVE,
                    row.measured(),
                    stands ? row.failed() : 0,
                    stands ? row.inconclusive() : Math.max(1, row.failed() + row.inconclusive()),
                    new Interval(
                            worst.start(), worst.end(), worst.periods(), worst.measured(), doubt, worst.unfinished()),
                    row.snippet(),
                    stands ? row.violations() : List.of(),
                    row.histogram(),
                    stands ? row.note() : NOTE,
                    row.waiver()));
        }
        Setup setup = result.setup();
        return new CaptureResult(
                new Setup(header, setup.lines(), setup.buses(), setup.devices(), setup.choices()),
                result.sha256(),
                result.start(),
                result.end(),
                result.transfers(),
                rows,
                result.levels(),
                findings,
                result.rules(),
                result.expectations(),
                result.devices(),
                result.notes(),
                result.suggestions(),
                result.strict(),
                result.buses(),
                result.trials());
    }
}
