package dev.buslint.report;

import dev.buslint.capture.InputException;
import dev.buslint.check.policy.Expectation;
import dev.buslint.check.policy.Origin;
import dev.buslint.check.policy.Policy;
import dev.buslint.check.policy.Waiver;
import dev.buslint.common.listen.Listener;
import dev.buslint.model.BusKind;
import dev.buslint.model.Outcome;
import dev.buslint.model.RunResult;
import dev.buslint.run.analysis.Analysis;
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
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Checks of synthetic captures, for the report tests to write out. */
final class SampleRuns {
    /** Means something in HTML, XML, Markdown and spreadsheets. */
    static final String HOSTILE = "<script>alert(1)</script> ]]> a|b \\| `c` ``d`` **e** _f_ [g](http://h.example) "
            + "@team #12 www.example.org :tada: =cmd() &amp; \"q\" 'r' </details> <!-- $x$ ~y~";

    private static final Listener EVERYTHING = new Listener() {
        @Override
        public boolean wants(Detail detail) {
            return ReportFiles.need(List.of(Path.of("report.html")), detail);
        }
    };

    private SampleRuns() {}

    static Path sample(String name) {
        return Outside.projectRoot().resolve("sample-captures").resolve(name + ".sr");
    }

    static Settings chip(String chip) throws InputException {
        return new Settings().chips(List.of(ChipRequest.parse(chip, Path.of(""))));
    }

    static RunResult check(Settings settings, Path... files) throws InputException {
        List<Outcome> outcomes = new ArrayList<>();
        for (Path file : files) {
            outcomes.add(Analysis.check(file, settings, EVERYTHING));
        }
        return new RunResult(
                outcomes,
                settings.policy().waivers().stream()
                        .filter(waiver -> !waiver.wasUsed())
                        .map(Waiver::toString)
                        .toList());
    }

    /** A sample whose name starts with its chip's. */
    static RunResult ofSample(String name) throws InputException {
        String chip = name.substring(0, name.indexOf('-'));
        return check(chip(chip.equals("max6956") ? chip + "@0x40" : chip), sample(name));
    }

    /** A write of 24 bits, which only warns. */
    static RunResult warning(Path folder, boolean strict) throws IOException, InputException {
        Waveform waveform =
                new SpiSynth().words(0x0A07).frame(24, 0x000A08).words(0x0A07).waveform();
        Path file = SrFile.write(waveform, Sampling.at(24_000_000), folder.resolve("long.sr"));
        return check(chip("max7219").set("strict", Boolean.toString(strict)), file);
    }

    /**
     * The clock that is too fast, with tCP (failed) and tCH (inconclusive) waived and a waiver that matches nothing. Of
     * its expectations one is met, one fails and one cannot be told.
     */
    static RunResult withPolicy(String reason) throws IOException, InputException {
        List<Expectation> expectations = Stream.of(
                        new Expectation.FinalValue("intensity", "7"),
                        new Expectation.FinalValue("scan_limit", "0"),
                        new Expectation.FinalValue("digit7", "1"))
                .map(claim -> new Expectation(null, claim, Origin.NOWHERE))
                .toList();
        List<Waiver> waivers = Stream.of("tCP", "tCH", "frame.long")
                .map(rule -> new Waiver(rule, null, null, file -> true, reason))
                .toList();
        Policy policy = new Policy(Map.of(), List.of(), null, expectations, waivers);
        Path file = Files.createTempFile("too-fast", ".sr");
        try {
            SrFile.write(new SpiSynth().clock(11).words(0x0A07, 0x0B03).waveform(), Sampling.at(50_000_000), file);
            return check(chip("max7219").policy(policy), file);
        } finally {
            Files.delete(file);
        }
    }

    /** An oscilloscope's view of an I2C write at 100 MS/s, whose lines only reach 1.9 V of a 3.3 V supply. */
    static RunResult analog(Path folder) throws IOException, InputException {
        Waveform waveform = new I2cSynth().write(0x38, 0x04, 0x01).waveform();
        return check(chip("max6958@0x38,supply=3.3V"), TextFiles.scope(waveform, 1.9, folder.resolve("scope.csv")));
    }

    /** A capture whose file and clock channel have hostile names, and whose clock is too fast. */
    static RunResult hostileNames(Path folder) throws IOException, InputException {
        Path plain = TextFiles.csv(
                new SpiSynth().clock(11).words(0x0A07, 0x0B03).waveform(),
                Sampling.at(24_000_000),
                folder.resolve("plain.csv"));
        Path file = folder.resolve("<img src=x>|`a`]]>@b.csv");
        Files.writeString(file, Files.readString(plain).replace("CLK", "<i>|]]>"));
        Settings settings = chip("max7219").set("sample-rate", "24MHz");
        return check(settings.buses(List.of(BusRequest.parse(BusKind.SPI, "clk=0,mosi=1,cs=2"))), file);
    }

    static RunResult unreadable(String file, String message) {
        return new RunResult(List.of(new Outcome.Unreadable(file, message)), List.of());
    }

    static RunResult joined(List<RunResult> runs) {
        return new RunResult(
                runs.stream().flatMap(run -> run.outcomes().stream()).toList(), List.of());
    }

    static String written(RunResult run, Path report) throws InputException, IOException {
        ReportFiles.write(List.of(report), run);
        return Files.readString(report);
    }
}
