package dev.buslint.common.yaml;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import dev.buslint.capture.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Parses one YAML document. Scalars stay text, so that {@code 3:0} and {@code off} mean what their key says. */
public final class YamlReader {
    private static final int MAX_BYTES = 1 << 20;
    private static final int MAX_DEPTH = 32;
    public static final int MAX_VALUES = 200_000;
    private static final String SYNTAX_REMEDY = "Check the indentation, brackets and quotes there.";

    private final YamlSource source;
    private final YAMLParser parser;
    private final Map<String, Anchored> anchors = new HashMap<>();
    /** How many values have been read, with those that aliases stand for. */
    private int values;

    private record Anchored(YamlNode node, int values) {}

    private YamlReader(YamlSource source, YAMLParser parser) {
        this.source = source;
        this.parser = parser;
    }

    public static YamlNode read(Path path) throws InputException {
        String file = path.toString();
        try (InputStream in = Files.newInputStream(path)) {
            return read(file, in);
        } catch (NoSuchFileException absent) {
            throw new InputException(file, null, "no such file", "Check the path.");
        } catch (IOException failure) {
            throw new InputException(
                    file,
                    null,
                    "cannot be read (" + failure.getMessage() + ")",
                    "Check that it is a file and that you may read it.");
        }
    }

    public static YamlNode read(String file, InputStream in) throws InputException, IOException {
        byte[] bytes = in.readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw new InputException(
                    file, null, "the file is larger than 1 MB", "Check that it is the YAML file meant.");
        }
        String text = decode(file, bytes);
        YamlSource source = new YamlSource(file, text);
        try (YAMLParser parser = new YAMLFactory().createParser(text)) {
            if (parser.nextToken() == null) {
                throw new InputException(file, null, "the file is empty", "Begin it with 'version: 1'.");
            }
            YamlReader reader = new YamlReader(source, parser);
            YamlNode root = reader.node("the file", reader.line(), 0);
            if (parser.nextToken() != null) {
                throw reader.error("a second YAML document begins", "Keep one document in a file.");
            }
            return root;
        } catch (JsonProcessingException syntax) {
            if (syntax.getCause() instanceof MarkedYAMLException marked && marked.getProblemMark() != null) {
                throw source.error(
                        marked.getProblemMark().getLine() + 1, "not valid YAML: " + marked.getProblem(), SYNTAX_REMEDY);
            }
            String reason = syntax.getOriginalMessage().lines().findFirst().orElse("");
            throw new InputException(file, null, "not valid YAML: " + reason, SYNTAX_REMEDY);
        }
    }

    /** UTF-8, or UTF-16 with a byte-order mark. A code page cannot be told, so it is refused. */
    private static String decode(String file, byte[] bytes) throws InputException {
        if (bytes.length >= 2 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        String text = new String(bytes, StandardCharsets.UTF_8);
        int stray = text.indexOf(0xFFFD);
        if (stray >= 0) {
            throw new InputException(
                    file,
                    "line " + text.substring(0, stray + 1).lines().count(),
                    "the text is not UTF-8",
                    "Save the file as UTF-8.");
        }
        return text;
    }

    private YamlNode node(String label, int line, int depth) throws InputException, IOException {
        if (depth > MAX_DEPTH) {
            throw error("values are nested more than " + MAX_DEPTH + " deep", SYNTAX_REMEDY);
        }
        if (parser.isCurrentAlias()) {
            Anchored named = anchors.get(parser.getText());
            if (named == null) {
                throw error(
                        "no list or mapping before this is marked &" + parser.getText(),
                        "Write the value out, or quote it if the star is part of it.");
            }
            count(named.values());
            return named.node();
        }
        int before = values;
        count(parser.getTextLength() / YamlNode.TEXT_PER_VALUE + 1);

        if (!parser.currentToken().isStructStart()) {
            return new YamlNode(
                    source,
                    line,
                    label,
                    parser.currentToken() == JsonToken.VALUE_NULL ? null : parser.getText(),
                    null,
                    null);
        }
        String anchor = parser.getObjectId();
        YamlNode node = parser.currentToken() == JsonToken.START_ARRAY
                ? new YamlNode(source, line, label, null, items(label, depth), null)
                : new YamlNode(source, line, label, null, null, entries(depth));
        if (anchor != null) {
            anchors.put(anchor, new Anchored(node, values - before));
        }
        return node;
    }

    private void count(int more) throws InputException {
        values += more;
        if (values > MAX_VALUES) {
            throw error(
                    "with what its aliases stand for, the file has more than " + MAX_VALUES + " values",
                    "Use 'repeat:' for what recurs so often.");
        }
    }

    private List<YamlNode> items(String label, int depth) throws InputException, IOException {
        List<YamlNode> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(node(label, line(), depth + 1));
        }
        return items;
    }

    private Map<String, YamlNode> entries(int depth) throws InputException, IOException {
        Map<String, YamlNode> entries = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            count(key.length() / YamlNode.TEXT_PER_VALUE);
            int keyLine = line();
            if (entries.containsKey(key)) {
                throw error("the key '" + key + "' stands twice", "Remove one of them.");
            }
            parser.nextToken();
            entries.put(key, node(key, keyLine, depth + 1));
        }
        return entries;
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }

    private InputException error(String problem, String remedy) {
        return source.error(line(), problem, remedy);
    }
}
