package dev.buslint.config;

import dev.buslint.capture.InputException;
import dev.buslint.capture.Time;
import dev.buslint.check.policy.Expectation;
import dev.buslint.check.policy.Policy;
import dev.buslint.check.policy.RuleNames;
import dev.buslint.check.policy.Waiver;
import dev.buslint.chip.file.LimitReader;
import dev.buslint.common.yaml.Quantities;
import dev.buslint.common.yaml.YamlNode;
import dev.buslint.model.ExpectationResult;
import dev.buslint.model.Limit;
import dev.buslint.model.Parameter;
import dev.buslint.model.Severity;
import dev.buslint.run.settings.ChipRequest;
import dev.buslint.run.settings.Settings;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads and checks severities, limits, a margin, expectations and waivers, whether a file or a program gave them. */
final class PolicyReader {
    private static final String OWN_SOURCE = "the project's own limit";

    private PolicyReader() {}

    /** The chips' files may add rules to those that are built in. */
    static Policy read(YamlNode node, List<ChipRequest> chips, List<Waiver> waivers, Path folder)
            throws InputException {
        List<Expectation> expectations = new ArrayList<>();
        for (YamlNode entry : node.list("expect")) {
            expectations.add(ExpectationReader.read(entry, folder));
        }
        return new Policy(severities(node, chips), limits(node), margin(node), expectations, waivers);
    }

    /** Patterns of captures start from the folder. */
    static List<Waiver> waivers(YamlNode node, List<ChipRequest> chips, Path folder) throws InputException {
        Set<String> rules = ruleNames(chips);
        rules.add(ExpectationResult.RULE);
        List<Waiver> waivers = new ArrayList<>();
        for (YamlNode entry : node.list("waivers")) {
            waivers.add(waiver(entry, rules, folder));
        }
        return waivers;
    }

    /** A limit for a kind of bus that no capture has would pass unseen. */
    static void refuseIdleLimits(List<Settings> variants) throws InputException {
        for (Settings variant : variants) {
            for (Policy.OwnLimit own : variant.policy().limits()) {
                Parameter parameter = own.limit().parameter();
                if (variants.stream().noneMatch(other -> other.mayDecode(parameter.bus()) && has(other, own.limit()))) {
                    throw own.origin()
                            .error(
                                    parameter.symbol() + " is measured on " + parameter.bus()
                                            + ", which none of its captures has",
                                    "Name a parameter of the chips' own bus; 'buslint chips NAME' lists them.");
                }
            }
        }
    }

    private static boolean has(Settings settings, Limit limit) {
        return settings.policy().limits().stream().anyMatch(own -> own.limit().equals(limit));
    }

    private static Set<String> ruleNames(List<ChipRequest> chips) {
        return RuleNames.all(chips.stream().map(ChipRequest::chip).toList());
    }

    private static Waiver waiver(YamlNode entry, Set<String> rules, Path folder) throws InputException {
        entry.allowing("rule", "device", "capture", "reason");
        YamlNode rule = entry.find("rule");
        YamlNode capture = entry.find("capture");
        if (rule != null && !rule.text().endsWith("*")) {
            rule.oneOf(List.copyOf(rules));
        }
        if (entry.mapping().size() == 1 && entry.find("reason") != null) {
            throw entry.error("the waiver would match everything", "Give it a rule, a device or a capture.");
        }
        if (entry.get("reason").text().isBlank()) {
            throw entry.error("the waiver's reason is empty", "Say why these findings are acceptable.");
        }
        Predicate<Path> files = any -> true;
        if (capture != null) {
            Glob glob = new Glob(folder, capture);
            // A pattern with no folder in it is a file's name, wherever the file lies.
            boolean bare = !capture.text().contains("/");
            files = file -> glob.test(bare && file.getFileName() != null ? folder.resolve(file.getFileName()) : file);
        }
        return new Waiver(
                entry.optionalText("rule"),
                entry.optionalText("device"),
                entry.optionalText("capture"),
                files,
                entry.get("reason").text());
    }

    private static Map<String, Severity> severities(YamlNode node, List<ChipRequest> chips) throws InputException {
        YamlNode section = node.find("severities");
        Map<String, Severity> severities = new HashMap<>();
        if (section != null) {
            section.allowing(ruleNames(chips).toArray(String[]::new));
            for (Map.Entry<String, YamlNode> entry : section.mapping().entrySet()) {
                severities.put(entry.getKey(), entry.getValue().constant(Severity.class));
            }
        }
        return severities;
    }

    private static List<Policy.OwnLimit> limits(YamlNode node) throws InputException {
        List<Policy.OwnLimit> limits = new ArrayList<>();
        for (YamlNode entry : node.list("limits")) {
            entry.allowing("parameter", "min", "max", "severity", "device", "source");
            for (Limit limit : LimitReader.read(entry, OWN_SOURCE)) {
                limits.add(new Policy.OwnLimit(
                        entry.optionalText("device"), limit, entry.find("severity") == null, entry::error));
            }
        }
        return limits;
    }

    private static Policy.@Nullable Margin margin(YamlNode node) throws InputException {
        YamlNode margin = node.find("margin");
        if (margin == null) {
            return null;
        }
        BigDecimal percent = Quantities.percentage(margin.text());
        if (percent == null && Time.parse(margin.text()).isPresent()) {
            return new Policy.Margin(margin.time(), 0, margin.time().toString());
        }
        if (percent == null || percent.signum() < 0 || percent.compareTo(BigDecimal.valueOf(100)) > 0) {
            throw margin.error("the margin cannot be " + margin.text(), "Give 0% to 100%, or a time such as 20ns.");
        }
        return new Policy.Margin(
                Time.ZERO,
                percent.movePointRight(2).setScale(0, RoundingMode.CEILING).longValue(),
                percent.toPlainString() + " %");
    }
}
