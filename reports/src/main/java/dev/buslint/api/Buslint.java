package dev.buslint.api;

import dev.buslint.capture.InputException;
import dev.buslint.common.listen.Listener;
import dev.buslint.config.Overrides;
import dev.buslint.config.ProjectFile;
import dev.buslint.model.BusKind;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.Event;
import dev.buslint.model.Limit;
import dev.buslint.model.RunResult;
import dev.buslint.model.Severity;
import dev.buslint.run.analysis.Analysis;
import dev.buslint.run.settings.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Checks or decodes one capture, or checks a whole project. Each setting takes the text of the command-line option or
 * the {@code buslint.yaml} key of the same name. A mistake gets the command's message: at once from a method that
 * throws {@link InputException}, and otherwise when the check runs.
 *
 * <pre>{@code
 * Buslint.capture(Path.of("boot.sr")).chip("max7219").expectDisplay("21.6").assertPasses();
 * }</pre>
 */
public final class Buslint {
    private final Path file;
    private final Overrides overrides = new Overrides();
    private final List<Path> reports = new ArrayList<>();
    private @Nullable Path projectFile;
    private @Nullable String device;

    private Buslint(Path file) {
        this.file = file;
    }

    /** Starts on a capture in any format that buslint reads. Nothing is opened yet. */
    public static Buslint capture(Path file) {
        return new Buslint(file);
    }

    /** Checks the captures of a {@code buslint.yaml} and writes its reports. One that cannot be read is an outcome. */
    public static RunResult checkProject(Path projectFile) throws InputException {
        return CheckResults.ofProject(projectFile).all();
    }

    /**
     * Does as {@link #checkProject}, and gives the result if {@code buslint check} would exit with 0.
     *
     * @throws AssertionError otherwise, with the command's text report of what does not pass as its message
     */
    public static RunResult assertProjectPasses(Path projectFile) throws InputException {
        return CheckResults.ofProject(projectFile).assertPasses().all();
    }

    /** Starts from what a {@code buslint.yaml} says of this capture. Other settings are laid over it, as flags are. */
    public Buslint config(Path projectFile) {
        this.projectFile = projectFile;
        return this;
    }

    /** Adds an I2C bus, such as {@code scl=SCL,sda=SDA}. Without any bus the lines are found. */
    public Buslint i2c(String lines) throws InputException {
        overrides.addBus(BusKind.I2C, lines);
        return this;
    }

    /** Adds an SPI bus, such as {@code clk=CLK,mosi=DIN,cs=CS}. */
    public Buslint spi(String lines) throws InputException {
        overrides.addBus(BusKind.SPI, lines);
        return this;
    }

    /** Adds a device, such as {@code max6958@0x38} or {@code chips/mine.yaml@0x68}. */
    public Buslint chip(String chip) throws InputException {
        overrides.addChip(chip);
        return this;
    }

    /**
     * Sets {@code spec}, {@code sample-rate}, {@code supply}, {@code glitch}, {@code input-format}, {@code threshold},
     * {@code hysteresis} or {@code salvage}.
     */
    public Buslint option(String name, String value) throws InputException {
        overrides.set(name, value);
        return this;
    }

    /** Says that the capture began at power-up, so that registers start from their reset values. */
    public Buslint fromReset() throws InputException {
        return option("from-reset", "true");
    }

    /** Makes warnings fail, and makes {@link #assertPasses} refuse an inconclusive verdict. */
    public Buslint strict() throws InputException {
        return option("strict", "true");
    }

    /** Sets the severity of a rule such as {@code frame.long}, or of a limit such as {@code tCP}. */
    public Buslint severity(String rule, Severity severity) {
        overrides.setSeverity(rule, severity);
        return this;
    }

    /** Sets the room that every datasheet limit must have to spare, such as {@code 10%} or {@code 20ns}. */
    public Buslint margin(String margin) {
        overrides.setMargin(margin);
        return this;
    }

    /** Names the device that the limits and expectations after it are about. With one device it is not needed. */
    public Buslint on(String deviceName) {
        device = deviceName;
        return this;
    }

    /** Tightens a datasheet's limit or adds one, such as {@code limit("tCP", Limit.Bound.MIN, "250ns")}. */
    public Buslint limit(String parameter, Limit.Bound bound, String value) {
        return addForDevice("limits", Map.of("parameter", parameter, bound.label(), value));
    }

    /** Expects a register, or {@code register.field}, to end with a value such as {@code 0x07} or {@code normal}. */
    public Buslint expectValue(String target, String value) {
        return addForDevice("expect", Map.of("register", target, "equals", value));
    }

    /** Expects the display to end up showing a text. */
    public Buslint expectDisplay(String text) {
        return addForDevice("expect", Map.of("display", text));
    }

    /** Expects the display to show a text at any time. */
    public Buslint expectDisplaySometime(String text) {
        return addForDevice("expect", Map.of("display", text, "when", "sometime"));
    }

    /** Expects a matrix or a screen to end up as a PNG file, such as {@code buslint export} writes. Transparent pixels do not count. */
    public Buslint expectPicture(Path picture) {
        return addForDevice("expect", Map.of("picture", picture));
    }

    /** Expects a matrix or a screen to show a PNG file at any time. */
    public Buslint expectPictureSometime(Path picture) {
        return addForDevice("expect", Map.of("picture", picture, "when", "sometime"));
    }

    /** Expects writes in this order, with or without others between: each {@code target} or {@code target=value}. */
    public Buslint expectWrites(String... writes) {
        List<Object> steps = new ArrayList<>();
        for (String write : writes) {
            String[] parts = write.split("=", 2);
            steps.add(parts.length == 1 ? write : Map.of(parts[0].strip(), parts[1].strip()));
        }
        return addForDevice("expect", Map.of("writes", steps));
    }

    /** Expects that nothing writes a register or a field, directly or through an alias. */
    public Buslint expectNeverWritten(String target) {
        return addForDevice("expect", Map.of("never-written", target));
    }

    /** Expects commands in this order, with or without others between: each {@code name} or {@code name field=value ...}. */
    public Buslint expectCommands(String... commands) {
        List<Object> steps = new ArrayList<>();
        for (String command : commands) {
            String[] words = command.strip().split("\\s+", -1);
            Map<String, Object> fields = new LinkedHashMap<>();
            for (int i = 1; i < words.length; i++) {
                String[] parts = words[i].split("=", 2);
                fields.put(parts[0], parts[parts.length - 1]);
            }
            steps.add(Map.of(words[0], fields));
        }
        return addForDevice("expect", Map.of("commands", steps));
    }

    /** Expects that a command is never sent. */
    public Buslint expectNeverSent(String command) {
        return addForDevice("expect", Map.of("never-sent", command));
    }

    /** Expects a memory to end up holding these bytes from an address on. */
    public Buslint expectMemory(long address, byte[] bytes) {
        List<String> values = new ArrayList<>();
        for (byte value : bytes) {
            values.add(Integer.toString(value & 0xFF));
        }
        return addForDevice("expect", Map.of("memory", Long.toString(address), "equals", values));
    }

    /** Expects a reading, such as {@code temperature}, to come and always to lie in a range. An infinite end is open. */
    public Buslint expectReading(String reading, double min, double max) {
        Map<String, Object> keys = new HashMap<>(Map.of("reading", reading));
        if (min != Double.NEGATIVE_INFINITY) {
            keys.put("min", Double.toString(min));
        }
        if (max != Double.POSITIVE_INFINITY) {
            keys.put("max", Double.toString(max));
        }
        return addForDevice("expect", keys);
    }

    /** Expects no gap longer than {@code within}, such as {@code 20ms}, between writes to a register, a command or {@code any}. */
    public Buslint expectRefresh(String target, String within) {
        return addForDevice("expect", Map.of("refresh", target, "within", within));
    }

    private Buslint addForDevice(String list, Map<String, Object> keys) {
        Map<String, Object> entry = new HashMap<>(keys);
        if (device != null) {
            entry.put("device", device);
        }
        overrides.addEntry(list, entry);
        return this;
    }

    /** Keeps the findings of a rule or limit from counting. They stay in the result, with the reason. */
    public Buslint waive(String rule, String reason) {
        overrides.addEntry("waivers", Map.of("rule", rule, "reason", reason));
        return this;
    }

    /** Has the check write a report: {@code .html}, {@code .xml} (JUnit), {@code .md} or {@code .json}. */
    public Buslint report(Path report) {
        reports.add(report);
        return this;
    }

    /** Runs the check. */
    public CaptureResult check() throws InputException {
        return run().only();
    }

    /**
     * Runs the check, and gives its result if {@code buslint check} would exit with 0.
     *
     * @throws AssertionError otherwise, with the command's text report as its message
     */
    public CaptureResult assertPasses() throws InputException {
        CheckResults results = run();
        CaptureResult result = results.only();
        results.assertPasses();
        return result;
    }

    private CheckResults run() throws InputException {
        return new CheckResults(projectFile, List.of(file), reports, overrides);
    }

    /** Streams the capture's events, and gives a result that holds the final state and no timing. */
    public CaptureResult decode(Consumer<Event> events) throws InputException {
        Settings settings = overrides.settingsFor(file, projectFile == null ? null : new ProjectFile(projectFile));
        return Analysis.decode(file, settings, new Listener() {
            @Override
            public boolean wants(Detail detail) {
                return detail == Detail.DISPLAYS;
            }

            @Override
            public void event(Event event) {
                events.accept(event);
            }
        });
    }
}
