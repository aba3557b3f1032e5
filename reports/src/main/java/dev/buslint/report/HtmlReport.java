package dev.buslint.report;

import dev.buslint.model.CaptureResult;
import dev.buslint.model.Outcome;
import dev.buslint.output.RunSummary;
import dev.buslint.output.RunWriter;
import dev.buslint.output.Version;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Writes a check as one printable page that needs no script and no network. */
final class HtmlReport extends RunWriter {
    /** In a run of more captures, limits that pass are not drawn, so that the page stays quick to open. */
    private static final int MOST_DRAWN_IN_FULL = 20;

    private static final String FILLS = """
            <svg class="fills" width="0" height="0" aria-hidden="true"><defs>
            <pattern id="hatch" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">\
            <rect class="zone-fail" width="6" height="6"/><rect class="hatch" width="1.2" height="6"/></pattern>
            <pattern id="dots" width="5" height="5" patternUnits="userSpaceOnUse">\
            <rect class="zone-inconclusive" width="5" height="5"/><circle class="dots" cx="2.5" cy="2.5" r=".7"/></pattern>
            </defs></svg>
            """;

    private static final List<String> METHOD = List.of(
            "A capture with sample period T places each edge only to within one sample, so a measured interval is "
                    + "uncertain by ± T. In an analog capture the slopes of its edges add to that.",
            "A limit passes when every interval meets it at both ends of its uncertainty, and fails when one breaks it "
                    + "at both ends. Otherwise it is inconclusive: the capture cannot tell.",
            "A margin is the distance from the limit to the worst interval as measured, before its uncertainty.",
            "The verdicts cover the recorded traffic, on the board and in the conditions of the recording.");

    private final Tags html = new Tags();
    private final int captures;
    private int added;

    /** Takes the number of captures that will be added. */
    HtmlReport(int captures) {
        this.captures = captures;
    }

    @Override
    public void add(Outcome outcome) throws IOException {
        String anchor = anchor(added++);
        html.open("article", "id", anchor, "class", captures > 1 ? "capture one-of-many" : "capture");
        if (captures > 1) {
            RunSummary.Entry entry = RunSummary.Entry.of(outcome);
            heading("h2", entry.file());
            banner(ReportStatus.of(entry), entry.text());
        }
        if (outcome instanceof CaptureResult result) {
            new CaptureHtml(html, result).write(anchor, captures <= MOST_DRAWN_IN_FULL);
        }
        html.close().newline().drainTo(body);
    }

    @Override
    public void finish(RunSummary run, OutputStream out) throws IOException {
        String subject =
                captures > 1 ? captures + " captures" : run.captures().get(0).file();
        head(run.verdict().label() + ": " + subject);
        html.open("body").raw(FILLS).open("header");
        html.leaf("p", "Bus compliance report", "class", "kicker");
        heading("h1", subject);
        banner(ReportStatus.of(run.verdict()), ReportText.summary(run));
        html.close().newline().open("main");
        if (captures > 1) {
            overview(run, out);
        }
        Html.list(html, "Waivers that matched nothing", run.unusedWaivers());
        html.drainTo(out);
        body.drainTo(out);
        html.close().open("footer");
        Html.list(html, "How the verdicts are reached", METHOD);
        html.leaf("p", "Written by buslint " + Version.NUMBER + ".");
        html.close().close().close().newline().drainTo(out);
    }

    private void head(String title) throws IOException {
        html.raw("<!DOCTYPE html>\n").open("html", "lang", "en").open("head");
        html.empty("meta", "charset", "utf-8");
        html.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
        html.empty(
                "meta",
                "http-equiv",
                "Content-Security-Policy",
                "content",
                "default-src 'none'; img-src data:; style-src 'unsafe-inline'");
        html.leaf("title", "buslint " + title).newline();
        try (InputStream style = Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.css"))) {
            html.open("style")
                    .raw(new String(style.readAllBytes(), StandardCharsets.UTF_8))
                    .close();
        }
        html.close().newline();
    }

    /** A file's folder is set small, so that its name stands out and fits on the line. */
    private void heading(String level, String file) {
        int name = file.lastIndexOf('/', file.length() - 2) + 1;
        html.open(level)
                .leaf("small", file.substring(0, name))
                .text(file.substring(name))
                .close();
    }

    private void banner(ReportStatus status, String summary) {
        html.open("div", "class", "verdict " + status.label());
        Html.badge(html, status);
        html.leaf("p", summary).close();
    }

    private void overview(RunSummary run, OutputStream out) throws IOException {
        html.leaf("h3", "Summary");
        Html.openTable(html, "overview", "Verdict", "Capture", "Result");
        for (int i = 0; i < captures; i++) {
            RunSummary.Entry entry = run.captures().get(i);
            Html.openRow(html, ReportStatus.of(entry))
                    .open("td")
                    .leaf("a", entry.file(), "href", "#" + anchor(i))
                    .close()
                    .leaf("td", entry.text())
                    .close()
                    .drainTo(out);
        }
        Html.closeTable(html);
        if (captures > MOST_DRAWN_IN_FULL) {
            html.leaf(
                    "p",
                    "With over " + MOST_DRAWN_IN_FULL + " captures, limits that pass are listed but not drawn.",
                    "class",
                    "aside");
        }
    }

    private static String anchor(int capture) {
        return "capture-" + (capture + 1);
    }
}
