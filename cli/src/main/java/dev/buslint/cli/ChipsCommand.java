package dev.buslint.cli;

import dev.buslint.capture.InputException;
import dev.buslint.chip.file.Library;
import dev.buslint.chip.file.LibraryEntry;
import dev.buslint.run.settings.ChipRequest;
import dev.buslint.text.ChipListText;
import dev.buslint.text.ChipText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** {@code buslint chips}. */
final class ChipsCommand extends Subcommand {
    private final Syntax.Given<String> name = syntax.optionalParameter(
            "NAME", "A built-in chip or a chip file, with any options as for --chip; or words to search for.");

    private final Syntax.Given<Boolean> source =
            syntax.flag(10, "--source", "Print the built-in chip's file, to read or to start your own from.");

    ChipsCommand(Console console) {
        super(
                console,
                new Syntax(
                        List.of(
                                "List or search the built-in chips, or show one chip's registers, commands and limits."),
                        "  buslint chips",
                        "  buslint chips max6959",
                        "  buslint chips lm75 --source > mychip.yaml",
                        "  buslint chips temperature          # a word, a kind or an address like 0x48",
                        "  buslint chips ./mychip.yaml        # also finds mistakes in the file"));
    }

    @Override
    int run() throws InputException, IOException {
        if (source.get()) {
            if (name.find() == null) {
                throw new InputException("--source needs a chip's name", "'buslint chips' lists them.");
            }
            console.print(Library.source(name.get().toLowerCase(Locale.ROOT)));
            return Exit.DONE;
        }
        List<LibraryEntry> found = name.find() == null ? Library.entries() : ChipListText.search(name.get());
        if (name.find() != null
                && (found.isEmpty() || Library.names().contains(name.get().toLowerCase(Locale.ROOT)))) {
            console.print(ChipText.of(ChipRequest.parse(name.get(), Path.of("")).chip(), colour()));
        } else {
            console.print(ChipListText.of(found, colour()));
        }
        return Exit.DONE;
    }
}
