package dev.buslint.cli;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * An option or a parameter of a command.
 *
 * @param order its place among the options in the help
 * @param names none for a parameter
 * @param type that of one value
 */
record Argument(
        Kind kind,
        int order,
        List<String> names,
        Class<?> type,
        boolean required,
        String label,
        List<String> description) {
    enum Kind {
        HELP,
        FLAG,
        /** A flag that also has a {@code --no-} form. */
        NEGATABLE,
        ONE_VALUE,
        REPEATABLE,
        /** Repeatable, and commas part values too. */
        WORDS
    }

    boolean isParameter() {
        return names.isEmpty();
    }

    boolean isList() {
        return kind == Kind.REPEATABLE || kind == Kind.WORDS;
    }

    void addTo(CommandSpec command) {
        if (isParameter()) {
            command.addPositional(parameter(command.positionalParameters().size()));
        } else {
            command.addOption(option());
        }
    }

    private OptionSpec option() {
        OptionSpec.Builder option = OptionSpec.builder(names.toArray(new String[0]))
                .order(order)
                .description(description.toArray(new String[0]))
                .type(isList() ? List.class : type)
                .required(required)
                .usageHelp(kind == Kind.HELP)
                .negatable(kind == Kind.NEGATABLE);
        if (!label.isEmpty()) {
            option.paramLabel(label);
        }
        if (isList()) {
            option.auxiliaryTypes(type).splitRegex(kind == Kind.WORDS ? "," : "");
        }
        return option.build();
    }

    private PositionalParamSpec parameter(int index) {
        return PositionalParamSpec.builder()
                .index(isList() ? index + "..*" : Integer.toString(index))
                .paramLabel(label)
                .description(description.toArray(new String[0]))
                .type(isList() ? List.class : type)
                .auxiliaryTypes(type)
                .arity(required ? "1" : "0..1")
                .required(required)
                .build();
    }
}
