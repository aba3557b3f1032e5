package dev.buslint.text;

import dev.buslint.capture.InputException;
import dev.buslint.common.wording.English;
import dev.buslint.common.yaml.YamlNode;
import dev.buslint.common.yaml.YamlReader;
import dev.buslint.model.Parameter;
import dev.buslint.model.Rule;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;

/** What {@code explain} says about each rule and timing parameter. */
public final class Explanations {
    private static final String RESOURCE = "explanations.yaml";
    private static final int INDENT = 2;

    private final Map<String, YamlNode> entries;

    public Explanations() throws InputException {
        try (InputStream in = Objects.requireNonNull(Explanations.class.getResourceAsStream(RESOURCE))) {
            entries = YamlReader.read(RESOURCE, in).mapping();
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }

    /** A line for each. */
    public String index(boolean colour) throws InputException {
        Page page = new Page(colour);
        TextTable table = new TextTable("ll");
        for (Map.Entry<String, YamlNode> entry : entries.entrySet()) {
            table.row()
                    .cell(Ink.NAME, entry.getKey())
                    .cells(entry.getValue().get("means").text().split("(?<=\\.) ", 2)[0]);
        }
        table.writeTo(page, 0);
        return page.take();
    }

    /** Takes a rule, or a parameter with or without {@code timing.} before it and its bound after it. */
    public String of(String given, boolean colour) throws InputException {
        String bare = given.strip().replaceFirst("(?i)^timing\\.", "").replaceFirst("(?i) (min|max)$", "");
        String name = entries.keySet().stream()
                .filter(bare::equalsIgnoreCase)
                .findFirst()
                .orElse(null);
        YamlNode entry = name == null ? null : entries.get(name);
        if (name == null || entry == null) {
            throw new InputException(
                    "there is no rule or timing limit '" + given + "'",
                    English.choices(bare, entries.keySet()) + " 'buslint explain' lists them all.");
        }
        TextTable table = new TextTable("ll").row("means", entry.get("means").text());
        String fix = entry.text("fix", "");
        Parameter parameter = Parameter.of(name).orElse(null);
        if (parameter != null) {
            table.row("measured", "From " + parameter.span() + ".");
            fix = parameter.remedy();
        }
        for (Rule rule : Rule.values()) {
            if (rule.id().equals(name)) {
                table.row("severity", rule.severity().label());
                fix = rule.remedy();
            }
        }
        table.row("causes", entry.get("causes").text()).row("fix", fix);
        Page page = new Page(colour).add(Ink.STRONG, name).end();
        table.writeTo(page, INDENT);
        return page.take();
    }
}
