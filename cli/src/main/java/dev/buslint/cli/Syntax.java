package dev.buslint.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** A command's arguments and help, and what the user gave for each. */
final class Syntax {
    private final List<String> description;
    private final List<String> examples;
    private final List<Argument> arguments = new ArrayList<>();
    private @Nullable Map<Argument, List<Object>> plain;
    private @Nullable CommandSpec spec;

    /** What the user gave for one argument. */
    static final class Given<T> {
        private final Syntax syntax;
        private final int index;
        private final @Nullable T usual;

        private Given(Syntax syntax, int index, @Nullable T usual) {
            this.syntax = syntax;
            this.index = index;
            this.usual = usual;
        }

        /** The same argument with a default. */
        Given<T> or(T value) {
            return new Given<>(syntax, index, value);
        }

        @Nullable
        @SuppressWarnings("unchecked") // The method that declared the argument chose both types.
        T find() {
            T value = (T) syntax.value(index);
            return value == null ? usual : value;
        }

        /** For an argument that is required or has a default. */
        T get() {
            return Objects.requireNonNull(find());
        }
    }

    Syntax(List<String> description, String... examples) {
        this.description = description;
        this.examples = List.of(examples);
        add(Argument.Kind.HELP, 91, "-h --help", boolean.class, false, "", "Show this help.");
    }

    /** Takes the words if they are {@link PlainArguments plain}, and says whether it did. If not, {@link #commandLine} must. */
    boolean readPlain(List<String> words) {
        plain = PlainArguments.read(arguments, words);
        return plain != null;
    }

    CommandLine commandLine() {
        CommandSpec command = CommandSpec.create();
        command.usageMessage()
                .description(description.toArray(new String[0]))
                .footer(examples.toArray(new String[0]))
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(100)
                .footerHeading("%nExamples:%n")
                .optionListHeading("%nOptions:%n")
                .parameterListHeading("%n");
        for (Argument argument : arguments) {
            argument.addTo(command);
        }
        spec = command;
        return new CommandLine(command);
    }

    /** The value of each argument in the order of their declarations, or null where none was given. */
    @Nullable
    Object value(int index) {
        if (plain == null) {
            return Objects.requireNonNull(spec).args().get(index).getValue();
        }
        List<Object> given = plain.get(arguments.get(index));
        return given == null || arguments.get(index).isList() ? given : given.get(0);
    }

    /** An option with a value. The help lists options by {@code order}, and spaces part the {@code names}. */
    <T> Given<T> option(int order, String names, Class<T> type, String label, String... help) {
        return add(Argument.Kind.ONE_VALUE, order, names, type, false, label, help);
    }

    <T> Given<T> requiredOption(int order, String names, Class<T> type, String label, String... help) {
        return add(Argument.Kind.ONE_VALUE, order, names, type, true, label, help);
    }

    <T> Given<List<T>> repeatable(int order, String names, Class<T> type, String label, String... help) {
        return this.<List<T>>add(Argument.Kind.REPEATABLE, order, names, type, false, label, help)
                .or(List.of());
    }

    /** As {@link #repeatable}, and commas part values too. */
    Given<List<String>> words(int order, String names, String label, String... help) {
        return this.<List<String>>add(Argument.Kind.WORDS, order, names, String.class, false, label, help)
                .or(List.of());
    }

    Given<Boolean> flag(int order, String names, String... help) {
        return this.<Boolean>add(Argument.Kind.FLAG, order, names, boolean.class, false, "", help)
                .or(false);
    }

    /** A flag that also has a {@code --no-} form. */
    Given<Boolean> negatable(int order, String names, String... help) {
        return add(Argument.Kind.NEGATABLE, order, names, Boolean.class, false, "", help);
    }

    /** The next parameter, which must be given. */
    <T> Given<T> parameter(Class<T> type, String label, String help) {
        return add(Argument.Kind.ONE_VALUE, 0, "", type, true, label, help);
    }

    Given<String> optionalParameter(String label, String help) {
        return add(Argument.Kind.ONE_VALUE, 0, "", String.class, false, label, help);
    }

    Given<List<Path>> files(String label, String help) {
        return this.<List<Path>>add(Argument.Kind.REPEATABLE, 0, "", Path.class, false, label, help)
                .or(List.of());
    }

    private <T> Given<T> add(
            Argument.Kind kind,
            int order,
            String names,
            Class<?> type,
            boolean required,
            String label,
            String... help) {
        List<String> each = names.isEmpty() ? List.of() : List.of(names.split(" ", -1));
        arguments.add(new Argument(kind, order, each, type, required, label, List.of(help)));
        return new Given<>(this, arguments.size() - 1, null);
    }
}
