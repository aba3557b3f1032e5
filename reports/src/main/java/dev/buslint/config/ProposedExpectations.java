package dev.buslint.config;

import dev.buslint.capture.InputException;
import dev.buslint.check.policy.Expectation;
import dev.buslint.check.policy.Policy;
import dev.buslint.common.listen.Listener;
import dev.buslint.common.wording.Hex;
import dev.buslint.common.yaml.YamlReader;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.ChipCommand;
import dev.buslint.model.DeviceState;
import dev.buslint.model.Display;
import dev.buslint.model.Event;
import dev.buslint.model.ExpectationResult;
import dev.buslint.model.ReadingRange;
import dev.buslint.model.RegisterAccess;
import dev.buslint.model.Verdict;
import dev.buslint.run.analysis.Analysis;
import dev.buslint.run.settings.Settings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Proposes entries for {@code expect} from what a capture's chips did. Each is tried on that capture, and holds there. */
public final class ProposedExpectations implements Listener {
    private static final int MOST_IN_A_SEQUENCE = 8;
    private static final int MOST_REGISTERS = 4;

    /** By device, in the order of their first use. */
    private final Map<String, Set<String>> written = new HashMap<>();

    private final Map<String, Set<String>> sent = new HashMap<>();

    private ProposedExpectations() {}

    /** Each as one line of YAML. The settings' policy is replaced. */
    public static List<String> of(Path capture, Settings settings) throws InputException, IOException {
        ProposedExpectations seen = new ProposedExpectations();
        CaptureResult result = Analysis.check(capture, settings, seen);
        List<String> entries = new ArrayList<>();
        Set<String> chains = new LinkedHashSet<>();
        for (DeviceState device : result.devices()) {
            // The members of a chain are set up alike, so the first speaks for all.
            if (chains.add(device.group())) {
                String start =
                        result.devices().size() > 1 ? "{device: " + StarterFile.quoted(device.name()) + ", " : "{";
                seen.claimsOf(device).forEach(claim -> entries.add(start + claim + "}"));
            }
        }
        return thoseThatHold(entries, capture, settings);
    }

    @Override
    public void event(Event event) {
        if (event instanceof RegisterAccess access && !access.read() && access.register() != null) {
            note(written, access.device(), access.register());
        } else if (event instanceof ChipCommand command && command.name() != null && !command.ignored()) {
            note(sent, command.device(), command.name());
        }
    }

    private static void note(Map<String, Set<String>> names, String device, String name) {
        Set<String> own = names.computeIfAbsent(device, first -> new LinkedHashSet<>());
        if (own.size() < MOST_IN_A_SEQUENCE) {
            own.add(name);
        }
    }

    private List<String> claimsOf(DeviceState device) {
        List<String> claims = new ArrayList<>();
        Display display = device.display();
        if (display != null && !display.text().isBlank() && !display.text().contains("?")) {
            claims.add("display: " + StarterFile.quoted(display.text().strip()));
        }
        Set<String> registers = written.getOrDefault(device.name(), Set.of());
        Set<String> commands = sent.getOrDefault(device.name(), Set.of());
        if (!commands.isEmpty()) {
            claims.add("commands: " + commands);
        } else if (!registers.isEmpty()) {
            claims.add("writes: " + registers);
        }
        device.registers().stream()
                .filter(register -> register.isKnown() && registers.contains(register.name()))
                .filter(register -> !register.meaning().isEmpty())
                .limit(MOST_REGISTERS)
                .forEach(register -> claims.add(
                        "register: " + register.name() + ", equals: " + Hex.of(register.value(), register.width())));
        device.readings().stream()
                .filter(reading -> reading.reads() > 0 && !reading.unit().isEmpty())
                .sorted(Comparator.comparing(reading -> !reading.changes()))
                .limit(MOST_REGISTERS)
                .forEach(reading -> claims.add(range(reading)));
        return claims;
    }

    /** The next capture will not read just the same, so the range gets a tenth more on each side. */
    private static String range(ReadingRange reading) {
        BigDecimal room = reading.min().abs().max(reading.max().abs()).movePointLeft(1);
        return "reading: " + reading.name()
                + ", min: "
                + reading.min()
                        .subtract(room)
                        .round(new MathContext(2, RoundingMode.FLOOR))
                        .toPlainString()
                + ", max: "
                + reading.max()
                        .add(room)
                        .round(new MathContext(2, RoundingMode.CEILING))
                        .toPlainString();
    }

    private static List<String> thoseThatHold(List<String> entries, Path capture, Settings settings)
            throws IOException {
        List<String> holding = new ArrayList<>();
        try {
            List<Expectation> expectations = new ArrayList<>();
            for (String entry : entries) {
                byte[] text = entry.getBytes(StandardCharsets.UTF_8);
                expectations.add(ExpectationReader.read(
                        YamlReader.read("a proposal", new ByteArrayInputStream(text)), Path.of("")));
            }
            settings.policy(new Policy(Map.of(), List.of(), null, expectations, List.of()));
            List<ExpectationResult> results = entries.isEmpty()
                    ? List.of()
                    : Analysis.check(capture, settings, Listener.NONE).expectations();
            for (int i = 0; i < results.size(); i++) {
                if (results.get(i).verdict() == Verdict.PASS) {
                    holding.add(entries.get(i));
                }
            }
        } catch (InputException refused) {
            // A user's chip may have names that an entry cannot spell. The other entries are still of use.
            if (entries.size() > 1) {
                holding.addAll(thoseThatHold(entries.subList(0, entries.size() / 2), capture, settings));
                holding.addAll(thoseThatHold(entries.subList(entries.size() / 2, entries.size()), capture, settings));
            }
        }
        return holding;
    }
}
