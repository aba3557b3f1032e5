package dev.buslint.cli;

import static dev.buslint.cli.PublicSurface.released;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds buslint to releases 0.1.0 and 0.2.0, commits 1a2c944 and 983c1ce. The lists under {@code released} are what
 * {@link PublicSurface} gives at those commits. A later release may add lines to them, and never changes one.
 */
class ReleasedInterfaceTest {
    @TempDir
    Path folder;

    private Path project() throws IOException {
        for (String sample : List.of("max7219-clean", "max7219-short-frame", "max6959-clean")) {
            Files.copy(Invocation.sample(sample), folder.resolve(sample + ".sr"));
        }
        return Files.copy(released("buslint.yaml"), folder.resolve("buslint.yaml"));
    }

    @Test
    void everyPublicJavaMemberIsStillThere() throws IOException {
        assertThat(PublicSurface.javaMembers()).containsAll(Files.readAllLines(released("java.txt")));
    }

    @Test
    void everyOptionIsStillThereAndNoNewOneIsRequired() throws IOException {
        List<String> options = Files.readAllLines(released("options.txt"));
        assertThat(PublicSurface.options())
                .containsAll(options)
                .filteredOn(option -> option.endsWith("required"))
                .isSubsetOf(options);
    }

    @Test
    void everyJsonFieldIsStillThereWithItsType() throws IOException {
        assertThat(PublicSurface.jsonFields(project())).containsAll(Files.readAllLines(released("json.txt")));
    }

    static List<String> chipListings() throws IOException {
        return Files.readAllLines(released("chips.txt"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("chipListings")
    void aVersionOneChipFileOpensWhole(String listing) {
        List<String> words = List.of(listing.split(" "));
        assertThat(PublicSurface.chipListing(released("chips/" + words.get(0))))
                .as(words.get(0))
                .containsSubsequence(words.subList(1, words.size()));
    }

    static List<String> chipFacts() throws IOException {
        return Files.readAllLines(released("chips-0.2.0.txt"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("chipFacts")
    void aChipFileWithTheKeysOfTheSecondReleaseOpensWhole(String facts) throws IOException {
        List<String> words = List.of(facts.split(" "));
        assertThat(PublicSurface.chipFacts(released("chips/0.2.0/" + words.get(0))))
                .as(words.get(0))
                .containsAll(words.subList(1, words.size()));
    }

    @Test
    void aProjectFileWithTheKeysOfTheSecondReleaseOpensWhole() throws IOException {
        Files.copy(Invocation.sample("w25q32-not-enabled"), folder.resolve("w25q32-not-enabled.sr"));
        Path project = Files.copy(released("buslint-0.2.0.yaml"), folder.resolve("buslint.yaml"));

        JsonNode capture = Invocation.of("check", "--config", project, "--format", "json")
                .json()
                .at("/captures/0");

        assertThat(capture.get("expectations").findValuesAsText("verdict"))
                .hasSize(4)
                .containsOnly("pass");
    }

    @Test
    void aVersionOneProjectFileOpensWhole() throws IOException {
        Invocation check = Invocation.of("check", "--config", project(), "--format", "json");

        assertThat(check.exit()).as(check.err()).isZero();
        JsonNode captures = check.json().get("captures");
        assertThat(captures.get(0).findValuesAsText("source")).contains("Our board");
        assertThat(captures.get(1).findValuesAsText("waiver")).containsOnly("The old boot loader drops a byte.");
        assertThat(captures.get(2).get("expectations").findValuesAsText("verdict"))
                .hasSize(6)
                .containsOnly("pass");
        assertThat(captures.get(2).get("timing").findValuesAsText("device")).containsOnly("keypad", "i2c-fast");
        assertThat(folder.resolve("out").toFile().list())
                .containsOnly("junit.xml", "summary.md", "report.html", "report.json");
    }
}
