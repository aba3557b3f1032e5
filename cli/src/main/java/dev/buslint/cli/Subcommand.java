package dev.buslint.cli;

import dev.buslint.capture.InputException;
import dev.buslint.common.wording.English;
import dev.buslint.model.CaptureResult;
import dev.buslint.model.Rule;
import dev.buslint.output.ValueText;
import java.io.IOException;
import java.util.Arrays;

/** What every command has: help, a console and the choice of colour. */
abstract class Subcommand {
    final Console console;
    final Syntax syntax;

    private final Syntax.Given<String> colour;

    Subcommand(Console console, Syntax syntax) {
        this.syntax = syntax;
        colour = syntax.option(
                        90,
                        "--color",
                        String.class,
                        "WHEN",
                        "auto, always or never. auto colours a terminal unless NO_COLOR is set.")
                .or("auto");
        this.console = console;
    }

    /** Does the work and gives the exit code. */
    abstract int run() throws InputException, IOException;

    /** Takes the message of any error that ends the command, also of one in its arguments. */
    void failed(String message) {}

    final boolean colour() throws InputException {
        return oneOf("--color", colour.get(), "auto", "always", "never").equals("auto")
                ? console.prefersColour()
                : colour.get().equals("always");
    }

    static String oneOf(String option, String value, String... choices) throws InputException {
        if (!Arrays.asList(choices).contains(value)) {
            throw new InputException(
                    option + " cannot be '" + value + "'", English.choices(value, Arrays.asList(choices)));
        }
        return value;
    }

    /** Says on standard error what the output of decode and export has no place for. */
    final void sayRemarks(CaptureResult result) {
        if (result.transfers() == 0) {
            console.say("no message or frame was decoded. " + Rule.NO_BUS_TRAFFIC.remedy());
        }
        result.notes().forEach(console::say);
        if (!result.suggestions().isEmpty()) {
            console.say(ValueText.suggestion(result.suggestions()));
        }
    }
}
