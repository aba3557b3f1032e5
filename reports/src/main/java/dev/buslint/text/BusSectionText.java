package dev.buslint.text;

import dev.buslint.model.CaptureResult;
import dev.buslint.output.BusSection;
import java.util.List;

/** What was measured on each bus, as aligned text. */
public final class BusSectionText {
    private static final int INDENT = 2;

    /** An empty last column, so that each row stays on one line. */
    private static final String NO_WRAP = "r";

    private BusSectionText() {}

    public static void write(CaptureResult result, Page page) {
        write(BusSection.of(result), page);
    }

    static void write(List<BusSection> sections, Page page) {
        for (BusSection section : sections) {
            page.heading("Bus " + section.name())
                    .add(Ink.FAINT, "  " + section.wiring())
                    .end();
            TextTable facts = new TextTable("ll");
            for (BusSection.Fact fact : section.facts()) {
                facts.row().cell(Ink.FAINT, fact.label()).cells(fact.text());
            }
            facts.writeTo(page, INDENT);
            for (BusSection.Table each : section.tables()) {
                TextTable table = new TextTable(
                        each.alignment() + NO_WRAP, each.headings().toArray(new String[0]));
                for (List<String> row : each.rows()) {
                    table.row(row.toArray(new String[0]));
                }
                table.writeTo(page.end(), INDENT);
            }
        }
    }
}
