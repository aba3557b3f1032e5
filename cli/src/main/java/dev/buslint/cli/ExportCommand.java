package dev.buslint.cli;

import dev.buslint.capture.InputException;
import dev.buslint.common.listen.Listener;
import dev.buslint.config.ProjectFile;
import dev.buslint.export.Export;
import dev.buslint.export.MemoryExport;
import dev.buslint.export.PictureExport;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.Setup;
import dev.buslint.output.OutputGuard;
import dev.buslint.picture.DisplayPicture;
import dev.buslint.picture.DisplayWords;
import dev.buslint.run.settings.Settings;
import java.nio.file.Path;
import java.util.List;

/** {@code buslint export}. */
final class ExportCommand extends Subcommand {
    private final Syntax.Given<Path> capture =
            syntax.parameter(Path.class, "CAPTURE", "A file, a folder of per-channel files, or - for standard input.");

    private final Syntax.Given<Path> output = syntax.requiredOption(
            0,
            "-o --output",
            Path.class,
            "FILE",
            "Its name gives the format: .html (a page), .svg (a diagram), .vcd (GTKWave, Surfer),"
                    + " .trace.json (Perfetto), .pcapng (Wireshark; I2C only) or .csv. With .bin it is what the capture shows of a memory, and with .png its display.");

    private final Syntax.Given<Boolean> force =
            syntax.flag(22, "--force", "Replace the file even if it could be a capture. An input is never replaced.");

    private final Syntax.Given<List<String>> channels = syntax.words(
            19,
            "--channels",
            "C",
            "Further channels to draw, such as an interrupt line; or all, or none. A page has them by default while they are few.");

    private final CaptureOptions options = new CaptureOptions(syntax);

    private final RangeOptions range = new RangeOptions(syntax);

    ExportCommand(Console console) {
        super(
                console,
                new Syntax(
                        List.of(
                                "Write an annotated timeline: an interactive page, a diagram, or a file for another viewer."),
                        "  buslint export panel.sr --chip max7219 -o panel.html",
                        "  buslint export panel.sr --chip max7219 --from 1.2ms --to 1.3ms -o fault.svg",
                        "  buslint export bus.sal --chip max6958@0x38 -o bus.pcapng",
                        "  buslint export oled.sr --chip ssd1306 --to 2s -o screen.png",
                        "  buslint export boot.sr --chip 24c256@0x50 -o eeprom.bin"));
    }

    @Override
    int run() throws InputException {
        boolean image = MemoryExport.isAskedFor(output.get());
        if (image && (range.from() != null || range.to() != null)) {
            throw new InputException("an image holds a memory as the capture leaves it", "Leave out --from and --to.");
        }
        boolean picture = PictureExport.isAskedFor(output.get());
        if (picture && range.from() != null) {
            throw new InputException(
                    "a picture shows a display at one time", "Leave out --from; --to gives that time.");
        }
        if ((image || picture) && !channels.get().isEmpty()) {
            throw Export.noChannelsIn(output.get());
        }
        Export export = image || picture ? null : new Export(output.get(), range.from(), range.to(), channels.get());
        ProjectFile project = options.project(console);
        Settings settings = options.overrides().settingsFor(capture.get(), project);
        OutputGuard guard = new OutputGuard(force.get()).protect(project == null ? List.of() : project.files());
        Listener observer = new Listener() {
            @Override
            public void begin(Setup setup) {
                setup.choices().forEach(console::say);
            }

            @Override
            public void progress(double fraction) {
                console.progress(fraction);
            }
        };
        if (export != null) {
            CaptureResult result = export.write(capture.get(), settings, guard, observer);
            sayRemarks(result);
            String assumption = DisplayWords.assumption(DisplayPicture.displays(result.devices()));
            if (assumption != null) {
                console.say(assumption);
            }
        } else {
            MemoryExport.Written written = picture
                    ? new PictureExport(output.get(), range.to()).write(capture.get(), settings, guard, observer)
                    : new MemoryExport(output.get()).write(capture.get(), settings, guard, observer);
            sayRemarks(written.result());
            written.remarks().forEach(console::say);
        }
        console.say("wrote " + output.get());
        return Exit.DONE;
    }
}
