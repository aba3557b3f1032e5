package dev.buslint.run.analysis;

import dev.buslint.capture.InputException;
import dev.buslint.capture.Time;
import dev.buslint.check.policy.Expectation;
import dev.buslint.check.policy.Origin;
import dev.buslint.check.policy.Policy;
import dev.buslint.common.listen.Listener;
import dev.buslint.model.BusKind;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.ChipCommand;
import dev.buslint.model.Display;
import dev.buslint.model.Event;
import dev.buslint.model.Finding;
import dev.buslint.model.FindingGroup;
import dev.buslint.model.I2cMessage;
import dev.buslint.model.LevelRow;
import dev.buslint.model.MemoryAccess;
import dev.buslint.model.RegisterAccess;
import dev.buslint.model.Severity;
import dev.buslint.model.TimingRow;
import dev.buslint.run.settings.BusRequest;
import dev.buslint.run.settings.ChipRequest;
import dev.buslint.run.settings.Settings;
import dev.buslint.samples.I2cSynth;
import dev.buslint.samples.Outside;
import dev.buslint.samples.Sampling;
import dev.buslint.samples.SpiSynth;
import dev.buslint.samples.SrFile;
import dev.buslint.samples.TextFiles;
import dev.buslint.samples.Waveform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Saves a waveform, analyses it, and keeps all that came out. */
public final class Trial implements Listener {
    private final List<Event> events = new ArrayList<>();
    private final List<BusRequest> buses = new ArrayList<>();
    private final List<ChipRequest> chips = new ArrayList<>();
    private final Settings settings = new Settings();
    private CaptureResult result;

    private interface Saver {
        void save(Path file) throws IOException;
    }

    /** Takes options as the command line has them, without the dashes: {@code chip max7219}, {@code from-reset true}. */
    public Trial(String... options) throws InputException {
        for (String option : options) {
            String[] parts = option.split(" ", 2);
            switch (parts[0]) {
                case "i2c" -> buses.add(BusRequest.parse(BusKind.I2C, parts[1]));
                case "spi" -> buses.add(BusRequest.parse(BusKind.SPI, parts[1]));
                case "chip" -> chips.add(ChipRequest.parse(parts[1], Outside.projectRoot()));
                default -> settings.set(parts[0], parts[1]);
            }
        }
        settings.buses(buses).chips(chips);
    }

    public static Trial onI2c(String... options) throws InputException {
        return new Trial(Stream.concat(Stream.of("i2c scl=SCL,sda=SDA"), Stream.of(options))
                .toArray(String[]::new));
    }

    public static Trial onSpi(String... options) throws InputException {
        return new Trial(Stream.concat(Stream.of("spi clk=CLK,mosi=DIN,cs=CS"), Stream.of(options))
                .toArray(String[]::new));
    }

    public static Trial onSpiWithMiso(String... options) throws InputException {
        return new Trial(Stream.concat(Stream.of("spi clk=CLK,mosi=DIN,miso=MISO,cs=CS"), Stream.of(options))
                .toArray(String[]::new));
    }

    public Trial run(I2cSynth bus) throws Exception {
        return run(bus.waveform(), Sampling.at(50_000_000));
    }

    public Trial run(SpiSynth bus) throws Exception {
        return run(bus.waveform(), Sampling.at(50_000_000));
    }

    public Trial run(Waveform waveform, Sampling sampling) throws Exception {
        return runSaved(file -> SrFile.write(waveform, sampling, file));
    }

    /** Plays a {@link Script}, on I2C if it names an address. */
    public Trial play(String script) throws Exception {
        return run(
                (Script.isI2c(script)
                        ? Script.i2c(script).waveform()
                        : Script.spi(script).waveform()),
                Sampling.at(20_000_000));
    }

    /** The rules that warned or worse, and with a {@code ?} those that would have but for doubt. */
    public String outcome() {
        return String.join(
                " ",
                Stream.concat(faults().stream(), doubts().stream().map(rule -> rule + "?"))
                        .filter(rule -> !rule.startsWith("spi.ambiguous-bit"))
                        .toList());
    }

    public Trial runAsCsv(Waveform waveform, Sampling sampling) throws Exception {
        return runSaved(file -> TextFiles.csv(waveform, sampling, file));
    }

    public Trial runExactly(Waveform waveform) throws Exception {
        settings.set("sample-rate", "exact");
        return runSaved(file -> TextFiles.vcd(waveform, Sampling.EXACT, file));
    }

    public Trial runText(String content) throws Exception {
        return runSaved(file -> Files.writeString(file, content));
    }

    private Trial runSaved(Saver saver) throws Exception {
        Path file = Files.createTempFile("trial", ".capture");
        try {
            saver.save(file);
            return run(file);
        } finally {
            Files.delete(file);
        }
    }

    public Trial run(Path file) throws InputException {
        events.clear();
        result = Analysis.check(file, settings, this);
        return this;
    }

    @Override
    public boolean wants(Detail detail) {
        return detail != Detail.FIRST_FAULT_ONLY;
    }

    @Override
    public void event(Event event) {
        events.add(event);
    }

    public CaptureResult result() {
        return result;
    }

    public <T> List<T> events(Class<T> type) {
        return events.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Such as {@code 38W+ 04+ 01-}. */
    public List<String> messages() {
        List<String> lines = new ArrayList<>();
        for (I2cMessage message : events(I2cMessage.class)) {
            StringBuilder line = new StringBuilder(
                    "%02X%s%s".formatted(message.address(), message.read() ? "R" : "W", message.ack() ? "+" : "-"));
            for (int i = 0; i < message.data().size(); i++) {
                line.append(" %02X%s".formatted(message.data().value(i), message.acked(i) ? "+" : "-"));
            }
            lines.add(line.toString());
        }
        return lines;
    }

    /** Such as {@code W 0A 07}, for the devices whose names end so. */
    public List<String> accesses(String deviceEnding) {
        return events(RegisterAccess.class).stream()
                .filter(access -> access.device().endsWith(deviceEnding))
                .map(access -> "%s %02X %02X".formatted(access.read() ? "R" : "W", access.address(), access.value()))
                .toList();
    }

    public List<String> accesses() {
        return accesses("");
    }

    /** Such as {@code page_program (address=0x000100): AA BB}. */
    public List<String> commands() {
        return events(ChipCommand.class).stream()
                .map(command -> command.describe() + (command.data().size() == 0 ? "" : ": " + command.data()))
                .toList();
    }

    /** Such as {@code write 2 bytes at 0x10: AA BB}. */
    public List<String> memory() {
        return events(MemoryAccess.class).stream()
                .map(access -> access.describe() + (access.data().size() == 0 ? "" : ": " + access.data()))
                .toList();
    }

    public List<String> meanings() {
        return events(RegisterAccess.class).stream()
                .map(RegisterAccess::meaning)
                .toList();
    }

    /** The rules that warned or worse, timing aside. */
    public List<String> faults() {
        return rules(false);
    }

    public List<String> remarks() {
        return rules(true);
    }

    /** The rules that would have warned or worse, but rest on something in doubt. */
    public List<String> doubts() {
        return result.findings().stream()
                .map(FindingGroup::first)
                .filter(Finding::inconclusive)
                .map(Finding::rule)
                .toList();
    }

    /** The first finding of a rule. */
    public Finding finding(String rule) {
        return result.findings().stream()
                .map(FindingGroup::first)
                .filter(finding -> finding.rule().equals(rule))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + rule));
    }

    /** Adds expectations about the only device. */
    public Trial expecting(Expectation.Claim... claims) {
        settings.policy(new Policy(
                Map.of(),
                List.of(),
                null,
                Stream.of(claims)
                        .map(claim -> new Expectation(null, claim, Origin.NOWHERE))
                        .toList(),
                List.of()));
        return this;
    }

    /** Makes these rules mere remarks. */
    public Trial ignoring(List<String> rules) {
        Map<String, Severity> severities = new HashMap<>();
        rules.forEach(rule -> severities.put(rule, Severity.INFO));
        settings.policy(new Policy(severities, List.of(), null, List.of(), List.of()));
        return this;
    }

    /** Asks for room to spare, as a share of each limit. */
    public Trial withMargin(int percent) {
        Policy.Margin margin = new Policy.Margin(Time.ZERO, 100L * percent, percent + "%");
        settings.policy(new Policy(Map.of(), List.of(), margin, List.of(), List.of()));
        return this;
    }

    public List<String> expectations() {
        return result.expectations().stream()
                .map(each -> each.verdict().label())
                .toList();
    }

    private List<String> rules(boolean info) {
        return result.findings().stream()
                .filter(group -> !group.isTiming() && (group.first().severity() == Severity.INFO) == info)
                .map(group -> group.first().rule())
                .toList();
    }

    /** Null if there is no such row. */
    public TimingRow row(String name) {
        return result.timing().stream()
                .filter(row -> row.limit().name().equals(name))
                .findFirst()
                .orElse(null);
    }

    /** The first row for {@code VIH} or {@code VIL}. */
    public LevelRow level(String name) {
        return result.levels().stream()
                .filter(row -> row.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public Display display() {
        return result.devices().get(0).display();
    }

    public List<String> glyphs() {
        return display().digits().stream().map(Display.Digit::glyph).toList();
    }

    public Display.Port port(String name) {
        return display().ports().stream()
                .filter(port -> port.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The first device's register at the end; -1 if it is unknown. */
    public long register(int address) {
        return result.devices().get(0).registers().stream()
                .filter(register -> register.address() == address)
                .findFirst()
                .orElseThrow()
                .value();
    }
}
