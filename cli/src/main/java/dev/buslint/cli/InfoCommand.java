package dev.buslint.cli;

import dev.buslint.capture.InputException;
import dev.buslint.run.analysis.CaptureInfo;
import dev.buslint.run.settings.Settings;
import dev.buslint.text.InfoText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** {@code buslint info}. */
final class InfoCommand extends Subcommand {
    private final Syntax.Given<Path> capture =
            syntax.parameter(Path.class, "CAPTURE", "A file, a folder of per-channel files, or - for standard input.");

    private final InputOptions input = new InputOptions(syntax);

    InfoCommand(Console console) {
        super(
                console,
                new Syntax(
                        List.of("Show a capture's format, rate, length, channels and likely buses."),
                        "  buslint info capture.sal",
                        "  buslint info dump.bin --input-format raw --sample-rate 24MHz"));
    }

    @Override
    int run() throws InputException, IOException {
        boolean colour = colour();
        CaptureInfo info = CaptureInfo.of(capture.get(), input.applyTo(new Settings()), console::progress);
        console.print(InfoText.of(info, colour));
        return Exit.DONE;
    }
}
