package dev.buslint.common.yaml;

import dev.buslint.capture.InputException;
import dev.buslint.common.wording.Hex;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where some YAML values come from. It words their errors. */
final class YamlSource {
    /** Values that a program gave. */
    static final YamlSource NONE = new YamlSource(null, "");

    /** A space other than the plain one. It looks the same, and comes with text that is pasted from a web page. */
    private static final String ODD_SPACE = "([\\p{Zs}\\u200B&&[^ ]])";

    /** Such a space where YAML needs a plain one. It can cause an error on any line. */
    private static final String ODD_SEPARATOR = "^(?:[^#]*?[-:,\\[{])?? *" + ODD_SPACE;

    private final @Nullable String file;
    private final String text;

    YamlSource(@Nullable String file, String text) {
        this.file = file;
        this.text = text;
    }

    boolean isPacked() {
        return file != null && text.isEmpty();
    }

    InputException error(int line, String problem, String remedy) {
        return new InputException(file, file == null ? null : "line " + line, problem, oddSpaceNear(line) + remedy);
    }

    /** A sentence that names the odd space which may have caused an error on a line, or nothing. */
    private String oddSpaceNear(int line) {
        List<String> lines = text.lines().toList();
        String sentence = line <= lines.size() ? oddSpace(Pattern.compile(ODD_SPACE), lines, line) : "";
        Pattern separator = Pattern.compile(ODD_SEPARATOR);
        for (int other = 1; sentence.isEmpty() && other <= lines.size(); other++) {
            sentence = oddSpace(separator, lines, other);
        }
        return sentence;
    }

    private static String oddSpace(Pattern where, List<String> lines, int line) {
        Matcher found = where.matcher(lines.get(line - 1));
        if (!found.find()) {
            return "";
        }
        char space = found.group(1).charAt(0);
        return "Line " + line + " has the " + Character.getName(space).toLowerCase(Locale.ROOT) + " U+"
                + Hex.digits(space, Character.SIZE) + ", which is no space to YAML: type a plain one there. ";
    }
}
