package dev.buslint.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a command line that is right and has nothing unusual in it, as Picocli would. Starting Picocli takes a fifth of a
 * small job, so it is kept for help, for mistakes and for all other forms.
 */
final class PlainArguments {
    private final List<Argument> declared;
    private final IdentityHashMap<Argument, List<Object>> values = new IdentityHashMap<>();

    private PlainArguments(List<Argument> declared) {
        this.declared = declared;
    }

    /** The values of each argument that is given; null if the words are not plain. */
    static @Nullable Map<Argument, List<Object>> read(List<Argument> declared, List<String> words) {
        PlainArguments reader = new PlainArguments(declared);
        boolean plain = true;
        for (Iterator<String> rest = words.iterator(); plain && rest.hasNext(); ) {
            String word = rest.next();
            plain = isValue(word) ? reader.takeParameter(word) : reader.takeOption(word, rest);
        }
        for (Argument argument : declared) {
            plain &= !argument.required() || reader.values.containsKey(argument);
        }
        return plain ? reader.values : null;
    }

    private static boolean isValue(String word) {
        return word.equals("-") || (!word.isEmpty() && !word.startsWith("-") && word.indexOf('"') < 0);
    }

    private boolean takeParameter(String word) {
        for (Argument argument : declared) {
            if (argument.isParameter() && (argument.isList() || !values.containsKey(argument))) {
                return takeValue(argument, word);
            }
        }
        return false;
    }

    private boolean takeOption(String word, Iterator<String> rest) {
        int equals = word.indexOf('=');
        for (Argument argument : declared) {
            if (argument.names().contains(equals < 0 ? word : word.substring(0, equals))) {
                if (argument.label().isEmpty()) {
                    return equals < 0 && argument.kind() != Argument.Kind.HELP && add(argument, true);
                }
                String value = equals >= 0 ? word.substring(equals + 1) : rest.hasNext() ? rest.next() : "";
                return isValue(value) && takeValue(argument, value);
            }
        }
        return false;
    }

    private boolean takeValue(Argument argument, String value) {
        if (argument.kind() == Argument.Kind.WORDS) {
            boolean plain = true;
            for (String word : value.split(",", -1)) {
                plain &= isValue(word) && add(argument, word);
            }
            return plain;
        }
        try {
            return add(argument, argument.type() == Path.class ? Path.of(value) : value);
        } catch (InvalidPathException notAPath) {
            return false;
        }
    }

    private boolean add(Argument argument, Object value) {
        values.putIfAbsent(argument, new ArrayList<>());
        List<Object> given = values.getOrDefault(argument, List.of());
        given.add(value);
        return argument.isList() || given.size() == 1;
    }
}
