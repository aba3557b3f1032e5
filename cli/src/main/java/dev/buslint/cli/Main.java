package dev.buslint.cli;

import dev.buslint.capture.InputException;
import dev.buslint.common.wording.English;
import dev.buslint.output.Version;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The entry point: picks the command, and turns whatever goes wrong into one message and an exit code. */
@Command(
        name = "buslint",
        usageHelpWidth = 100,
        customSynopsis = {
            "buslint COMMAND [OPTIONS] [CAPTURE...]",
            "       buslint [OPTIONS] CAPTURE...        the same as check"
        },
        commandListHeading = "%nCommands:%n",
        description =
                "Lints logic-analyzer captures: decodes I2C and SPI, maps them onto a chip's registers, and checks the datasheet's timing.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Done. For check: no error.",
            "1:A check failed, or diff found a difference.",
            "2:Bad usage, or an input that cannot be read.",
            "3:check --strict: nothing failed, but something is inconclusive."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  buslint capture.sr",
            "  buslint info capture.sr",
            "  buslint decode capture.sr --chip max7219",
            "  buslint check capture.sr --chip max6958@0x38",
            "  buslint check --help"
        })
public final class Main {
    private static final List<String> COMMANDS =
            List.of("check", "decode", "export", "diff", "info", "chips", "explain", "init");

    private static final List<String> ABOUT_BUSLINT = List.of("-h", "--help", "help", "-V", "--version");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Main() {}

    public static void main(String[] arguments) {
        Interruption.OF_PROCESS.exit(run(Console.ofProcess(), arguments));
    }

    /** The whole command tree, for help, the man page and shell completion. */
    static CommandLine tree(Console console) {
        CommandLine tree = new CommandLine(new Main());
        for (String name : COMMANDS) {
            tree.addSubcommand(name, command(name, console).syntax.commandLine());
        }
        return tree;
    }

    static Subcommand command(String name, Console console) {
        return switch (name) {
            case "check" -> new CheckCommand(console);
            case "decode" -> new DecodeCommand(console);
            case "export" -> new ExportCommand(console);
            case "diff" -> new DiffCommand(console);
            case "info" -> new InfoCommand(console);
            case "chips" -> new ChipsCommand(console);
            case "explain" -> new ExplainCommand(console);
            default -> new InitCommand(console);
        };
    }

    static int run(Console console, String... arguments) {
        // Picocli would look by reflection for Groovy and for converters that no option needs.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java[.](sql|time)[.].*");
        Subcommand command = null;
        try {
            if (arguments.length > 0 && ABOUT_BUSLINT.contains(arguments[0])) {
                return aboutBuslint(console, arguments);
            }
            boolean named = arguments.length > 0 && COMMANDS.contains(arguments[0]);
            String name = named ? arguments[0] : impliedCommand(arguments);
            // Building only the command that is asked for saves start-up time.
            Subcommand chosen = command(name, console);
            String[] words = Arrays.copyOfRange(arguments, named ? 1 : 0, arguments.length);
            if ((named || Collections.disjoint(COMMANDS, List.of(words))) && chosen.syntax.readPlain(List.of(words))) {
                command = chosen;
                return command.run();
            }
            // A slip such as 'buslint --verison' is no failed check, so it leaves a project's reports alone.
            command = named || namesReport(arguments) ? chosen : null;
            CommandLine line = chosen.syntax
                    .commandLine()
                    .setCommandName("buslint " + name)
                    .setExpandAtFiles(false);
            parse(line, words, named);
            command = chosen;
            return line.isUsageHelpRequested() ? help(console, line) : command.run();
        } catch (InputException fault) {
            return refuse(console, command, String.valueOf(fault.getMessage()));
        } catch (IOException failure) {
            return outputFailed(console, command, failure);
        } catch (UncheckedIOException failure) {
            return outputFailed(console, command, failure.getCause());
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError bug) {
            int exit = refuse(
                    console,
                    command,
                    "internal error (" + bug
                            + "). Please report it with the command and the capture; BUSLINT_DEBUG=1 shows where it arose.");
            if (System.getenv("BUSLINT_DEBUG") != null) {
                throw bug;
            }
            return exit;
        } finally {
            console.clearProgress();
        }
    }

    private static boolean namesReport(String[] arguments) {
        return Arrays.stream(arguments).anyMatch(word -> word.startsWith("--report"));
    }

    private static int refuse(Console console, @Nullable Subcommand command, String message) {
        console.say(message);
        if (command != null) {
            command.failed(message);
        }
        return Exit.REFUSED;
    }

    private static int outputFailed(Console console, @Nullable Subcommand command, @Nullable IOException failure) {
        if (failure instanceof Console.ClosedPipe) {
            return Exit.DONE;
        }
        return refuse(
                console,
                command,
                "the output cannot be written (" + (failure == null ? "" : failure.getMessage())
                        + "). Check where it goes, and the free space.");
    }

    private static int aboutBuslint(Console console, String[] arguments) throws IOException {
        if (arguments[0].equals("-V") || arguments[0].equals("--version")) {
            console.print("buslint " + Version.NUMBER + "\n");
            return Exit.DONE;
        }
        return arguments.length > 1 && !ABOUT_BUSLINT.contains(arguments[1])
                ? run(console, arguments[1], "--help")
                : help(console, tree(console));
    }

    /** With no command, an option or a file begins a check. Any other word is taken for a mistyped command. */
    private static String impliedCommand(String[] arguments) throws InputException {
        String first = arguments.length == 0 ? "" : arguments[0];
        if (first.isEmpty()) {
            throw new InputException(
                    "a command or a capture is needed", English.choices("", COMMANDS) + " 'buslint --help' says more.");
        }
        if (!new File(first).exists() && first.matches("\\w[\\w-]*")) {
            throw new InputException("there is no command '" + first + "'", English.choices(first, COMMANDS));
        }
        return "check";
    }

    private static void parse(CommandLine line, String[] arguments, boolean named) throws InputException {
        String more = "'" + line.getCommandName() + " --help' has examples.";
        try {
            line.parseArgs(arguments);
        } catch (CommandLine.UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().get(0).split("=", 2)[0];
            if (!word.startsWith("-")) {
                throw new InputException("'" + word + "' is one argument too many", more);
            }
            if (!named) {
                refuseLateCommand(line);
            }
            List<String> options =
                    new ArrayList<>(named || word.equals("--version") ? List.of() : List.of("--version"));
            options.addAll(line.getCommandSpec().optionsMap().keySet());
            throw new InputException("there is no option " + word, English.choices(word, options));
        } catch (CommandLine.ParameterException mistake) {
            String problem = String.valueOf(mistake.getMessage());
            throw new InputException(Character.toLowerCase(problem.charAt(0)) + problem.substring(1), more);
        }
        if (!named) {
            refuseLateCommand(line);
        }
    }

    /** Such as {@code buslint --chip max7219 decode a.sr}, which would otherwise look for a capture named decode. */
    private static void refuseLateCommand(CommandLine check) throws InputException {
        for (String word : check.getCommandSpec().positionalParameters().get(0).stringValues()) {
            if (COMMANDS.contains(word) && !new File(word).exists()) {
                throw new InputException(
                        "the command '" + word + "' must come first", "Begin with 'buslint " + word + "'.");
            }
        }
    }

    private static int help(Console console, CommandLine line) throws IOException {
        console.print(
                line.getUsageMessage(console.prefersColour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF));
        return Exit.DONE;
    }
}
