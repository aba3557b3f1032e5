package dev.buslint.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.buslint.samples.Outside;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;
import org.yaml.snakeyaml.resolver.Resolver;

/** The published JSON Schemas, as an editor would apply them. */
final class Schemas {
    private Schemas() {}

    static String text(String name) throws IOException {
        return Files.readString(Outside.projectRoot().resolve("schemas/" + name + ".schema.json"));
    }

    /** Editors read YAML 1.2, in which {@code on} and {@code off} are words. */
    private static Yaml editor() {
        Resolver resolver = new Resolver() {
            @Override
            public Tag resolve(NodeId kind, String value, boolean implicit) {
                Tag tag = super.resolve(kind, value, implicit);
                return tag.equals(Tag.BOOL) && !value.matches("(?i)true|false") ? Tag.STR : tag;
            }
        };
        DumperOptions unused = new DumperOptions();
        return new Yaml(new SafeConstructor(new LoaderOptions()), new Representer(unused), unused, resolver);
    }

    static List<String> faults(String name, String yaml) throws IOException {
        // Jackson would give an alias as its name, where an editor sees what it stands for.
        String json = new ObjectMapper().writeValueAsString(editor().load(yaml));
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(text(name))
                .validate(json, InputFormat.JSON)
                .stream()
                .map(Object::toString)
                .toList();
    }
}
